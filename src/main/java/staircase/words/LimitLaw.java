package staircase.words;

import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** How the number of close pairs in a random word is distributed as the length grows, for linear and cyclic words in a line. */
@Internal
public enum LimitLaw {
    /** Pairs that share no letter are independent, so the central limit theorem for m-dependent variables applies. */
    NORMAL,
    /** Exactly, for every length. */
    BINOMIAL,
    /** Every pair is close, or none is. */
    CONSTANT;

    private static final Cost GAMMA = Cost.of(0.1, 5e6);

    /** Linear words with free ends are binomial exactly if gamma = k/(1 - ru), that is, if there are k r^j walks of j steps. */
    public static Plan<LimitLaw> of(Words words) {
        boolean mayBeBinomial = words.shape() == Shape.LINEAR && words.hasFreeEnds();
        Plan<Boolean> isGeometric = words.isSymmetric() || !mayBeBinomial
                ? Plan.ready(true)
                : Gamma.of(words)
                        .map(gamma -> gamma.numerator().degree() == 0
                                && gamma.denominator().degree() == 1)
                        .within(GAMMA, false);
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
}
