package staircase.words;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Fraction;
import staircase.algebra.RationalFunction;
import staircase.words.rule.Ends;
import staircase.work.Plan;

/**
 * The mean and variance of the number of close pairs, as polynomials in n, for linear and cyclic words.
 *
 * <p>The letters are independent, so two pairs are dependent only if they share a letter. All that is needed is the
 * chance that one pair is close, and that two in a row are: inside the word, and at either end.
 */
public record Moments(RationalFunction mean, RationalFunction variance, int validFrom) {
    /** The chance that a pair is close, and that both it and its neighbour inside the word are. */
    record Chances(Fraction one, Fraction both) {
        static Chances of(List<DecimalInteger> walks, Fraction k) {
            IntFunction<Fraction> share = steps ->
                    new Fraction(walks.get(steps).toBigInteger(), walks.get(0).toBigInteger()).over(k.pow(steps));
            return new Chances(share.apply(1), share.apply(2));
        }

        /** This pair's variance, and twice its covariance with that neighbour. */
        Fraction spread(Chances inside) {
            Fraction covariance = both.minus(one.times(inside.one));
            return one.minus(one.pow(2)).plus(covariance).plus(covariance);
        }
    }

    static Moments of(Words words) {
        return plan(words).run();
    }

    public static Plan<Moments> plan(Words words) {
        if (words.closeness().band().isPresent() && words.hasFreeEnds()) {
            return inside(words).map(inside -> of(words, inside, inside, inside));
        }
        Fraction k = Fraction.of(words.k());
        return PairFormulas.graph(words).walks(3).map(walks -> {
            Chances inside = Chances.of(walks.all(), k);
            return of(words, inside, Chances.of(walks.fromStarts(), k), Chances.of(walks.toEnds(), k));
        });
    }

    /** The least n from which the mean holds, given the first rows. */
    public int meanFrom(List<Distribution> rows) {
        return holdsFrom(mean, rows, Distribution.Summary::mean);
    }

    public int varianceFrom(List<Distribution> rows) {
        return holdsFrom(variance, rows, Distribution.Summary::variance);
    }

    private int holdsFrom(
            RationalFunction formula, List<Distribution> rows, Function<Distribution.Summary, Fraction> moment) {
        IntPredicate holds = n -> n < rows.size()
                && !rows.get(n).total().isZero()
                && moment.apply(rows.get(n).summary()).equals(formula.at(Fraction.of(n)));
        int from = validFrom;
        while (from > 0 && holds.test(from - 1)) {
            from--;
        }
        return from;
    }

    /** For a pair that is far from the ends. */
    static Plan<Chances> inside(Words words) {
        OptionalLong d = words.closeness().band();
        return d.isPresent()
                ? Plan.free(() -> ofBand(words.k(), d.getAsLong()))
                : PairFormulas.graph(words).walks(3).map(walks -> Chances.of(walks.all(), Fraction.of(words.k())));
    }

    /** A linear word has a first pair, a last pair, and n - 3 pairs inside with n - 4 overlaps between them. */
    private static Moments of(Words words, Chances inside, Chances first, Chances last) {
        RationalFunction n = RationalFunction.X;
        RationalFunction p = RationalFunction.of(inside.one);
        RationalFunction spread = RationalFunction.of(inside.spread(inside));
        if (words.shape() != Shape.LINEAR) {
            return new Moments(n.times(p), n.times(spread), 3);
        }
        Fraction atEnds = first.spread(inside).plus(last.spread(inside)).plus(inside.one.minus(inside.one.pow(2)));
        Ends ends = PairFormulas.graph(words).ends();
        return new Moments(
                n.minus(n.constant(3)).times(p).plus(RationalFunction.of(first.one.plus(last.one))),
                n.minus(n.constant(4)).times(spread).plus(RationalFunction.of(atEnds)),
                2 + (ends.limitsStart() ? 1 : 0) + (ends.limitsEnd() ? 1 : 0));
    }

    /** In closed form, because d may be 10^17. */
    private static Chances ofBand(long letters, long reach) {
        Fraction k = Fraction.of(letters);
        Fraction d = Fraction.of(reach);
        Fraction width = d.plus(d).plus(Fraction.of(1));
        // A letter has 2d + 1 close letters, less those cut off below and above; e measures where both cuts apply.
        Fraction cut = d.times(d.plus(Fraction.of(1)));
        Fraction e = Fraction.of(Math.max(0, 2 * reach - letters + 1));
        Fraction bothCuts = e.pow(3).minus(e).over(Fraction.of(3));
        Fraction squares = k.times(width.pow(2))
                .minus(cut.times(width).times(Fraction.of(5)).over(Fraction.of(3)))
                .plus(bothCuts);
        return new Chances(k.times(width).minus(cut).over(k.pow(2)), squares.over(k.pow(3)));
    }
}
