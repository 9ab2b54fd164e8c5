package staircase.paste.model;

import java.util.List;
import java.util.stream.Stream;
import staircase.work.Internal;

/** An assertion, with all that would keep its failure from being a refutation. */
@Internal
public record Statement(Assertion assertion, List<Doubt> doubts) {
    /**
     * Words that were not read, or a choice between two readings.
     *
     * @param aboutStart whether it only concerns the n from which the claim starts
     */
    public record Doubt(int line, String reason, boolean aboutStart) {
        public Doubt(int line, String reason) {
            this(line, reason, false);
        }
    }

    public Statement with(List<Doubt> more) {
        return new Statement(
                assertion, Stream.concat(doubts.stream(), more.stream()).toList());
    }
}
