package staircase.paste.model;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import staircase.algebra.Decimal;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.work.Internal;

/** What one statement says about a sequence. Whatever letters were pasted, here they are a, n, x and t. */
@Internal
public sealed interface Assertion {
    /**
     * A generating function.
     *
     * @param inT whether t marks the close pairs
     * @param from the first coefficient that is claimed
     * @param startsThere whether the earlier ones are claimed to be 0, as by a sum over n >= from
     */
    record GeneratingFunction(Expr formula, boolean inT, int from, boolean startsThere) implements Assertion {
        public static GeneratingFunction of(Expr formula) {
            return new GeneratingFunction(formula, Exprs.mentions(formula, "t"), 0, false);
        }
    }

    /**
     * A program that lists a function's coefficients.
     *
     * @param front the terms that it puts before them
     * @param dropped how many it leaves out at the start
     * @param dropsZeros whether it also leaves out leading zeros, as GP's Vec does
     */
    record Expansion(Expr formula, List<BigInteger> front, int dropped, boolean dropsZeros) implements Assertion {}

    /** The start of a series: up to O(x^order), or with no order a polynomial and then dots. */
    record Series(Expr formula, OptionalInt order) implements Assertion {}

    /**
     * A recurrence or a closed form. With neither a range nor first values, it is claimed from some n on.
     *
     * @param from the least n of its range
     */
    record Equation(Expr left, Expr right, OptionalInt from, FirstValues values) implements Assertion {}

    /**
     * Terms that follow one another.
     *
     * @param first the index of the first, or nothing if they start at the offset
     */
    record FirstValues(OptionalInt first, List<BigInteger> terms) {
        public static final FirstValues NONE = new FirstValues(OptionalInt.empty(), List.of());
    }

    /** A list, which can be refuted but never proved. With no first index it starts at the offset. */
    record Terms(List<Decimal> terms, OptionalInt first, Layout layout) implements Assertion {
        public static Terms of(FirstValues values) {
            return new Terms(values.terms().stream().map(Decimal::of).toList(), values.first(), Layout.BY_LENGTH);
        }
    }

    /**
     * What a list's index runs over. Only this site's own titles and column names say that it is not the length.
     *
     * @param length for a row, the length of its words, if the title gives it
     */
    record Layout(Kind kind, OptionalInt length) {
        public static final Layout BY_LENGTH = new Layout(Kind.SEQUENCE, OptionalInt.empty());

        public enum Kind {
            SEQUENCE,
            ROW,
            TRIANGLE,
            ARRAY,
            PERMUTATIONS
        }
    }
}
