package staircase.algebra;

import java.math.BigDecimal;

/**
 * a(n) ~ constant n^power rate^n, for the lengths that are a residue modulo a period. Both numbers are rounded to 30
 * significant digits, and are 0 where the counts are 0 from some length on.
 */
public record Asymptote(Lengths lengths, BigDecimal constant, int power, BigDecimal rate, int period, int residue) {
    public enum Lengths {
        ALL,
        EVEN,
        ODD,
        /** One residue modulo a period above 2. */
        RESIDUE
    }

    public Asymptote {}

    public Asymptote(Lengths lengths, BigDecimal constant, int power, BigDecimal rate) {
        this(lengths, constant, power, rate, lengths == Lengths.ALL ? 1 : 2, lengths == Lengths.ODD ? 1 : 0);
    }

    public boolean vanishes() {
        return rate.signum() == 0;
    }

    Asymptote over(int otherPeriod, int otherResidue) {
        Lengths named = switch (otherPeriod) {
            case 1 -> Lengths.ALL;
            case 2 -> otherResidue == 0 ? Lengths.EVEN : Lengths.ODD;
            default -> Lengths.RESIDUE;
        };
        return new Asymptote(named, constant, power, rate, otherPeriod, otherResidue);
    }
}
