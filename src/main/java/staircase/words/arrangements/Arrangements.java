package staircase.words.arrangements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.stream.IntStream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Divisors;
import staircase.work.Plan;

/** The arrangements of some letters, by their close pairs. */
public final class Arrangements {
    /** The most letters in all. */
    public static final int MAX_LENGTH = 100_000;

    private Arrangements() {}

    /** In a line, or in a ring with a marked first place. */
    public static Plan<List<DecimalInteger>> row(Content content, boolean cyclic) {
        if (content.size() == 0) {
            return Plan.ready(List.of(DecimalInteger.ONE));
        }
        List<Plan<List<DecimalInteger>>> plans = new ArrayList<>();
        if (content.areKings()) {
            plans.add(Covers.ofKings(content.length(), cyclic));
        }
        if (content.rule().isIdentity()) {
            plans.add(Covers.ofEqualLetters(content, cyclic));
        }
        plans.add(
                content.states() <= PartialContents.MAX_STATES
                        ? PartialContents.row(content, cyclic)
                        : Plan.refused(tooMany(content)));
        return Plan.quickest(plans);
    }

    private static String tooMany(Content content) {
        int fitting = 0;
        for (long states = content.uses().get(0) + 1L;
                states <= PartialContents.MAX_STATES;
                states *= content.uses().get(fitting) + 1L) {
            fitting++;
        }
        return String.format(
                Locale.ROOT,
                "Under this rule, add 1 to the number of uses of each letter and multiply the results: the product may be %,d at most. So 16 letters used once each fit, or 5 letters used 9 times each.%s",
                PartialContents.MAX_STATES,
                fitting == 0
                        ? ""
                        : " Of your " + content.size() + " different letters, the lowest " + fitting + " would fit.");
    }

    /** Up to rotation, by Burnside's lemma: a turn of order e fixes the rings that repeat a part e times. */
    public static Plan<List<DecimalInteger>> necklaces(Content content) {
        int n = content.length();
        if (n == 0) {
            return row(content, true);
        }
        SortedMap<Long, Long> totients = Divisors.totients(content.commonDivisor());
        List<Integer> orders = totients.keySet().stream().map(Long::intValue).toList();
        List<DecimalInteger> turns =
                totients.values().stream().map(DecimalInteger::of).toList();
        return Plan.all(orders.stream()
                        .map(order -> row(content.dividedBy(order), true))
                        .toList())
                .map(rows -> IntStream.rangeClosed(0, n)
                        .mapToObj(m -> DecimalInteger.dot(turns, fixed(rows, orders, m))
                                .dividedBy(n))
                        .toList());
    }

    /** For each order, the rings with m close pairs that such a turn fixes, from the row of their part. */
    private static List<DecimalInteger> fixed(List<List<DecimalInteger>> rows, List<Integer> orders, int m) {
        return IntStream.range(0, orders.size())
                .mapToObj(i -> m % orders.get(i) == 0 ? rows.get(i).get(m / orders.get(i)) : DecimalInteger.ZERO)
                .toList();
    }
}
