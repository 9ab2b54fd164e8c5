package staircase.web.request;

import java.util.Optional;
import staircase.words.Distribution;
import staircase.words.arrangements.Arrangements;
import staircase.words.arrangements.Content;
import staircase.words.arrangements.Shuffle;
import staircase.words.rule.Layout;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * Where a word stands among the rearrangements of its own letters.
 *
 * @param row their distribution, unless it is too large to compute
 */
public record Rearranged(Shuffle moments, Optional<Distribution> row) {

    /** Only a word in a plain line has one. */
    public static Plan<Optional<Rearranged>> of(TypedWord typed, Room room) {
        if (!typed.layout().equals(Layout.LINE)) {
            return Plan.free(Optional::empty);
        }
        Content content = typed.content();
        return room.needs(Shuffle.of(content))
                .and(room.extra(() -> Arrangements.row(content, false).map(Distribution::new)), Rearranged::new)
                .map(Optional::of);
    }
}
