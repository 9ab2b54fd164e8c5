package staircase.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import staircase.expression.Parser;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;

/**
 * Finds the claim in pasted text. Labels, signatures and ranges are overwritten with spaces, so that every position
 * in an error is a position in what was pasted.
 */
final class ClaimReader {
    private static final int FLAGS = Pattern.CASE_INSENSITIVE;
    private static final Pattern LABEL = Pattern.compile(
            "\\G\\s*+(?:%[A-Z] A\\d{6}|(?<function>(?:o\\.?)?g\\.? ?f\\b\\.?|generating function)|empirical(?:ly)?|conjectur(?:ed|es|al|e)"
                    + "|(?:linear )?recurrence|formula|terms|data|\\(start\\))\\s*+[:,=]?",
            FLAGS);
    private static final Pattern FUNCTION_NAME =
            Pattern.compile("^[\\s$]*+(?:\\\\\\[)?\\s*+[A-Z](?:_\\{?\\w{1,4}\\}?)?\\([xzqty]\\)\\s*+:?=", FLAGS);
    private static final Pattern CREDIT = Pattern.compile(
            "-\\s{0,3}(?:_[^_\\n]{1,60}_|\\p{L}[\\p{L}. '-]{1,60}(?=, \\p{L}{3} \\d))(?:, \\p{L}{3} \\d{1,2} \\d{4})?"
                    + "|[(\\[](?:conjectur\\w{1,3}|empirical\\w{0,2}|end)[)\\]]",
            FLAGS);
    private static final Pattern RANGE = Pattern.compile(
            "(?:\\b(?:for|when|if)\\s{1,5}(?:all\\s{1,5})?)?(?<open>\\()?\\bn\\s{0,5}(?<sign>>=|≥|\\\\geq?|>)\\s{0,5}(?<bound>\\d++)(?:\\s{0,5}\\))?",
            FLAGS);
    private static final Pattern FIRST_VALUE = Pattern.compile(
            "(?:\\b(?:with|and|where)\\s{1,5})?\\ba\\s?[(\\[](?<n>\\d++)[)\\]]\\s{0,5}=\\s{0,5}(?<value>-?\\d++)(?=\\s*+(?:[,;.]|$|and\\b|a[(\\[]))",
            FLAGS);
    private static final Pattern RECURRENCE = Pattern.compile("\\b[aA]\\s?[(\\[_]");
    private static final Pattern LIST = Pattern.compile("[\\s(\\[{]*+\\d[\\d\\s,;]*+(?:\\.\\.\\.|…)?[\\s)\\]}.]*+");

    private final StringBuilder text;

    ClaimReader(String pasted) {
        if (pasted.length() > Claim.MAX_LENGTH) {
            throw new UnreadableText(
                    Claim.MAX_LENGTH,
                    "a claim may be " + Claim.MAX_LENGTH + " characters long at most, and this has " + pasted.length()
                            + ".");
        }
        this.text = new StringBuilder(Typing.plain(pasted));
    }

    Claim claim() {
        remove(Pattern.compile("^ {0,3}#.*+", Pattern.MULTILINE));
        boolean labelledFunction = remove(LABEL).stream().anyMatch(label -> label.group(1) != null);
        labelledFunction |= !remove(FUNCTION_NAME).isEmpty();
        remove(CREDIT);
        long numbers = Pattern.compile("\\d+").matcher(text).results().count();
        if (!labelledFunction && numbers > 1 && LIST.matcher(text).matches()) {
            return TermsClaim.read(text.toString());
        }
        OptionalInt from = range();
        Map<Integer, BigInteger> firstValues = new TreeMap<>();
        for (MatchResult value : remove(FIRST_VALUE)) {
            BigInteger other = firstValues.put(bounded(value, 1), new BigInteger(value.group(2)));
            if (other != null && !other.equals(new BigInteger(value.group(2)))) {
                throw new UnreadableText(value.start(), "a(" + value.group(1) + ") is given two different values.");
            }
        }
        trimPunctuation();
        if (!firstValues.isEmpty() || RECURRENCE.matcher(text).find()) {
            Parser parser = new Parser(text.toString(), "a"::equalsIgnoreCase);
            return new RecurrenceClaim(parser, parser.sides(2), from, firstValues);
        }
        Parser parser = new Parser(text.toString(), name -> false);
        return new FunctionClaim(parser, parser.sides(1).get(0), from.orElse(0));
    }

    private OptionalInt range() {
        List<MatchResult> ranges = remove(RANGE);
        if (ranges.size() > 1) {
            throw new UnreadableText(ranges.get(1).start(), "this is a second range for n. Check one claim at a time.");
        }
        return ranges.stream()
                .mapToInt(range -> bounded(range, 3) + (range.group(2).equals(">") ? 1 : 0))
                .findFirst();
    }

    private static int bounded(MatchResult match, int group) {
        BigInteger value = new BigInteger(match.group(group));
        if (value.compareTo(BigInteger.valueOf(Claim.MAX_EXPONENT)) > 0) {
            throw new UnreadableText(match.start(group), "this length may be " + Claim.MAX_EXPONENT + " at most.");
        }
        return value.intValue();
    }

    /** Removes what is left around the formula. Three dots are not a full stop: they stand for missing terms. */
    private void trimPunctuation() {
        int dots = Math.max(text.indexOf("..."), text.indexOf("…"));
        if (dots >= 0) {
            throw new UnreadableText(dots, "a formula must be written out in full, without dots.");
        }
        for (int i = 0; i < text.length() && " \n,;:".indexOf(text.charAt(i)) >= 0; i++) {
            text.setCharAt(i, ' ');
        }
        for (int i = text.length() - 1; i >= 0 && " \n,;.$".indexOf(text.charAt(i)) >= 0; i--) {
            text.setCharAt(i, ' ');
        }
    }

    private List<MatchResult> remove(Pattern pattern) {
        List<MatchResult> found = new ArrayList<>();
        for (Matcher match = pattern.matcher(text.toString()); match.find(); ) {
            found.add(match.toMatchResult());
            text.replace(match.start(), match.end(), " ".repeat(match.end() - match.start()));
        }
        return found;
    }
}
