package staircase.paste.model;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;

/**
 * What one statement says about a sequence. Whatever letters were pasted, here they are a, n, x and t. A new kind is a
 * record here, and the compiler then asks for its method in {@link Kinds}.
 */
public sealed interface Assertion {
    /** Something to do with each kind. */
    interface Kinds<R> {
        R of(GeneratingFunction function);

        R of(ExponentialFunction function);

        R of(Expansion program);

        R of(Tabulation program);

        R of(Series series);

        R of(Equation equation);

        R of(Terms list);
    }

    <R> R match(Kinds<R> kinds);

    /** What the page typesets: one expression, the two sides of an equation, or none. */
    List<Expr> sides();

    /** The range and the first values, or what kind of list it is, in words. The argument is the letter for the index. */
    String conditions(String n);

    /** Plain text that is read as the same claim; empty for one that is only judged in another form. Only an equation uses the letter. */
    String readAs(String n);

    default String readAs() {
        return readAs("n");
    }

    /**
     * A generating function.
     *
     * @param inT whether t marks the close pairs
     * @param from the first coefficient that is claimed
     * @param startsThere whether the earlier ones are claimed to be 0, as by a sum over n >= from
     * @param k the alphabet size, if its name has one, as F_4(x) does
     */
    record GeneratingFunction(Expr formula, boolean inT, int from, boolean startsThere, OptionalInt k)
            implements Assertion {
        public static GeneratingFunction of(Expr formula) {
            return new GeneratingFunction(formula, Exprs.mentions(formula, "t"), 0, false, OptionalInt.empty());
        }

        public GeneratingFunction with(Expr other) {
            return new GeneratingFunction(other, inT, from, startsThere, k);
        }

        @Override
        public <R> R match(Kinds<R> kinds) {
            return kinds.of(this);
        }

        @Override
        public List<Expr> sides() {
            return List.of(formula);
        }

        @Override
        public String conditions(String n) {
            return from == 0 ? "" : "for " + n + " ≥ " + from;
        }

        @Override
        public String readAs(String n) {
            String name = "G.f.: " + (inT ? "F(x, t) = " : "");
            return startsThere
                    ? name + "Sum_{n>=" + from + "} a(n)*x^n = " + PlainText.of(formula)
                    : name + PlainText.of(formula) + (from == 0 ? "" : " for n >= " + from);
        }
    }

    /** A program or the start of a series is judged as the formula or the list that it restates, and is quoted as that. */
    sealed interface Restatement extends Assertion {
        @Override
        default List<Expr> sides() {
            return List.of();
        }

        @Override
        default String conditions(String n) {
            return "";
        }

        @Override
        default String readAs(String n) {
            return "";
        }
    }

    /**
     * A program that lists a function's coefficients. It is judged as a generating function.
     *
     * @param front the terms that it puts before them
     * @param dropped how many it leaves out at the start
     * @param dropsZeros whether it also leaves out leading zeros, as GP's Vec does
     */
    record Expansion(Expr formula, List<BigInteger> front, int dropped, boolean dropsZeros) implements Restatement {
        @Override
        public <R> R match(Kinds<R> kinds) {
            return kinds.of(this);
        }
    }

    /** An exponential generating function: a(n) is its coefficient of x^n/n!. A sum that starts late has leading zeros. */
    record ExponentialFunction(Expr formula, Range range, int leadingZeros) implements Assertion {
        @Override
        public <R> R match(Kinds<R> kinds) {
            return kinds.of(this);
        }

        @Override
        public List<Expr> sides() {
            return List.of(formula);
        }

        @Override
        public String conditions(String n) {
            return ("as the exponential generating function " + range.text(n).replace(">=", "≥")).strip();
        }

        @Override
        public String readAs(String n) {
            return ("E.g.f.: " + PlainText.of(formula) + " " + range.text("n")).strip();
        }
    }

    /**
     * A program that lists a formula for n from some value on. It is judged as an equation.
     *
     * @param front the terms that it puts before them
     */
    record Tabulation(Expr formula, int from, List<BigInteger> front) implements Restatement {
        /** What it says if its first term has this index. */
        public Equation startingAt(int index) {
            int start = index + front.size();
            Expr n = Exprs.plus(Exprs.N, (long) from - start);
            Expr right = Exprs.rewrite(formula, part -> part.equals(Exprs.N) ? n : part);
            FirstValues values =
                    front.isEmpty() ? FirstValues.NONE : new FirstValues(OptionalInt.of(Math.max(0, index)), front);
            return new Equation(Exprs.TERM, right, Range.startingAt(Math.max(0, start)), values);
        }

        @Override
        public <R> R match(Kinds<R> kinds) {
            return kinds.of(this);
        }
    }

    /** The start of a series: up to O(x^order), or with no order a polynomial and then dots. It is judged as a list. */
    record Series(Expr formula, OptionalInt order) implements Restatement {
        @Override
        public <R> R match(Kinds<R> kinds) {
            return kinds.of(this);
        }
    }

    /** A recurrence or a closed form. With neither a least n nor first values, it is claimed from some n on. */
    record Equation(Expr left, Expr right, Range range, FirstValues values) implements Assertion {
        public Expr difference() {
            return new Expr.Sum(List.of(left, new Expr.Negation(right)));
        }

        /** Whether it gives one term as a formula with no index, as a(4) = 27k - 40 does. */
        public boolean isOneValue() {
            return Exprs.isCall(left, "a")
                    && left.parts().get(0) instanceof Expr.Literal
                    && right.all().noneMatch(part -> part.equals(Exprs.N) || Exprs.isCall(part, "a"));
        }

        public boolean hasStart() {
            return range.from().isPresent() || !values.terms().isEmpty();
        }

        /** The claim starts no later than so many terms past the offset. */
        public int latestStart() {
            return range.from().orElse(0)
                    + values.first().orElse(0)
                    + values.terms().size();
        }

        /** First values with no index start at the offset. */
        public Equation placedAt(int offset) {
            return new Equation(
                    left,
                    right,
                    range,
                    new FirstValues(OptionalInt.of(values.first().orElse(offset)), values.terms()));
        }

        public String formula(String n) {
            return PlainText.of(Exprs.inIndex(left, n)) + " = " + PlainText.of(Exprs.inIndex(right, n));
        }

        @Override
        public <R> R match(Kinds<R> kinds) {
            return kinds.of(this);
        }

        @Override
        public List<Expr> sides() {
            return List.of(left, right);
        }

        @Override
        public String conditions(String n) {
            if (range.equals(Range.NONE)) {
                return values.terms().isEmpty()
                        ? "from some " + n + " on"
                        : "right after the first values " + values.text();
            }
            return range.text(n).replace(">=", "≥") + (values.terms().isEmpty() ? "" : ", with " + values.text());
        }

        @Override
        public String readAs(String n) {
            return (formula(n) + " " + range.text(n)).strip()
                    + (values.terms().isEmpty() ? "" : ", with " + values.text());
        }
    }

    /**
     * Terms that follow one another.
     *
     * @param first the index of the first, or nothing if they start at the offset
     */
    record FirstValues(OptionalInt first, List<BigInteger> terms) {
        public static final FirstValues NONE = new FirstValues(OptionalInt.empty(), List.of());

        public static FirstValues of(OptionalInt first, List<DecimalInteger> terms) {
            return new FirstValues(
                    first, terms.stream().map(DecimalInteger::toBigInteger).toList());
        }

        public String text() {
            return IntStream.range(0, terms.size())
                    .mapToObj(i -> "a(" + (first.orElse(0) + i) + ") = " + terms.get(i))
                    .collect(Collectors.joining(", "));
        }
    }

    /** A list, which can be refuted but never proved. With no first index it starts at the offset. */
    record Terms(List<DecimalInteger> terms, OptionalInt first, Layout layout) implements Assertion {
        public static final Terms NONE = new Terms(List.of(), OptionalInt.empty(), Layout.BY_LENGTH);

        private static final int LONGEST_READING = 4000;

        /** An index that is written out binds. */
        public static Terms of(FirstValues values) {
            Layout layout = values.first().isPresent() ? Layout.VALUES : Layout.BY_LENGTH;
            return new Terms(values.terms().stream().map(DecimalInteger::of).toList(), values.first(), layout);
        }

        @Override
        public <R> R match(Kinds<R> kinds) {
            return kinds.of(this);
        }

        @Override
        public List<Expr> sides() {
            return List.of();
        }

        @Override
        public String conditions(String n) {
            return "a list of " + terms.size() + (terms.size() == 1 ? " term" : " terms")
                    + (first.isPresent() ? ", numbered from " + first.getAsInt() : "");
        }

        @Override
        public String readAs(String n) {
            double length = terms.stream()
                    .mapToDouble(term -> 10 + Math.max(0, term.log10()))
                    .sum();
            if (!layout.isSequence() || length > LONGEST_READING) {
                return "";
            } else if (layout.equals(Layout.VALUES)) {
                return FirstValues.of(first, terms).text();
            } else if (first.isEmpty()) {
                return terms.stream().map(DecimalInteger::toString).collect(Collectors.joining(", ", "Data: ", ""));
            }
            return IntStream.range(0, terms.size())
                    .mapToObj(i -> "\n" + (first.getAsInt() + i) + "," + terms.get(i))
                    .collect(Collectors.joining("", "n,a(n)", ""));
        }
    }

    /**
     * What a list's index runs over. Only this site's own titles and column names say that it is not the length.
     *
     * @param length for a row, the length of its words, if the title gives it; for an array, its first length
     */
    record Layout(Kind kind, OptionalInt length) {
        public static final Layout BY_LENGTH = new Layout(Kind.SEQUENCE);
        public static final Layout VALUES = new Layout(Kind.VALUES);

        public Layout(Kind kind) {
            this(kind, OptionalInt.empty());
        }

        public enum Kind {
            SEQUENCE,
            /** A sequence whose indices are written in a formula, as in a(5) = 99, and allow no shift. */
            VALUES,
            ROW,
            TRIANGLE,
            ARRAY,
            PERMUTATIONS
        }

        public boolean isSequence() {
            return kind == Kind.SEQUENCE || kind == Kind.VALUES;
        }
    }
}
