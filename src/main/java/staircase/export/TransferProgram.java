package staircase.export;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.words.IntegerSet;
import staircase.words.Rule;
import staircase.words.Shape;
import staircase.words.Words;

/** The definition of some words as PARI/GP: their transfer matrix, and the counts that it gives. */
final class TransferProgram {
    private TransferProgram() {}

    /** Defines counts(last), for the lengths 0..last, and the bound s on the order of their recurrence. */
    static String counts(Words words) {
        boolean linear = words.shape() == Shape.LINEAR;
        String marked = words.m() == 0 ? "0" : "t + O(t^" + (words.m() + 1) + ")";
        String weights = switch (words.family()) {
            case ALL -> "if(rows, t, 1), 1";
            case STAIRCASE, JUMPS -> "1, " + marked;
            case HERTZSPRUNG, CLOSE -> marked + ", 1";
        };
        long first = words.lettering().first();
        String walks = linear
                ? "if(n > 1, W = M * W); " + letters("vector", words.lettering().starts(), first) + " * W"
                : "W = M * W; trace(W)";
        return """
                k = %d;
                close(a, b) = %s;  \\\\ for the letters 1..k
                s = %s;  \\\\ by Cayley-Hamilton, the counts of lengths 1, 2, ... obey a recurrence of this order
                counts(last) =
                {
                  my(M = matrix(k, k, a, b, if(close(a, b), %s)), W = %s);
                  my(walks = concat([%d], vector(last, n, %s)));
                  %s;
                }
                """.formatted(
                        words.k(),
                        close(words.rule(), first),
                        words.m() == 0 ? "k" : "k * (" + words.m() + " + 1)",
                        weights,
                        linear ? letters("vectorv", words.lettering().ends(), first) : "matid(k)",
                        words.hasFreeEnds() ? 1 : 0,
                        walks,
                        words.m() == 0 ? "walks" : "[polcoef(w, " + words.m() + ", t) | w <- walks]");
    }

    private static String letters(String vector, IntegerSet set, long first) {
        return vector + "(k, a, " + in(first == 0 ? "a - 1" : "a", set) + ")";
    }

    private static String close(Rule rule, long first) {
        return switch (rule.kind()) {
            case DIFF -> in("abs(a - b)", rule.set());
            case STEP -> in("b - a", rule.set());
            case RING -> in("min(abs(a - b), k - abs(a - b))", rule.set());
            case SUM -> in(first == 0 ? "a + b - 2" : "a + b", rule.set());
            case MATRIX ->
                Arrays.stream(rule.text().split(",", -1))
                        .collect(Collectors.joining("\", \"", "Vec([\"", "\"][a])[b] == \"1\""));
        };
    }

    private static String in(String value, IntegerSet set) {
        return set.ranges().stream()
                .map(range -> {
                    String above = range.from() == -IntegerSet.INFINITY ? "" : value + " >= " + range.from();
                    String below = range.to() == IntegerSet.INFINITY ? "" : value + " <= " + range.to();
                    return range.from() == range.to()
                            ? value + " == " + range.from()
                            : Stream.of(above, below)
                                    .filter(bound -> !bound.isEmpty())
                                    .reduce((a, b) -> "(" + a + " && " + b + ")")
                                    .orElse("1");
                })
                .collect(Collectors.joining(" || "));
    }
}
