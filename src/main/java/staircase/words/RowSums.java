package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.words.count.Terms;
import staircase.work.Plan;

/**
 * A count with one range is a sum over a row. That needs no automaton where the rows need none, and for a range of the statistic
 * it needs no total in the states.
 */
record RowSums(Engine engine) implements Terms {
    static boolean answer(Words words) {
        Words all = words.withFamily(Family.ALL, 0);
        return words.having().isPresent()
                || (words.family() != Family.ALL && (PairFormulas.answer(all) || RunRows.answer(all)));
    }

    @Override
    public Plan<List<DecimalInteger>> sequence(long n) {
        return engine.triangle(n)
                .map(rows -> IntStream.range(0, rows.size())
                        .mapToObj(length -> sum(rows.get(length), length))
                        .toList());
    }

    @Override
    public Plan<DecimalInteger> term(long n) {
        return engine.row(n).map(row -> sum(row.counts(), n));
    }

    @Override
    public Plan<BigInteger> termModulo(long n, long modulus) {
        return term(n).map(count -> count.mod(BigInteger.valueOf(modulus)));
    }

    /** Only a row by close pairs has entries for words that are not chosen. */
    private DecimalInteger sum(List<DecimalInteger> row, long n) {
        Words words = engine.words();
        return DecimalInteger.sum(IntStream.range(0, row.size())
                .filter(value -> !words.isByClosePairs() || words.admits(n, value))
                .mapToObj(row::get)
                .toList());
    }
}
