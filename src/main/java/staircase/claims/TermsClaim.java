package staircase.claims;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import staircase.algebra.Decimal;
import staircase.algebra.Fraction;
import staircase.expression.Expr;
import staircase.words.Counts;
import staircase.words.Words;
import staircase.work.Plan;

/** A list of terms, which can be refuted but never proved. The first is numbered {@code first}. */
record TermsClaim(List<BigInteger> terms, int first) implements Claim {
    private static final int MAX_SHIFT = 8;

    /** A shift, or a fault in the first terms, is reported only if so many terms then agree. */
    private static final int ENOUGH = 3;

    /** Numbers between any separators, or the lines "n a(n)" of a b-file. */
    static TermsClaim read(String text) {
        List<BigInteger> numbers = Pattern.compile("\\d+")
                .matcher(text)
                .results()
                .map(match -> new BigInteger(match.group()))
                .toList();
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        boolean numbered = lines.size() > 1
                && lines.stream().allMatch(line -> line.strip().matches("\\d{1,3}[ ,;]+\\d+|\\d{4} +\\d+"))
                && numbers.get(0).bitLength() < 10
                && IntStream.range(0, lines.size())
                        .allMatch(i ->
                                numbers.get(2 * i).intValue() == numbers.get(0).intValue() + i);
        return numbered
                ? new TermsClaim(
                        IntStream.range(0, lines.size())
                                .mapToObj(i -> numbers.get(2 * i + 1))
                                .toList(),
                        numbers.get(0).intValue())
                : new TermsClaim(numbers, 0);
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
