package staircase.identify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import staircase.algebra.Decimal;
import staircase.oeis.Catalogue;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.work.Parallel;

/** Goes through the search space with the sieve, and keeps the words whose first counts could be the terms. */
final class Candidates {
    /** Words that may fit from this length on, apart from so many first terms. */
    record Candidate(Words words, int firstLength, int otherConvention) {}

    /** The sieve's counts, to tell which candidates may be the same sequence: without lengths 0 and 1, where conventions differ. */
    record Proposal(Candidate candidate, List<Long> counts) {}

    private static final int CONVENTIONS = 2;

    private final long[] terms;
    private final List<Proposal> found = new ArrayList<>();

    /** The terms before any final zeros. Those zeros are too little evidence to set a first term aside. */
    private final int telling;

    private Candidates(long[] terms) {
        this.terms = terms;
        this.telling = IntStream.range(0, terms.length)
                        .filter(i -> terms[i] != 0)
                        .max()
                        .orElse(-1)
                + 1;
    }

    static List<Proposal> fitting(List<Decimal> terms) {
        BigInteger wrap = BigInteger.ONE.shiftLeft(64);
        long[] wrapped = terms.stream()
                .limit(FirstCounts.LAST + CONVENTIONS + 1L)
                .mapToLong(term -> term.mod(wrap).longValue())
                .toArray();
        List<List<Proposal>> parts = Parallel.map(SearchSpace.LARGE + 1, k -> {
            Candidates candidates = new Candidates(wrapped);
            if (k == 0) {
                Catalogue.ENTRIES.forEach(entry -> candidates.tryEntry(entry.words()));
            } else {
                SearchSpace.rules(k).forEach(rule -> candidates.tryRule(k, rule));
            }
            return candidates.found;
        });
        return parts.stream().flatMap(List::stream).toList();
    }

    /** The bands with free ends are all tried anyway. */
    private void tryEntry(Words words) {
        if (words.rule().band().isEmpty() || !words.lettering().equals(Lettering.PLAIN)) {
            FirstCounts sieve = new FirstCounts(words, words.family() == Family.STAIRCASE, 0);
            Lettering letters = words.lettering();
            consider(
                    sieve.counts(
                            words.shape(),
                            0,
                            sieve.mask(letters.starts().shifted(-1)),
                            sieve.mask(letters.ends().shifted(-1))),
                    () -> words);
        }
    }

    private void tryRule(int k, Rule rule) {
        Words all = new Words(k, rule, Shape.LINEAR, Family.ALL, 0, Lettering.PLAIN);
        int mostPairs = k <= SearchSpace.SMALL ? SearchSpace.MOST_PAIRS : 0;
        for (Family none : List.of(Family.STAIRCASE, Family.HERTZSPRUNG)) {
            FirstCounts sieve = new FirstCounts(all, none == Family.STAIRCASE, mostPairs);
            long any = sieve.mask(IntegerSet.ALL);
            for (int m = 0; m <= mostPairs; m++) {
                int pairs = m;
                Family family = family(none, m);
                for (Shape shape : Shape.values()) {
                    if (shape != Shape.BRACELET || rule.kind() != Rule.Kind.STEP) {
                        consider(
                                sieve.counts(shape, m, any, any),
                                () -> new Words(k, rule, shape, family, pairs, Lettering.PLAIN));
                    }
                }
            }
            for (Lettering letters : SearchSpace.noLeadingZero(k, rule)) {
                Words digits = new Words(k, rule, Shape.LINEAR, Family.ALL, 0, letters);
                boolean sameMatrix = letters.first() == 1 || !rule.kind().dependsOnNumbering();
                FirstCounts its = sameMatrix ? sieve : new FirstCounts(digits, none == Family.STAIRCASE, mostPairs);
                for (int m = 0; m <= mostPairs; m++) {
                    int pairs = m;
                    consider(
                            its.counts(Shape.LINEAR, m, any - 1, any),
                            () -> digits.withFamily(family(none, pairs), pairs));
                }
            }
        }
    }

    /** The words with m of the pairs that this family has none of. */
    private static Family family(Family none, int m) {
        Family some = none == Family.STAIRCASE ? Family.JUMPS : Family.CLOSE;
        return m == 0 ? none : some;
    }

    private void consider(long[] counts, Supplier<Words> words) {
        for (int first = -CONVENTIONS; first <= SearchSpace.LATEST_START; first++) {
            if (counts[first + CONVENTIONS + 1]
                    != FirstCounts.scaled(terms[CONVENTIONS + 1], first + CONVENTIONS + 1)) {
                continue;
            }
            int right = Math.min(terms.length, FirstCounts.LAST + 1 - first);
            while (right > 0
                    && first + right > 0
                    && counts[first + right - 1] == FirstCounts.scaled(terms[right - 1], first + right - 1)) {
                right--;
            }
            if (right == 0 || (right <= CONVENTIONS && telling - right >= Identifier.FEWEST_TERMS)) {

                found.add(new Proposal(
                        new Candidate(words.get(), first, right),
                        Arrays.stream(counts).skip(CONVENTIONS).boxed().toList()));
            }
        }
    }
}
