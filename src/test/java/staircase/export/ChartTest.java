package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.algebra.DecimalInteger;

class ChartTest {
    /** The binomial coefficients of n, with so many places from one to the next. */
    private static List<DecimalInteger> binomials(int n, int span) {
        List<DecimalInteger> row = new ArrayList<>(Collections.nCopies(n * span + 1, DecimalInteger.ZERO));
        BigInteger binomial = BigInteger.ONE;
        for (int j = 0; j <= n; j++) {
            row.set(j * span, DecimalInteger.of(binomial));
            binomial = binomial.multiply(BigInteger.valueOf(n - j)).divide(BigInteger.valueOf(j + 1));
        }
        return row;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theNormalCurveIsAsHighAsTheMiddleBar(int span) {
        Shares shares = new Shares(binomials(100, span));
        assertEquals(shares.highest(), shares.normal(shares.mean()), 0.05);
    }

    @Test
    void aWideChartHasABoundedNumberOfBars() {
        String svg = Chart.histogram(binomials(5000, 1), 0);
        assertTrue(svg.split("<rect", -1).length < 800);
        assertTrue(svg.contains("observed: 0"));
    }
}
