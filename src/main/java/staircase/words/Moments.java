package staircase.words;

import staircase.algebra.Fraction;
import staircase.algebra.RationalFunction;

/**
 * The mean and variance of the number of close pairs, as polynomials in n, for linear and cyclic words.
 *
 * <p>A pair is close with probability p, and two pairs that share a letter are both close with probability q. Other
 * pairs are independent.
 */
public record Moments(RationalFunction mean, RationalFunction variance, int validFrom) {
    public static Moments of(Words words) {
        Fraction k = Fraction.of(words.k());
        Fraction d = Fraction.of(Math.min(words.d(), words.k() - 1));
        Fraction one = Fraction.of(1);
        Fraction width = d.plus(d).plus(one);
        // A letter has 2d + 1 close letters, less those cut off below and above; e measures where both cuts apply.
        Fraction cut = d.times(d.plus(one));
        Fraction e = Fraction.of(Math.max(0, 2 * Math.min(words.d(), words.k() - 1) - words.k() + 1));
        Fraction bothCuts = e.pow(3).minus(e).over(Fraction.of(3));
        Fraction squares = k.times(width.pow(2))
                .minus(cut.times(width).times(Fraction.of(5)).over(Fraction.of(3)))
                .plus(bothCuts);
        Fraction p = k.times(width).minus(cut).over(k.pow(2));
        Fraction covariance = squares.over(k.pow(3)).minus(p.pow(2));

        boolean linear = words.shape() == Shape.LINEAR;
        RationalFunction n = RationalFunction.X;
        RationalFunction pairs = n.minus(n.constant(linear ? 1 : 0));
        RationalFunction overlaps = n.minus(n.constant(linear ? 2 : 0));
        return new Moments(
                pairs.times(RationalFunction.of(p)),
                pairs.times(RationalFunction.of(p.times(one.minus(p))))
                        .plus(overlaps.times(RationalFunction.of(covariance.plus(covariance)))),
                linear ? 2 : 3);
    }
}
