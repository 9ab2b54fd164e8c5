package staircase.claims;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import staircase.expression.UnreadableText;

/**
 * Pasted text from which parts are struck out. They are overwritten with spaces, so that every position in an error is
 * a position in what was pasted.
 */
final class Paste {
    private final StringBuilder text;

    Paste(String text) {
        this.text = new StringBuilder(text);
    }

    /** Strikes out every match, and returns them. */
    List<MatchResult> strike(Pattern pattern) {
        List<MatchResult> found = pattern.matcher(text.toString()).results().toList();
        found.forEach(match -> text.replace(match.start(), match.end(), " ".repeat(match.end() - match.start())));
        return found;
    }

    /** Stops the reading at the first match. */
    void refuse(Pattern pattern, String reason) {
        Matcher match = pattern.matcher(text);
        if (match.find()) {
            throw new UnreadableText(match.start(), reason);
        }
    }

    /** A copy with everything outside this stretch struck out. */
    Paste only(int from, int to) {
        return new Paste(" ".repeat(from) + text.substring(from, to));
    }

    String text() {
        return text.toString();
    }
}
