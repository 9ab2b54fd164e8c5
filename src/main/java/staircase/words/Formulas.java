package staircase.words;

import staircase.algebra.Bivariate;
import staircase.algebra.RationalFunction;
import staircase.work.Cost;
import staircase.work.Plan;

/** Generating functions in lowest terms, for linear and cyclic words. */
public final class Formulas {
    private Formulas() {}

    /** F_k(x, t) or G_k(x, t). The denominator starts at 1. */
    public record TwoVariable(Bivariate numerator, Bivariate denominator) {}

    /** The generating function in x of the counts by length. */
    public static Plan<RationalFunction> oneVariable(Words words) {
        return rational(words).function();
    }

    /** The generating function of all words, where x marks the length and t the close pairs. */
    public static Plan<TwoVariable> twoVariable(Words words) {
        return rational(words).functionOfRows();
    }

    /** The cost of finding how the counts grow, once their generating function is known. */
    public static Cost asymptoticsCost(Words words) {
        return Engine.of(words).growthCost();
    }

    /** The cost of printing that generating function. */
    public static Cost printingCost(Words words) {
        return Engine.of(words).printingCost();
    }

    /** About the order of its recurrence. */
    public static double order(Words words) {
        return Engine.of(words).order();
    }

    private static Engine rational(Words words) {
        if (words.shape().upToSymmetry()) {
            throw new IllegalArgumentException("Only linear and cyclic words have a rational formula: " + words);
        }
        return Engine.of(words);
    }
}
