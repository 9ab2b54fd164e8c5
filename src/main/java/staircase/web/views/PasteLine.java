package staircase.web.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.claims.Report;
import staircase.claims.judges.Verdict;
import staircase.paste.model.Passage;
import staircase.web.request.Question;
import staircase.wording.Naming;

/**
 * One passage of a paste on the page, beside what was made of it.
 *
 * @param shown the passage's lines, each in pieces between which it may break; a long one is cut, and so is a long run
 * @param role for a passage with nothing to check, what it is
 */
public record PasteLine(
        String number, List<List<String>> shown, List<ClaimCard> results, List<String> reasons, String role) {
    private static final int LINES = 6;
    private static final int CHARACTERS = 400;

    public static PasteLine of(Report.Item item, Report report, Function<Report.Claim, Optional<Question>> alone) {
        Passage passage = item.passage();
        List<String> typed = passage.typed();
        List<String> shown = new ArrayList<>(typed.subList(0, typed.size() <= LINES ? typed.size() : LINES - 2));
        if (typed.size() > LINES) {
            shown.add("⋮ " + Naming.count(typed.size() - LINES + 1L, "more line"));
            shown.add(typed.get(typed.size() - 1));
        }
        String number = passage.line() + (typed.size() > 1 ? "–" + passage.lastLine() : "");
        Stream<ClaimCard> results =
                item.claims().stream().map(claim -> ClaimCard.of(claim, passage, report, alone.apply(claim)));
        List<List<String>> pieces = shown.stream().map(PasteLine::pieces).toList();
        String role = item.reasons().isEmpty() ? passage.role() : "";
        return new PasteLine(number, pieces, results.toList(), item.reasons(), role);
    }

    /** Failures come first on the page, the worst first, and the rest stay in the order of the paste. */
    public Verdict rank() {
        return results.stream()
                .map(ClaimCard::verdict)
                .reduce(Verdict.UNREAD, BinaryOperator.minBy(Comparator.naturalOrder()));
    }

    private static List<String> pieces(String line) {
        return List.of(cut(line).split("(?<=,)(?=\\S)", -1));
    }

    static String cut(String line) {
        return line.length() <= CHARACTERS
                ? line
                : line.substring(0, CHARACTERS) + " … (" + Naming.count(line.length(), "character") + ")";
    }
}
