package staircase.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.RationalFunction;
import staircase.algebra.roots.AtRoots;
import staircase.algebra.roots.PartialFractions;
import staircase.algebra.roots.Surd;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;

/**
 * a(n) written out: in powers and square roots where a factor has degree 1 or 2, and else as a sum over its roots.
 *
 * @param fractions the same, to compute with
 */
public record ExplicitFormula(Expr formula, PartialFractions fractions) {

    /** The shifts of the exponent that are tried, for the plainest factor in front. */
    private static final List<Integer> SHIFTS = List.of(0, 1, -1, 2, -2, -3);

    static ExplicitFormula of(PartialFractions fractions) {
        List<PartialFractions.Part> parts = new ArrayList<>(fractions.parts());
        Collections.reverse(parts);
        // A term after a sum over roots could be read as part of it.
        parts.sort(Comparator.comparing(part -> part.explicitRoots().isEmpty()));
        return new ExplicitFormula(
                Exprs.sum(parts.stream().map(ExplicitFormula::written).toList()), fractions);
    }

    public int validFrom() {
        return fractions.validFrom();
    }

    /** As in an OEIS entry, which has no RootSum. */
    String oeisStatement(int offset) {
        return statement(Exprs.rewrite(formula, ExplicitFormula::asOeisSum), Math.max(offset, validFrom()));
    }

    private static Expr asOeisSum(Expr e) {
        if (!Exprs.isCall(e, Exprs.ROOT_SUM)) {
            return e;
        }
        String term = PlainText.of(e.parts().get(1));
        boolean loose = term.startsWith("-") || e.parts().get(1) instanceof Expr.Sum;
        return Exprs.name("Sum_{r: " + PlainText.of(e.parts().get(0)) + " = 0} " + (loose ? "(" + term + ")" : term));
    }

    /** "a(n) = ... for n >= 1". */
    String statement() {
        return statement(formula, validFrom());
    }

    private static String statement(Expr formula, int from) {
        return "a(n) = " + PlainText.of(formula) + " for n >= " + from;
    }

    private static Expr written(PartialFractions.Part part) {
        List<Surd> roots = part.explicitRoots();
        if (roots.isEmpty()) {
            Expr factor = inN(part.factors(), value -> Exprs.overOneDenominator(value.value(), "r"));
            Expr term = Exprs.quotient(
                    Exprs.product(factor, new Expr.Power(Exprs.name("r"), Exprs.N)),
                    Exprs.overOneDenominator(part.divisor().value(), "r"));
            return Exprs.call(Exprs.ROOT_SUM, Exprs.overOneDenominator(RationalFunction.of(part.roots()), "r"), term);
        } else if (part.factors().size() == 1) {
            return simplePole(part.factors().get(0), roots);
        }
        return Exprs.sum(roots.stream()
                .map(root -> times(inN(part.factors(), value -> Exprs.number(value.at(root))), power(root, 0)))
                .toList());
    }

    /** With the highest power first. */
    private static Expr inN(List<AtRoots> factors, Function<AtRoots, Expr> written) {
        return Exprs.sum(IntStream.iterate(factors.size() - 1, j -> j >= 0, j -> j - 1)
                .mapToObj(j -> times(written.apply(factors.get(j)), Exprs.power(Exprs.N, j)))
                .toList());
    }

    /** 3*2^(n - 1) and (r^(n + 1) + s^(n + 1))/2, where a shift makes the factor that plain. */
    private static Expr simplePole(AtRoots factor, List<Surd> roots) {
        Surd root = roots.get(0);
        IntFunction<Surd> shifted = shift -> factor.at(root).over(root.pow(shift));
        Optional<Integer> plain = SHIFTS.stream()
                .filter(shift -> shifted.apply(shift).parts().size() == 1)
                .min(Comparator.comparingLong(
                        shift -> shifted.apply(shift).pow(2).bits()));
        if (plain.isEmpty()) {
            return Exprs.sum(roots.stream()
                    .map(each -> times(Exprs.number(factor.at(each)), power(each, 0)))
                    .toList());
        }
        int shift = plain.get();
        Surd common = shifted.apply(shift);
        Expr conjugate = roots.size() == 1
                ? Exprs.number(0)
                : Exprs.product(Exprs.number(common.rational().isPresent() ? 1 : -1), power(roots.get(1), shift));
        return times(Exprs.number(common), Exprs.sum(power(root, shift), conjugate));
    }

    private static Expr power(Surd root, int shift) {
        return root.equals(Surd.ONE) ? Exprs.number(1) : new Expr.Power(Exprs.number(root), Exprs.plus(Exprs.N, shift));
    }

    /** With the factor's denominator moved to the end. */
    private static Expr times(Expr factor, Expr rest) {
        if (factor instanceof Expr.Negation negation) {
            return Exprs.product(Exprs.number(-1), times(negation.operand(), rest));
        }
        return factor instanceof Expr.Quotient quotient
                ? Exprs.quotient(Exprs.product(quotient.above(), rest), quotient.below())
                : Exprs.product(factor, rest);
    }
}
