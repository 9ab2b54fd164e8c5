package staircase.claims;

import static staircase.claims.ClaimLimits.MAX_SHIFT;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.expression.Expr;
import staircase.expression.UnreadableText;
import staircase.words.Counts;
import staircase.words.Words;
import staircase.work.Plan;

/** A list of terms, which can be refuted but never proved. The first is numbered {@code first}. */
record TermsClaim(List<BigInteger> terms, int first) implements Claim {

    /** A shift, or a fault in the first terms, is reported only if so many terms then agree. */
    private static final int ENOUGH = 3;

    private static final Pattern LIST = Pattern.compile("[\\s(\\[{]*+\\d[\\d\\s,;]*+(\\.\\.\\.|…)?[\\s)\\]}.]*+");
    private static final Pattern NUMBERED = Pattern.compile("\\s*+(\\d{1,6})[ ,;]++(\\d++)\\s*+");
    /** A comma that cannot mark thousands. Without one, in a list spaced like 502, 1,436, the tight commas do. */
    private static final Pattern TIGHT_COMMA = Pattern.compile("\\d{4},\\d|,(?!\\d{3}\\b)\\d");

    private static final Pattern MONOMIAL =
            Pattern.compile("\\G\\s*+(?=[\\dxz])(\\d++)?(?: ?\\*? ?([xz])(?:\\^(\\d{1,3}))?)?\\s*+\\+");
    private static final Pattern TAIL = Pattern.compile("\\s*+(?:O\\([xz]\\^\\d++\\)|\\.\\.\\.|…)[\\s.]*+");

    /**
     * Numbers between separators, the lines "n a(n)" of a b-file, or the start of a series; nothing for other text. One
     * number alone, or any under the label of a function, is a function.
     */
    static Optional<Claim> read(String text, boolean labelledFunction) {
        Matcher list = LIST.matcher(text);
        if (labelledFunction || !list.matches()) {
            return series(text);
        }
        List<BigInteger> numbers = Pattern.compile(
                        text.contains(", ") && !TIGHT_COMMA.matcher(text).find() ? "\\d++(?:,\\d{3})*+" : "\\d+")
                .matcher(text)
                .results()
                .map(match -> new BigInteger(match.group().replace(",", "")))
                .toList();
        List<String> lines = text.lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .toList();
        if (lines.size() < 2
                || numbers.size() != 2 * lines.size()
                || !lines.stream().allMatch(NUMBERED.asMatchPredicate())) {
            return numbers.size() > 1 || list.group(1) != null
                    ? Optional.of(new TermsClaim(numbers, 0))
                    : Optional.empty();
        }
        int first = numbers.get(0).intValue();
        for (int i = 0; i < lines.size(); i++) {
            if (numbers.get(2 * i).intValue() != first + i) {
                throw new UnreadableText(
                        text.indexOf(lines.get(i)),
                        "two columns are read as a b-file, whose indices must count up by 1. End the lines of a plain list with commas.");
            }
        }
        return Optional.of(new TermsClaim(
                IntStream.range(0, lines.size())
                        .mapToObj(i -> numbers.get(2 * i + 1))
                        .toList(),
                first));
    }

    /** 1 + 8*x + 22*x^2 + O(x^3), in rising powers. */
    private static Optional<Claim> series(String text) {
        List<BigInteger> terms = new ArrayList<>();
        int end = 0;
        for (MatchResult term : MONOMIAL.matcher(text).results().toList()) {
            int power = term.group(2) == null ? 0 : term.group(3) == null ? 1 : Integer.parseInt(term.group(3));
            if (power < terms.size()) {
                return Optional.empty();
            }
            terms.addAll(Collections.nCopies(power - terms.size(), BigInteger.ZERO));
            terms.add(term.group(1) == null ? BigInteger.ONE : new BigInteger(term.group(1)));
            end = term.end();
        }
        return end > 0 && TAIL.matcher(text.substring(end)).matches()
                ? Optional.of(new TermsClaim(terms, 0))
                : Optional.empty();
    }

    @Override
    public String conditions() {
        return "a list of " + terms.size() + (terms.size() == 1 ? " term" : " terms") + ", numbered from " + first;
    }

    @Override
    public List<Expr> sides() {
        return List.of();
    }

    @Override
    public Plan<Verdict> check(Words words) {
        return Counts.sequence(words, (long) first + terms.size() + MAX_SHIFT).map(this::compare);
    }

    private Verdict compare(List<Decimal> counts) {
        List<Decimal> claimed = terms.stream().map(Decimal::of).toList();
        // For each shift, the nearest first, which terms are wrong. A term before length 0 is.
        Map<Integer, List<Integer>> wrong = new LinkedHashMap<>();
        IntStream.rangeClosed(0, 2 * MAX_SHIFT)
                .map(i -> i % 2 == 0 ? -i / 2 : (i + 1) / 2)
                .forEach(shift -> wrong.put(
                        shift,
                        IntStream.range(0, claimed.size())
                                .filter(i ->
                                        first + i + shift < 0 || !claimed.get(i).equals(counts.get(first + i + shift)))
                                .boxed()
                                .toList()));
        Map.Entry<Integer, List<Integer>> best = wrong.entrySet().stream()
                .filter(entry -> entry.getKey() == 0
                        || entry.getValue().isEmpty()
                        || terms.size() - entry.getValue().size() >= ENOUGH)
                .min(Comparator.comparingInt(entry -> entry.getValue().size()))
                .orElseThrow();
        int shift = best.getKey();
        List<Integer> faults = best.getValue();
        if (faults.isEmpty()) {
            Optional<Verdict.Alignment> shifted =
                    Optional.of(new Verdict.Alignment(shift, first)).filter(a -> shift != 0);
            return new Verdict(Verdict.Kind.AGREES, first + shift + terms.size() - 1L, Optional.empty(), shifted);
        }
        int rightFrom = faults.get(faults.size() - 1) + 1;
        boolean onlyAtStart = rightFrom <= MAX_SHIFT && terms.size() - rightFrom >= Math.max(ENOUGH, rightFrom);
        // A list that starts too early, or badly, fails as it stands; a slip further on is located under the shift.
        int applied = onlyAtStart || first + shift < 0 ? 0 : shift;
        int at = Objects.requireNonNull(wrong.get(applied)).get(0);
        return Verdict.refuted(
                (long) first + at + applied,
                Fraction.of(counts.get(first + at + applied).toBigInteger()),
                Fraction.of(terms.get(at)),
                Optional.of(new Verdict.Alignment(shift, (long) first + rightFrom))
                        .filter(a -> onlyAtStart));
    }
}
