package staircase.words.rule;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which ordered pairs (a, b) are close, as it is written. All kinds but a matrix have a meaning for every k.
 *
 * @param text what follows the colon
 * @param matrix examined once, because a request plans with it many times
 */
public record Rule(
        Kind kind, IntegerSet set, String text, @Nullable Closeness matrix) {
    public static final int MAX_MATRIX = 64;

    public enum Kind {
        /** |a - b| is in the set. */
        DIFF,
        /** b - a is in the set. */
        STEP,
        /** Their distance around a circle of k letters is in the set. */
        RING,
        /** a + b is in the set. */
        SUM,
        /** Row a has a 1 in column b. */
        MATRIX;

        /** Whether other pairs are close when the letters are numbered from 0. */
        public boolean dependsOnNumbering() {
            return switch (this) {
                case SUM -> true;
                case DIFF, STEP, RING, MATRIX -> false;
            };
        }
    }

    /** The paper's rule: letters that differ by at most d. */
    public static Rule within(long d) {
        if (d < 0) {
            throw new IllegalArgumentException("Need d >= 0; got " + d);
        }
        return of(Kind.DIFF, IntegerSet.range(0, Math.min(d, IntegerSet.INFINITY - 1)));
    }

    public static Rule of(Kind kind, IntegerSet set) {
        IntegerSet meant = kind == Kind.DIFF || kind == Kind.RING ? set.within(0, IntegerSet.INFINITY) : set;
        return new Rule(kind, meant, meant.toString(), null);
    }

    /** From the form that {@link #toString} gives. */
    public static Rule parse(String text) {
        String[] parts = text.split(":", 2);
        Kind kind = Kind.valueOf(parts[0].toUpperCase(Locale.ROOT));
        return kind == Kind.MATRIX ? matrix(List.of(parts[1].split(",", -1))) : of(kind, IntegerSet.parse(parts[1]));
    }

    /** From the rows of a square matrix, each a string of 0 and 1. */
    public static Rule matrix(List<String> rows) {
        List<IntegerSet> after = rows.stream()
                .map(row -> IntegerSet.where(row.length(), b -> row.charAt(b) == '1'))
                .toList();
        return new Rule(Kind.MATRIX, IntegerSet.ALL, String.join(",", rows), ExplicitMatrix.of(after));
    }

    /** For a matrix, the one alphabet size that it has a meaning for. */
    public OptionalLong size() {
        return matrix == null ? OptionalLong.empty() : OptionalLong.of(matrix.k());
    }

    /** The d, if the rule was asked for as the paper's. Any other rule is named as it was written. */
    public OptionalLong d() {
        return kind == Kind.DIFF ? band() : OptionalLong.empty();
    }

    /** The same pairs for letters that are known by their places: a matrix, if digits as names give them other values. */
    public Rule byPlaces(Lettering letters) {
        if (!letters.hasDigitsAsNames() || kind == Kind.RING || kind == Kind.MATRIX) {
            return this;
        }
        int k = letters.names().length();
        long lowest = kind == Kind.SUM ? letters.first() : letters.value(0);
        if (IntStream.range(0, k).allMatch(place -> letters.value(place) == lowest + place)) {
            return this;
        }
        Closeness ofDigits = on(10, 0);
        IntFunction<String> row = a -> IntStream.range(0, k)
                .mapToObj(b -> ofDigits.after(letters.value(a)).contains(letters.value(b)) ? "1" : "0")
                .collect(Collectors.joining());
        return matrix(IntStream.range(0, k).mapToObj(row).toList());
    }

    /** The d, if this is the paper's rule for every k. */
    public OptionalLong band() {
        boolean band = set.ranges().size() == 1
                && set.greatest() < IntegerSet.INFINITY
                && ((kind == Kind.DIFF && set.least() == 0) || (kind == Kind.STEP && set.least() == -set.greatest()));
        return band ? OptionalLong.of(set.greatest()) : OptionalLong.empty();
    }

    public Closeness on(long k, long first) {
        return switch (kind) {
            case DIFF ->
                band().isPresent()
                        ? ToeplitzRule.band(k, set.greatest())
                        : new ToeplitzRule(k, set.union(set.negated()));
            case STEP -> new ToeplitzRule(k, set);
            case RING -> new CirculantRule(k, set);
            case SUM -> new HankelRule(k, set.shifted(-2 * first));
            case MATRIX -> Objects.requireNonNull(matrix);
        };
    }

    /** As in an address: "diff:1,3". */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + ":" + text;
    }
}
