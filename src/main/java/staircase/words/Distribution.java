package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;

/** A row: entry j counts the words with j close pairs. */
public record Distribution(List<DecimalInteger> counts) {
    public Distribution {
        counts = List.copyOf(counts);
    }

    /** The mean and variance are those of the number of close pairs in a word drawn uniformly. */
    public record Summary(DecimalInteger total, Fraction mean, Fraction variance) {}

    public DecimalInteger total() {
        return DecimalInteger.sum(counts);
    }

    /** Throws {@link ArithmeticException} if there is no word. */
    public Summary summary() {
        DecimalInteger total = total();
        BigInteger words = total.toBigInteger();
        Fraction mean = new Fraction(weighted(j -> j), words);
        return new Summary(total, mean, new Fraction(weighted(j -> j * j), words).minus(mean.times(mean)));
    }

    private BigInteger weighted(LongUnaryOperator weight) {
        LongStream weights = LongStream.range(0, counts.size()).map(weight);
        return DecimalInteger.dot(weights.mapToObj(DecimalInteger::of).toList(), counts)
                .toBigInteger();
    }

    /** The words with from {@code least} to {@code most} close pairs. */
    public DecimalInteger between(int least, int most) {
        return DecimalInteger.sum(counts.subList(least, Math.min(most, counts.size() - 1) + 1));
    }

    /** Their share of all words. */
    public Fraction share(int least, int most) {
        return new Fraction(between(least, most).toBigInteger(), total().toBigInteger());
    }
}
