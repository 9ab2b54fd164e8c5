package staircase;

import java.util.List;
import java.util.stream.IntStream;

/** How much a random test tries. One that is tagged "sampled" runs twice: on a tenth in mvn test, and in full in mvn verify. */
public final class Sample {
    public static final boolean IS_FULL = Boolean.getBoolean("fullSamples");

    private Sample() {}

    public static int of(int full) {
        return IS_FULL ? full : Math.max(1, full / 10);
    }

    /** Every seventh case, or all. */
    public static <T> List<T> of(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(i -> IS_FULL || i % 7 == 0)
                .mapToObj(all::get)
                .toList();
    }
}
