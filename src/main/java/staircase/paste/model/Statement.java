package staircase.paste.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * An assertion, with all that would keep its failure from being a refutation.
 *
 * @param rows for a table, the line of each term
 */
public record Statement(Assertion assertion, List<Doubt> doubts, List<Line> rows) {
    /** Which failures a doubt may explain. */
    public enum Explains {
        ANY,
        /** One that a later start or a shift would mend. */
        START,
        /** That of a list in its first two terms, with nothing to say that it is nearly right. */
        OTHER_NUMBERS
    }

    /**
     * Words that were not read, or a choice between two readings.
     *
     * @param unread those words as they were typed, or empty
     */
    public record Doubt(int line, String reason, Explains explains, String unread) {
        public Doubt(int line, String reason, Explains explains) {
            this(line, reason, explains, "");
        }

        public Doubt(int line, String reason) {
            this(line, reason, Explains.ANY);
        }
    }

    public Statement(Assertion assertion, List<Doubt> doubts) {
        this(assertion, doubts, List.of());
    }

    public Statement with(List<Doubt> more) {
        return new Statement(
                assertion, Stream.concat(doubts.stream(), more.stream()).toList(), rows);
    }
}
