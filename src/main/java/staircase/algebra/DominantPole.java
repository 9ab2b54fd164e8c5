package staircase.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The pole 1/r nearest to 0 of a series with no negative coefficient, whose denominator starts at 1. No
 * rate is larger in size than r, and r itself is one (Pringsheim). It is enclosed between two fractions over 2^bits, and every evaluation is exact.
 */
final class DominantPole {
    private static final MathContext WORKING = new MathContext(50);

    private final RationalFunction function;

    /** Monic, with each reciprocal of a pole as a simple root: r is the largest. */
    private final Polynomial rates;

    private final int bits;
    private final BigInteger high;

    private DominantPole(RationalFunction function, Polynomial rates, int bits, BigInteger above) {
        this.function = function;
        this.rates = rates;
        this.bits = bits;
        this.high = descend(rates, bits, above);
    }

    /** The bound is at least r. */
    static DominantPole of(RationalFunction function, BigInteger bound) {
        Polynomial rates =
                RationalFunction.traces(function.denominator()).denominator().reversed();
        DominantPole pole = new DominantPole(function, rates, 24, bound.shiftLeft(24));
        while (pole.bits < 192) {
            pole = pole.refined();
        }
        return pole;
    }

    /**
     * Newton's method. No root has a real part above r, so from above it never passes r, and r lies within degree steps
     * of where it stops.
     */
    private static BigInteger descend(Polynomial rates, int bits, BigInteger above) {
        Polynomial slope = rates.derivative();
        BigInteger x = above;
        while (true) {
            BigInteger step = rates.scaledAt(x, bits).divide(slope.scaledAt(x, bits));
            if (step.signum() == 0) {
                return x;
            }
            x = x.subtract(step);
        }
    }

    private DominantPole refined() {
        return new DominantPole(function, rates, 2 * bits, high.shiftLeft(bits));
    }

    private BigInteger low() {
        return high.subtract(BigInteger.valueOf(rates.degree()));
    }

    BigDecimal rate() {
        return new Fraction(high, BigInteger.ONE.shiftLeft(bits)).rounded(WORKING.getPrecision());
    }

    /** The order of the pole at 1/r. */
    int order() {
        boolean allSimple = rates.degree() == function.denominator().degree();
        return allSimple ? 1 : multiplicity(function.denominator().reversed());
    }

    /** The order of the pole at -1/r, or 0. */
    int oppositeOrder() {
        return multiplicity(function.denominator().reflected().reversed());
    }

    private int multiplicity(Polynomial polynomial) {
        Polynomial rest = polynomial;
        for (int multiplicity = 0; ; multiplicity++) {
            Polynomial shared = RingsAdapter.gcd(rest, rates);
            int atLow = shared.scaledAt(low(), bits).signum();
            if (atLow == shared.scaledAt(high, bits).signum()) {
                return multiplicity;
            }
            rest = rest.dividedBy(shared);
        }
    }

    /** C in C n^(e-1) r^n, refined until both ends of the enclosure give the same 40 digits. */
    BigDecimal constant(int order) {
        BigDecimal atHigh = constantAt(high, order);
        BigDecimal spread = atHigh.subtract(constantAt(low(), order)).abs();
        return spread.movePointRight(40).compareTo(atHigh.abs()) < 0
                ? atHigh
                : refined().constant(order);
    }

    /** For a pole of A/Q of order e, C = e (-r)^e A(1/r) / Q^(e)(1/r). */
    private BigDecimal constantAt(BigInteger rate, int order) {
        Polynomial below = function.denominator();
        for (int i = 0; i < order; i++) {
            below = below.derivative();
        }
        below = below.shifted(order);
        Polynomial above = function.numerator().times(BigInteger.valueOf(order % 2 == 0 ? order : -order));
        // p(1/r) is the reversed p at r, over r^degree.
        int surplus = below.degree() - above.degree();
        BigInteger top = above.reversed().shifted(Math.max(0, surplus)).scaledAt(rate, bits);
        BigInteger bottom = below.reversed().shifted(Math.max(0, -surplus)).scaledAt(rate, bits);
        int scale = bits * (above.lowestPower() - below.lowestPower());
        return new BigDecimal(top.shiftLeft(Math.max(0, scale)))
                .divide(new BigDecimal(bottom.shiftLeft(Math.max(0, -scale))), WORKING);
    }
}
