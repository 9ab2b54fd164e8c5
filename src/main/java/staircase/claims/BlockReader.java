package staircase.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;

/** Cuts a paste, such as the formula lines of an OEIS entry, into its claims, without comments and signatures. */
final class BlockReader {
    private static final int MAX_CLAIMS = 8;

    private static final String NAME =
            "(?:_[^_\\n]{1,60}_|\\p{Lu}[\\p{L}'.]{0,30}+(?:[ -]\\p{L}[\\p{L}'.]{0,30}+){1,4}(?=, \\p{L}{3} \\d))(?:, \\p{L}{3} \\d{1,2} \\d{4})?";
    private static final Pattern NOISE = Pattern.compile(
            "^ {0,3}(?:#.*+|Offset:.*+|(?i:n[ ,;]{1,3}(?:count|a\\(n\\))[ ,;]*+$)|(?:%[A-Z] )?A\\d{6}:?)"
                    + "|(?i:[(\\[](?:conjectur\\w{1,3}|empirical\\w{0,2}|start|end)[)\\]])"
                    + "|```[a-z]*+$|[`\"]"
                    + "|(?i:\\bfrom) " + NAME
                    + "|(?<=[\\s.,;)])- {0,3}(?:~~~~|" + NAME + ")(?=[ .]*+(?:\\(End\\))? *+$)",
            Pattern.MULTILINE);

    /** After a line end or a full stop, a label or "a(n) =" opens another claim. */
    private static final Pattern OPENING = Pattern.compile(
            "(?<=\\n|\\. )(?= {0,20}+(?:" + ClaimReader.LABELS
                    + "|index entries|signature|LinearRecurrence|a ?[(\\[]n[)\\]] ?=))",
            Pattern.CASE_INSENSITIVE);

    private BlockReader() {}

    static List<Claim> read(String pasted) {
        if (pasted.length() > ClaimLimits.MAX_LENGTH) {
            throw new UnreadableText(
                    ClaimLimits.MAX_LENGTH,
                    "a claim may be " + ClaimLimits.MAX_LENGTH + " characters long at most, and this has "
                            + pasted.length() + ".");
        }
        Paste paste = new Paste(Typing.plain(pasted));
        paste.strike(NOISE);
        List<Integer> openings = OPENING.matcher(paste.text())
                .results()
                .map(MatchResult::start)
                .limit(4 * MAX_CLAIMS)
                .toList();
        List<Claim> claims = new ArrayList<>();
        int from = 0;
        for (int to : openings) {
            if (ClaimReader.holdsClaim(paste.only(from, to))) {
                claims.addAll(ClaimReader.read(paste.only(from, to)));
                from = to;
            }
            if (claims.size() >= MAX_CLAIMS) {
                throw new UnreadableText(to, "at most " + MAX_CLAIMS + " claims are checked at once.");
            }
        }
        claims.addAll(ClaimReader.read(paste.only(from, pasted.length())));
        return List.copyOf(claims);
    }
}
