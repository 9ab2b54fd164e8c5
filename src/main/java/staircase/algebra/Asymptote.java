package staircase.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * a(n) ~ constant n^power rate^n over the given lengths. Both numbers are rounded to 30 significant digits, and are 0
 * where the counts are 0 from some length on.
 */
public record Asymptote(Lengths lengths, BigDecimal constant, int power, BigDecimal rate) {
    private static final MathContext DIGITS = new MathContext(30);

    public enum Lengths {
        ALL,
        EVEN,
        ODD
    }

    /**
     * One statement, or one for even and one for odd lengths where -rate weighs as much as rate. The series must have
     * no negative coefficient, and its denominator only real roots.
     */
    public static List<Asymptote> of(RationalFunction function) {
        if (function.isPolynomial()) {
            return List.of(vanishing(Lengths.ALL));
        }
        DominantPole pole = DominantPole.of(function);
        if (pole.oppositeOrder() < pole.order()) {
            return List.of(at(Lengths.ALL, pole));
        }
        // f(x) + f(-x) is twice the even part, and its pole at 1/r carries half of that part's size; likewise for odd.
        return List.of(
                ofPart(Lengths.EVEN, function.plus(function.reflected())),
                ofPart(Lengths.ODD, function.minus(function.reflected())));
    }

    /** The limit superior of a(n)^(1/n), unless the counts vanish. */
    public static Optional<BigDecimal> growthRate(List<Asymptote> asymptotes) {
        return asymptotes.stream()
                .filter(a -> !a.vanishes())
                .map(Asymptote::rate)
                .max(BigDecimal::compareTo);
    }

    public boolean vanishes() {
        return rate.signum() == 0;
    }

    private static Asymptote ofPart(Lengths lengths, RationalFunction part) {
        return part.isPolynomial() ? vanishing(lengths) : at(lengths, DominantPole.of(part));
    }

    private static Asymptote vanishing(Lengths lengths) {
        return new Asymptote(lengths, BigDecimal.ZERO, 0, BigDecimal.ZERO);
    }

    private static Asymptote at(Lengths lengths, DominantPole pole) {
        int order = pole.order();
        return new Asymptote(lengths, round(pole.constant(order)), order - 1, round(pole.rate()));
    }

    /** A long run of final zeros is dropped, so that 2 reads "2". */
    private static BigDecimal round(BigDecimal value) {
        BigDecimal rounded = value.round(DIGITS);
        return rounded.stripTrailingZeros().precision() <= 20 ? rounded.stripTrailingZeros() : rounded;
    }
}
