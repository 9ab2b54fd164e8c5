package staircase.claims;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.claims.proof.Failure;
import staircase.expression.Expr;
import staircase.wording.Naming;

/**
 * Where two long numbers of the same length differ. A shortened number would hide that.
 *
 * @param place the first digit that differs, counted from 1 on the left
 * @param before the equal digits just before it, with dots if there are more
 * @param claimed the claim's digits from there to the last that differs, or the first few of those
 * @param count the true digits in the same places
 * @param after the equal digits that follow, with dots if there are more
 */
public record DifferingDigits(int place, int length, String before, String claimed, String count, String after) {
    /** Shorter numbers are compared at a glance. */
    private static final int SHORTEST = 13;

    private static final int CONTEXT = 6;
    private static final int MOST_SHOWN = 20;

    static Optional<DifferingDigits> of(Failure failure) {
        return failure.claimed() instanceof Expr.Literal claimed && failure.count() instanceof Expr.Literal count
                ? of(claimed.value().toString(), count.value().toString())
                : Optional.empty();
    }

    private static Optional<DifferingDigits> of(String claimed, String count) {
        int length = count.length();
        if (length < SHORTEST || claimed.length() != length) {
            return Optional.empty();
        }
        IntSummaryStatistics places = IntStream.range(0, length)
                .filter(i -> claimed.charAt(i) != count.charAt(i))
                .summaryStatistics();
        int first = places.getMin();
        int end = Math.min(places.getMax() + 1, first + MOST_SHOWN);
        int shownFrom = Math.max(0, first - CONTEXT);
        int shownTo = end <= places.getMax() ? end : Math.min(length, end + CONTEXT);
        return Optional.of(new DifferingDigits(
                first + 1,
                length,
                (shownFrom > 0 ? "…" : "") + count.substring(shownFrom, first),
                claimed.substring(first, end),
                count.substring(first, end),
                count.substring(end, shownTo) + (shownTo < length ? "…" : "")));
    }

    public String opening() {
        return "They first differ at digit " + Naming.grouped(place) + " of " + Naming.grouped(length);
    }

    String sentence() {
        return opening() + ": the claim has " + before + "[" + claimed + "]" + after + " for " + before + "[" + count
                + "]" + after + ".";
    }
}
