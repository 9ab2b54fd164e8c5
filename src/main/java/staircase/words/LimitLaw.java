package staircase.words;

import staircase.algebra.RationalFunction;
import staircase.words.rule.Ends;
import staircase.work.Cost;
import staircase.work.Plan;

/** How the number of close pairs in a random word is distributed as the length grows, for linear and cyclic words in a line. */
public enum LimitLaw {
    /** Pairs that share no letter are independent, so the central limit theorem for m-dependent variables applies. */
    NORMAL,
    /** Exactly, for every length. */
    BINOMIAL,
    /** Every pair is close, or none is. */
    CONSTANT;

    private static final Cost GAMMA = Cost.of(0.2, 10e6);

    /**
     * Linear words with a free end are binomial exactly if each further step multiplies the number of walks by the same
     * r, both for all walks and for those with allowed ends. Then both series are multiples of 1/(1 - ru).
     */
    public static Plan<LimitLaw> of(Words words) {
        Ends ends = words.lettering().on(words.k());
        boolean mayBeBinomial = words.shape() == Shape.LINEAR && !(ends.limitsStart() && ends.limitsEnd());
        Plan<Boolean> test = words.isSymmetric() || !mayBeBinomial
                ? Plan.ready(true)
                : Gamma.of(words)
                        .and(
                                Gamma.of(words, ends),
                                (all, allowed) -> isGeometric(all)
                                        && isGeometric(allowed)
                                        && all.denominator().equals(allowed.denominator()));
        // A binomial law is normal in the limit too, so that is true to say where the test would take too long.
        Plan<Boolean> isGeometric = test.cost().fits(GAMMA) ? test : Plan.ready(false);
        return Moments.inside(words).then(isGeometric.cost(), chances -> {
            if (chances.one().isInteger()) {
                return CONSTANT;
            }
            // For a symmetric rule, uncorrelated pairs already mean that every letter has equally many close letters.
            return mayBeBinomial && chances.both().equals(chances.one().pow(2)) && isGeometric.run()
                    ? BINOMIAL
                    : NORMAL;
        });
    }

    private static boolean isGeometric(RationalFunction series) {
        return series.numerator().degree() == 0 && series.denominator().degree() == 1;
    }
}
