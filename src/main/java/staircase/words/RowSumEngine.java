package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.words.automaton.Automata;
import staircase.work.Plan;

/**
 * Counts a family of words whose rows need no automaton: those in a line with a range of m, or with a longest run. A count
 * is then a sum over a row. The automaton still gives formulas and lists, and counts for which a row would be too long.
 */
final class RowSumEngine extends AutomatonEngine {
    RowSumEngine(Words words, Engines engines, Automata automata) {
        super(words, engines, automata);
    }

    @Override
    public Plan<Distribution> row(long n) {
        return inFamily(Family.ALL, 0).row(n);
    }

    @Override
    public Plan<List<List<DecimalInteger>>> triangle(long n) {
        return inFamily(Family.ALL, 0).triangle(n);
    }

    @Override
    public Plan<List<DecimalInteger>> sequence(long n) {
        Plan<List<DecimalInteger>> sums = triangle(n)
                .map(rows -> IntStream.range(0, rows.size())
                        .mapToObj(length -> sumInRange(rows.get(length), length))
                        .toList());
        return better(sums, () -> super.sequence(n));
    }

    @Override
    public Plan<DecimalInteger> term(long n) {
        return better(sumOfRow(n), () -> super.term(n));
    }

    @Override
    public Plan<BigInteger> termModulo(long n, long modulus) {
        return better(
                sumOfRow(n).map(count -> count.mod(BigInteger.valueOf(modulus))), () -> super.termModulo(n, modulus));
    }

    private Plan<DecimalInteger> sumOfRow(long n) {
        return row(n).map(row -> sumInRange(row.counts(), n));
    }

    private DecimalInteger sumInRange(List<DecimalInteger> row, long n) {
        return DecimalInteger.sum(IntStream.range(0, row.size())
                .filter(close -> words().admits(n, close))
                .mapToObj(row::get)
                .toList());
    }
}
