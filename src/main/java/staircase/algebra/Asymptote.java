package staircase.algebra;

import java.math.BigDecimal;

/**
 * a(n) ~ constant n^power rate^n, for the lengths that are a residue modulo a period. Both numbers are rounded to 30
 * significant digits, and are 0 where the counts are 0 from some length on.
 */
public record Asymptote(BigDecimal constant, int power, BigDecimal rate, int period, int residue) {
    /** "all", "even", "odd", or "residue" for a longer period. */
    public String lengths() {
        return period == 1 ? "all" : period > 2 ? "residue" : residue == 0 ? "even" : "odd";
    }

    public boolean vanishes() {
        return rate.signum() == 0;
    }

    Asymptote over(int otherPeriod, int otherResidue) {
        return new Asymptote(constant, power, rate, otherPeriod, otherResidue);
    }
}
