package staircase.words;

import java.util.List;
import java.util.stream.LongStream;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;

/** A row: entry j counts the words with j close pairs. Probabilities are among words drawn uniformly. */
public record Distribution(List<Decimal> counts) {
    public Distribution {
        counts = List.copyOf(counts);
    }

    public Decimal total() {
        return moment(0);
    }

    public Fraction mean() {
        return share(moment(1));
    }

    public Fraction variance() {
        return share(moment(2)).minus(mean().pow(2));
    }

    /** The probability of {@code from} to {@code to} close pairs, both included. */
    public Fraction probability(int from, int to) {
        return share(Decimal.sum(counts.subList(from, to + 1)));
    }

    private Fraction share(Decimal part) {
        return new Fraction(part.toBigInteger(), total().toBigInteger());
    }

    /** The sum of j^power counts[j]. */
    private Decimal moment(int power) {
        return Decimal.dot(
                LongStream.range(0, counts.size())
                        .mapToObj(j -> Decimal.of(power == 0 ? 1 : power == 1 ? j : j * j))
                        .toList(),
                counts);
    }
}
