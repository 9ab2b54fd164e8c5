package staircase.words.rule;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How the visitor writes the letters, and which of them may start and end a linear word.
 *
 * @param first the number of the alphabet's first letter, 0 or 1
 * @param names one character for each letter, or empty if letters are written as their numbers
 */
public record Lettering(long first, IntegerSet starts, IntegerSet ends, String names) {
    public static final Lettering PLAIN = from(1);

    public Lettering(long first, IntegerSet starts, IntegerSet ends) {
        this(first, starts, ends, "");
    }

    public static Lettering from(long first) {
        return new Lettering(first, IntegerSet.ALL, IntegerSet.ALL);
    }

    public boolean isNamed() {
        return !names.isEmpty();
    }

    public boolean hasDigitsAsNames() {
        return isNamed() && names.chars().allMatch(Character::isDigit);
    }

    /** What rules take a letter from 0 to be: its number, or if every name is a digit, that digit. */
    public long value(long letter) {
        return hasDigitsAsNames() ? names.charAt((int) letter) - '0' : letter + first;
    }

    public Lettering named(String others) {
        return new Lettering(first, starts, ends, others);
    }

    /** Whether an alphabet of this size has a letter for each end. */
    public boolean fits(long k) {
        return !on(k).starts().isEmpty() && !on(k).ends().isEmpty();
    }

    /** With only the ends that limit words over k letters, and only the letters of that alphabet. */
    public Lettering within(long k) {
        return new Lettering(first, within(starts, k), within(ends, k), names);
    }

    /** An end with no letter of this alphabet stays as it was asked for, to explain why there is no word. */
    private IntegerSet within(IntegerSet end, long k) {
        IntegerSet present = end.within(first, first + k - 1);
        return present.size() == k ? IntegerSet.ALL : present.isEmpty() ? end : present;
    }

    public Ends on(long k) {
        return new Ends(
                k, starts.shifted(-first).within(0, k - 1), ends.shifted(-first).within(0, k - 1));
    }

    /** A letter from 0, as the visitor writes it. */
    public String symbol(long letter) {
        return isNamed() ? String.valueOf(names.charAt((int) letter)) : Long.toString(letter + first);
    }

    /** Whether each of k letters is one character, so that they need nothing between them. */
    public boolean isCompact(long k) {
        return isNamed() || first + k <= 10;
    }

    /** Blocks as the visitor writes them: 121 or H?T, or 10-2 if the alphabet has a letter above 9. */
    public List<String> written(List<List<Long>> blocks, long k) {
        boolean compact = isCompact(
                blocks.stream().flatMap(List::stream).map(letter -> letter + 1).reduce(k, Math::max));
        return blocks.stream()
                .map(block -> block.stream()
                        .map(letter -> letter == Blocks.WILDCARD ? "?" : symbol(letter))
                        .collect(Collectors.joining(compact ? "" : "-")))
                .map(block -> !compact && block.length() > 1 && !block.contains("-") ? block + "-" : block)
                .toList();
    }

    /** The names of some numbered letters. */
    public List<String> namesOf(IntegerSet letters) {
        return IntStream.range(0, names.length())
                .filter(letter -> letters.contains(letter + first))
                .mapToObj(this::symbol)
                .toList();
    }
}
