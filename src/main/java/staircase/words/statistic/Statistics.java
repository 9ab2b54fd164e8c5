package staircase.words.statistic;

import java.util.List;
import java.util.Optional;

/** The statistics that a table can be split by. Besides these there are the {@link Copies} of any blocks. */
public final class Statistics {
    public static final List<Statistic> NAMED =
            List.of(Pairs.CLOSE, Pairs.RISES, Pairs.LEVELS, Pairs.FALLS, new Peaks(), new Valleys(), new LetterSum());

    private Statistics() {}

    public static Optional<Statistic> named(String key) {
        return NAMED.stream()
                .filter(statistic -> statistic.names().key().equals(key))
                .findFirst();
    }
}
