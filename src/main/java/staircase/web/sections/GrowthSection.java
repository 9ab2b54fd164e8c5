package staircase.web.sections;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.algebra.Asymptote;
import staircase.algebra.Factor;
import staircase.algebra.Growth;
import staircase.algebra.RationalFunction;
import staircase.algebra.roots.PartialFractions;
import staircase.algebra.roots.Surd;
import staircase.export.ExplicitFormula;
import staircase.export.Formula;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Latex;
import staircase.expression.Parser;
import staircase.expression.PlainText;

/** How the counts grow, in words and equations. A rate or a constant that square roots can write is given exactly. */
final class GrowthSection {
    /** A residue's own function is factored, for its exact constant, up to this degree. */
    private static final int FACTORED = 40;

    private GrowthSection() {}

    /** Each step of the length adds so many letters. */
    static Section of(Growth growth, Formula formula, int letters) {
        Section section = of(growth, formula);
        return growth.bitsPerLetter(letters)
                .map(bits -> new Section(
                        section.heading(),
                        section.note() + " The capacity is about " + bits.toPlainString()
                                + (bits.compareTo(BigDecimal.ONE) == 0 ? " bit per " : " bits per ")
                                + (letters == 1 ? "letter" : "cell")
                                + ". It is the logarithm of the growth rate to base 2"
                                + (letters == 1 ? "." : ", divided by the number of rows."),
                        section.lines()))
                .orElse(section);
    }

    private static Section of(Growth growth, Formula formula) {
        if (growth.asymptotes().isEmpty()) {
            return new Section(
                    "Growth",
                    "The counts grow roughly like λⁿ, where λ is given to 30 digits. They also follow a pattern with a long period, which is not written out.",
                    List.of(value("lambda", growth.rate().orElseThrow(), Optional.empty())));
        }
        List<Typeset> lines = new ArrayList<>();
        for (int i = 0; i < growth.asymptotes().size(); i++) {
            lines.addAll(
                    lines(growth.asymptotes().get(i), fractions(growth.sources().get(i), formula)));
        }
        int period = growth.asymptotes().size();
        String digits = lines.stream().anyMatch(line -> line.plain().contains("≈"))
                ? "Their decimals are rounded to 30 digits. "
                : "";
        String pattern = period == 1
                ? ""
                : period == 2
                        ? "Even and odd lengths differ."
                        : "The counts follow a pattern of period " + period + ".";
        return new Section(
                "Growth",
                ("For large n, the counts are governed by a growth rate λ and a constant C. " + digits + pattern)
                        .strip(),
                lines);
    }

    private static Optional<PartialFractions> fractions(RationalFunction source, Formula formula) {
        if (source.equals(formula.recurrence().orElseThrow().function())) {
            return formula.explicit().map(ExplicitFormula::fractions);
        }
        return source.denominator().degree() > FACTORED
                ? Optional.empty()
                : PartialFractions.of(source, Factor.of(source.denominator()));
    }

    private static List<Typeset> lines(Asymptote a, Optional<PartialFractions> fractions) {
        String parity = a.period() == 2 ? a.lengths() + " " : "";
        String congruence = a.period() > 2 ? " ≡ " + a.residue() + " (mod " + a.period() + ")" : "";
        String texCongruence = a.period() > 2 ? " \\equiv " + a.residue() + " \\pmod{" + a.period() + "}" : "";
        if (a.vanishes()) {
            return List.of(new Typeset(
                    "a(n) = 0 \\text{ for large " + parity + "} n" + texCongruence,
                    "a(n) = 0 for large " + parity + "n" + congruence));
        }
        Expr shape = Exprs.product(Exprs.name("C"), Exprs.power(Exprs.N, a.power()), Parser.parse("lambda^n"));
        PartialFractions.Leading exact =
                fractions.map(found -> found.leading(a.rate())).orElse(PartialFractions.Leading.UNKNOWN);
        boolean all = a.period() == 1;
        return List.of(
                new Typeset(
                        "a(n) \\sim " + Latex.of(shape) + (all ? "" : " \\text{ for " + parity + "} n" + texCongruence),
                        "a(n) ~ " + PlainText.of(shape) + (all ? "" : " for " + parity + "n" + congruence)),
                value("lambda", a.rate(), exact.rate()),
                value("C", a.constant(), exact.constant()));
    }

    /** "C = 2", "C = 1 + sqrt(2) ≈ 2.41..." or "C ≈ 2.87...". */
    private static Typeset value(String name, BigDecimal rounded, Optional<Surd> exact) {
        Typeset start = exact.map(number -> Typeset.of(Exprs.name(name), Exprs.number(number)))
                .orElse(Typeset.of(Exprs.name(name)));
        if (exact.flatMap(Surd::rational).isPresent()) {
            return start;
        }
        String text =
                Math.abs(rounded.precision() - rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
        return start.followedBy(" \\approx " + text.replaceFirst("E\\+?(-?\\d+)", " \\\\times 10^{$1}"), " ≈ " + text);
    }
}
