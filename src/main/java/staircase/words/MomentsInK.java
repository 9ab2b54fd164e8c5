package staircase.words;

import staircase.algebra.RationalFunction;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.words.rule.IntegerSet;
import staircase.work.Plan;

/**
 * The mean and variance of the number of close pairs, in n and k. One pair is close with chance p, and two in a row
 * with chance q. Times k^2 and k^3 these are the numbers of staircase words of lengths 2 and 3, so polynomials in k.
 * Each pair adds p(1 - p) to the variance, and each two pairs that share a letter add 2(q - p^2).
 *
 * @param validFrom the least k from which both formulas hold; their range in n is that of {@link Moments}
 */
public record MomentsInK(Expr mean, Expr variance, long validFrom) {
    /** Whether these words have such formulas: they need a rule for every k, and free ends. */
    public static boolean exist(Engine engine) {
        return engine.has(Engine.Result.MOMENTS)
                && engine.has(Engine.Result.POLYNOMIAL_IN_K)
                && engine.words().hasFreeEnds()
                && engine.words().withK(IntegerSet.INFINITY / 4).hasFreeEnds();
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
            return new MomentsInK(times(pairs, p), variance, Math.max(two.validFrom(), three.validFrom()));
        });
    }

    private static Expr times(Expr factor, RationalFunction inK) {
        return Exprs.quotient(
                Exprs.product(factor, Exprs.factor(inK.numerator(), "k")), Exprs.factor(inK.denominator(), "k"));
    }
}
