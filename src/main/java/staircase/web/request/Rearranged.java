package staircase.web.request;

import java.util.Optional;
import staircase.words.Distribution;
import staircase.words.arrangements.Arrangements;
import staircase.words.arrangements.Content;
import staircase.words.arrangements.Shuffle;
import staircase.words.rule.Layout;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Where a word stands among the rearrangements of its own letters.
 *
 * @param row their distribution, unless it is too large to compute
 */
public record Rearranged(Shuffle moments, Optional<Distribution> row) {
    private static final Cost ROW = Cost.of(0.7, 25e6);

    /** Only a word in a plain line has one. */
    public static Plan<Optional<Rearranged>> of(TypedWord typed) {
        if (!typed.layout().equals(Layout.LINE)) {
            return Plan.free(Optional::empty);
        }
        Content content = typed.content();
        return Shuffle.of(content)
                .andIfRoom(
                        Arrangements.row(content, false).map(Distribution::new).within(ROW), Rearranged::new)
                .map(Optional::of);
    }
}
