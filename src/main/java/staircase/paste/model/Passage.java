package staircase.paste.model;

import java.util.List;
import staircase.work.Internal;

/**
 * One or more lines that belong together, with all that was made of them.
 *
 * @param line the first line's number, from 1
 * @param typed the lines as they were pasted
 * @param reasons why statements in it are not checked
 * @param role for a passage with no statement to check, what it is: "A comment"
 */
@Internal
public record Passage(int line, List<String> typed, List<Assertion> assertions, List<String> reasons, String role) {
    public static Passage of(List<Line> lines, List<Assertion> assertions, List<String> reasons, String role) {
        return new Passage(
                lines.get(0).number(),
                lines.stream().map(Line::typed).toList(),
                List.copyOf(assertions),
                reasons.stream().distinct().toList(),
                assertions.isEmpty() && reasons.isEmpty() ? role : "");
    }

    public static Passage decoration(List<Line> lines, String role) {
        return of(lines, List.of(), List.of(), role);
    }

    public static Passage skipped(List<Line> lines, String reason) {
        return of(lines, List.of(), List.of(reason), "");
    }
}
