package staircase.claims;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.expression.Parser;
import staircase.expression.UnreadableText;

/** Reads one claim: its label, its range and first values, and its formula or terms. */
final class ClaimReader {
    private static final String FUNCTION_LABELS = "(?:o\\.?)?g\\.? ?f\\b\\.?|generating function";
    static final String LABELS =
            FUNCTION_LABELS + "|empirical(?:ly)?|conjectur(?:ed|es|al|e)|(?:linear )?recurrence|formula|terms|data";

    private static final Pattern LABEL = pattern("\\G\\s*+(?:(" + FUNCTION_LABELS + ")|" + LABELS + ")\\s*+[:,=]?");
    private static final Pattern FUNCTION_NAME =
            pattern("^[\\s$]*+(?:\\\\\\[)?\\s*+[A-Z](?:_\\{?\\w{1,4}\\}?)?\\([xzqty](?:, ?t)?\\)\\s*+:?=");
    private static final Pattern RANGE = pattern(
            "(?:\\b(?:for|when|if)\\s{1,5}(?:all\\s{1,5})?)?\\(?\\bn\\s{0,5}(>=|≥|\\\\geq?|>)\\s{0,5}(\\d++)(?:\\s{0,5}\\))?+(?=\\s*+(?:[,;:.$]|$|with\\b|and\\b|where\\b))");
    private static final Pattern FIRST_VALUE = pattern(
            "(?:\\b(?:with|and|where)\\s{1,5})?\\ba\\s?[(\\[](\\d++)[)\\]]\\s{0,5}==?\\s{0,5}(-?\\d++)(?=\\s*+(?:[,;.]|$|and\\b|a[(\\[]))");
    private static final Pattern PUNCTUATION = Pattern.compile("^[\\s,;:]++|(?<![\\s,;.$])[\\s,;.$]++$");
    private static final Pattern RECURRENCE = pattern("\\ba\\s?[(\\[_]");
    private static final Pattern SIGNATURE =
            pattern("\\s*+(?:(?:index entries[a-z ,]{0,80}?)?signature:? ?\\(([-\\d, ]++)\\)"
                    + "|LinearRecurrence\\[ ?\\{([-\\d, ]++)}, ?\\{([\\d, ]++)}, ?\\d++ ?])[\\s.]*+");

    private ClaimReader() {}

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** Whether there is more here than labels, a range and first values. */
    static boolean holdsClaim(Paste paste) {
        List.of(LABEL, RANGE, FIRST_VALUE).forEach(paste::strike);
        return paste.text().chars().anyMatch(Character::isLetterOrDigit);
    }

    /** One claim, or two for Mathematica's LinearRecurrence: its signature and its first terms. */
    static List<Claim> read(Paste paste) {
        paste.refuse(
                pattern("\\be\\.?g\\.?f\\b"), "only ordinary generating functions are checked, not exponential ones.");
        boolean function = paste.strike(LABEL).stream().anyMatch(label -> label.group(1) != null);
        function |= !paste.strike(FUNCTION_NAME).isEmpty();
        Matcher signature = SIGNATURE.matcher(paste.text());
        if (signature.matches()) {
            return signature.group(1) != null
                    ? List.of(withSignature(signature.group(1)))
                    : List.of(
                            withSignature(signature.group(2)),
                            TermsClaim.read(signature.group(3) + ", ...", false).orElseThrow());
        }
        return List.of(TermsClaim.read(paste.text(), function).orElseGet(() -> formula(paste)));
    }

    private static Claim withSignature(String factors) {
        List<String> numbers = List.of(factors.split(",", -1));
        return formula(new Paste(IntStream.range(0, numbers.size())
                .mapToObj(i -> "(" + numbers.get(i).strip() + ")*a(n-" + (i + 1) + ")")
                .collect(Collectors.joining("+", "a(n)=", ""))));
    }

    private static Claim formula(Paste paste) {
        paste.refuse(
                pattern("[<≤]|\\bn ?= ?\\d+ ?\\.\\."),
                "a range must read “for n > 4” or “for n >= 5”, with no upper end: the check covers all n.");
        OptionalInt from = range(paste);
        paste.refuse(Pattern.compile("[>≥]"), "a range must end in a plain number, as in “for n > 4”.");
        Map<Integer, BigInteger> firstValues = firstValues(paste);
        paste.refuse(Pattern.compile("\\.\\.\\.|…"), "a formula must be written out in full, without dots.");
        paste.strike(PUNCTUATION);
        if (!firstValues.isEmpty() || RECURRENCE.matcher(paste.text()).find()) {
            return new RecurrenceClaim(
                    new Parser(paste.text().replace("==", "= "), "a"::equalsIgnoreCase), from, firstValues);
        }
        return new FunctionClaim(new Parser(paste.text(), name -> false), from.orElse(0));
    }

    private static OptionalInt range(Paste paste) {
        List<MatchResult> ranges = paste.strike(RANGE);
        if (ranges.size() > 1) {
            throw new UnreadableText(
                    ranges.get(1).start(), "this is a second range for n. Put each claim on a line of its own.");
        }
        return ranges.stream()
                .mapToInt(range -> length(range, 2) + (range.group(1).equals(">") ? 1 : 0))
                .findFirst();
    }

    private static Map<Integer, BigInteger> firstValues(Paste paste) {
        NavigableMap<Integer, BigInteger> values = new TreeMap<>();
        List<MatchResult> given = paste.strike(FIRST_VALUE);
        for (MatchResult value : given) {
            if (values.put(length(value, 1), new BigInteger(value.group(2))) != null) {
                throw new UnreadableText(value.start(), "a(" + value.group(1) + ") is given twice.");
            }
        }
        if (!values.isEmpty() && values.lastKey() - values.firstKey() >= values.size()) {
            throw new UnreadableText(given.get(0).start(), "the first values must follow one another, with no gap.");
        }
        return values;
    }

    private static int length(MatchResult match, int group) {
        BigInteger value = new BigInteger(match.group(group));
        if (value.compareTo(BigInteger.valueOf(ClaimLimits.MAX_EXPONENT)) > 0) {
            throw new UnreadableText(
                    match.start(group), "this length may be " + ClaimLimits.MAX_EXPONENT + " at most.");
        }
        return value.intValue();
    }
}
