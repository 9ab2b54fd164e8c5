package staircase.words;

import java.util.function.LongPredicate;
import staircase.algebra.Fraction;
import staircase.algebra.RationalFunction;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.work.Plan;

/**
 * The mean and variance of the number of close pairs, in n and k. One pair is close with chance p, and two in a row
 * with chance q. Times k^2 and k^3 these are the numbers of staircase words of lengths 2 and 3, so polynomials in k.
 * Each pair adds p(1 - p) to the variance, and each two pairs that share a letter add 2(q - p^2).
 */
public record MomentsInK(Moment mean, Moment variance) {
    /** A formula with the least n and the least k from which it holds. */
    public record Moment(Expr formula, long fromN, long fromK) {}
    /** Whether these words have such formulas: they need a rule for every k, and free ends. */
    public static boolean exist(Engine engine) {
        return engine.has(Engine.Result.MOMENTS)
                && engine.has(Engine.Result.POLYNOMIAL_IN_K)
                && engine.words().hasFreeEnds()
                && engine.words().forLargeK().hasFreeEnds();
    }

    public static Plan<MomentsInK> of(Words words) {
        Words staircase = words.withShape(Shape.LINEAR).withFamily(Family.STAIRCASE, 0);
        return AlphabetPolynomial.of(staircase, 2).and(AlphabetPolynomial.of(staircase, 3), (two, three) -> {
            RationalFunction p = two.polynomial().over(RationalFunction.X.pow(2));
            RationalFunction q = three.polynomial().over(RationalFunction.X.pow(3));
            RationalFunction overlap = q.minus(p.pow(2)).times(p.constant(2));
            RationalFunction eachPair = p.minus(p.pow(2)).plus(overlap);
            // A linear word has n - 1 pairs and one overlap fewer. A cyclic word has n of each.
            boolean linear = words.shape() == Shape.LINEAR;
            Expr pairs = Exprs.plus(Exprs.N, linear ? -1 : 0);
            Expr variance = Exprs.sum(times(pairs, eachPair), times(Exprs.number(linear ? -1 : 0), overlap));
            // The variance may hold for a smaller k by chance, even where p or q does not.
            LongPredicate holds = k -> Moments.of(words.withK(k))
                    .variance()
                    .equals(RationalFunction.X
                            .minus(p.constant(linear ? 1 : 0))
                            .times(at(eachPair, k))
                            .minus(linear ? at(overlap, k) : p.constant(0)));
            long varianceFromK = Math.max(two.validFrom(), three.validFrom());
            while (varianceFromK > 1 && holds.test(varianceFromK - 1)) {
                varianceFromK--;
            }
            // The two pairs of a ring of two share both letters, and a ring of one pairs a letter with itself.
            long varianceFromN = !linear ? 3 : overlap.numerator().isZero() ? 1 : 2;
            return new MomentsInK(
                    new Moment(times(pairs, p), linear ? 1 : 2, two.validFrom()),
                    new Moment(variance, varianceFromN, varianceFromK));
        });
    }

    private static RationalFunction at(RationalFunction inK, long k) {
        return RationalFunction.of(inK.at(Fraction.of(k)));
    }

    private static Expr times(Expr factor, RationalFunction inK) {
        return Exprs.quotient(
                Exprs.product(factor, Exprs.factor(inK.numerator(), "k")), Exprs.factor(inK.denominator(), "k"));
    }
}
