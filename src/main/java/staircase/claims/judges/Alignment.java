package staircase.claims.judges;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import staircase.claims.values.ClaimLimits;

/**
 * How a claim lines up with the true terms: from an index on, and apart from its slips, its term n is the true term
 * n + shift. Lists, proved formulas and tested formulas are all aligned by {@link #best}.
 *
 * @param from the terms before this index have nothing to compare with, or follow another convention
 * @param slips the later indices at which a list is wrong
 */
public record Alignment(int shift, long from, List<Integer> slips) {
    /** So many first terms of a claim may follow another convention. */
    public static final int FIRST_TERMS = 8;

    /** A list needs so many right terms before anything in it is set aside. */
    private static final int ENOUGH = 3;

    /** A list whose first so many terms are right under some shift is taken to be numbered so. */
    private static final int RIGHT_START = 3;

    Alignment(int shift, long from) {
        this(shift, from, List.of());
    }

    /** Of the alignments under each shift, the one that leaves out the fewest terms, and then the one with the least shift. */
    static Optional<Alignment> best(IntFunction<Optional<Alignment>> underShift) {
        return IntStream.rangeClosed(-ClaimLimits.MAX_SHIFT, ClaimLimits.MAX_SHIFT)
                .boxed()
                .flatMap(shift -> underShift.apply(shift).stream())
                .min(Comparator.comparingLong((Alignment one) -> one.from + one.slips.size())
                        .thenComparingInt(one -> Math.abs(one.shift))
                        .thenComparingInt(one -> -one.shift));
    }

    /**
     * The best alignment of a list among those that pass the test. One under which the list starts right comes before any
     * other that is not perfect: after an omitted or doubled term, a shift would fit more terms and blame the first ones.
     */
    public static <T> Optional<Alignment> bestOfList(
            List<T> terms, int first, List<T> truth, int lowest, Predicate<Alignment> test) {
        IntFunction<Optional<Alignment>> underShift =
                shift -> ofList(terms, first, shift, truth, lowest).filter(test);
        Predicate<Alignment> isPerfect = fit -> fit.from == first && fit.slips.isEmpty();
        Predicate<Alignment> startsRight =
                fit -> fit.from == first && fit.slips.stream().allMatch(n -> n >= first + RIGHT_START);
        return best(shift -> underShift.apply(shift).filter(isPerfect))
                .or(() -> underShift.apply(0).filter(startsRight))
                .or(() -> best(shift -> underShift.apply(shift).filter(startsRight)))
                .or(() -> best(underShift));
    }

    /**
     * A list under one shift, if enough of its terms are right.
     *
     * @param first the index of its first term
     * @param truth the true terms by index, of which those below {@code lowest} do not exist
     */
    static <T> Optional<Alignment> ofList(List<T> terms, int first, int shift, List<T> truth, int lowest) {
        int end = first + terms.size();
        IntPredicate isRight = n -> n + shift >= lowest && terms.get(n - first).equals(truth.get(n + shift));
        List<Integer> wrong =
                IntStream.range(first, end).filter(isRight.negate()).boxed().toList();
        int right = terms.size() - wrong.size();
        if (!wrong.isEmpty() && right < ENOUGH && (shift != 0 || right <= wrong.size())) {
            return Optional.empty();
        }
        int firstRight = IntStream.range(first, end).filter(isRight).findFirst().orElse(first);
        int from = areFirstTerms(firstRight - first, right) ? firstRight : first;
        List<Integer> slips = wrong.stream().filter(n -> n >= from).toList();
        return from + shift < lowest ? Optional.empty() : Optional.of(new Alignment(shift, from, slips));
    }

    private static boolean areFirstTerms(int setAside, int right) {
        return setAside == 0 || (setAside <= FIRST_TERMS && right >= Math.max(ENOUGH, setAside));
    }

    /** For a list with so many terms from an index on: where it is right to its end, if only its first terms are not. */
    Optional<Alignment> afterFirstTerms(int first, int size) {
        int rightFrom = slips.isEmpty() ? (int) from : slips.get(slips.size() - 1) + 1;
        return areFirstTerms(rightFrom - first, first + size - rightFrom)
                ? Optional.of(new Alignment(shift, rightFrom))
                : Optional.empty();
    }
}
