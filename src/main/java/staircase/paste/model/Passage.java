package staircase.paste.model;

import java.util.List;

/**
 * One or more lines that belong together, with all that was made of them.
 *
 * @param line the first line's number, from 1
 * @param typed the lines as they were pasted
 * @param reasons why statements in it are not checked
 * @param role for a passage with no statement to check, what it is: "A comment"
 */
public record Passage(
        int line, int lastLine, List<String> typed, List<Statement> statements, List<String> reasons, String role) {
    public static Passage of(List<Line> lines, List<Statement> statements, List<String> reasons, String role) {
        int first = lines.get(0).number();
        int last = lines.get(lines.size() - 1).number();
        List<String> typed = lines.stream().map(Line::typed).toList();
        String shown = statements.isEmpty() && reasons.isEmpty() ? role : "";
        return new Passage(
                first,
                last,
                typed,
                List.copyOf(statements),
                reasons.stream().distinct().toList(),
                shown);
    }

    public static Passage decoration(List<Line> lines, String role) {
        return of(lines, List.of(), List.of(), role);
    }

    public static Passage skipped(List<Line> lines, String reason) {
        return of(lines, List.of(), List.of(reason), "");
    }

    public boolean hasLine(int number) {
        return number >= line && number <= lastLine;
    }

    public Passage with(Statement.Doubt doubt) {
        List<Statement> doubted =
                statements.stream().map(one -> one.with(List.of(doubt))).toList();
        return new Passage(line, lastLine, typed, doubted, reasons, role);
    }
}
