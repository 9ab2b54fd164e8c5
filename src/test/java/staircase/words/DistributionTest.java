package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;

class DistributionTest {
    /** The coefficients of (2 + t)^4: four trials, each with the chance 1/3. */
    private final Distribution binomial = new Distribution(
            LongStream.of(16, 32, 24, 8, 1).mapToObj(DecimalInteger::of).toList());

    @Test
    void aBinomialRowHasTheBinomialMeanAndVariance() {
        assertEquals(
                new Distribution.Summary(
                        DecimalInteger.of(81),
                        Fraction.of(4).over(Fraction.of(3)),
                        Fraction.of(8).over(Fraction.of(9))),
                binomial.summary());
    }

    @Test
    void aStretchIncludesBothEndsAndMayRunPastTheRow() {
        assertEquals(DecimalInteger.of(56), binomial.between(1, 2));
        assertEquals(Fraction.of(9).reciprocal(), binomial.share(3, Integer.MAX_VALUE));
    }

    @Test
    void aRowWithNoWordHasNoSummary() {
        assertThrows(ArithmeticException.class, new Distribution(List.of(DecimalInteger.ZERO))::summary);
    }
}
