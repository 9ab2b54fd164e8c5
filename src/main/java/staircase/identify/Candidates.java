package staircase.identify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.sequence.Numbering;
import staircase.words.Family;
import staircase.words.PairFormulas;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.words.walks.Pair;
import staircase.work.Parallel;

/** Goes through the search space  and keeps the words whose first counts could be the terms. */
final class Candidates {
    /** Words that may fit from this length on, apart from so many first terms. */
    record Candidate(Words words, int firstLength, int otherConvention) {}

    /** Its first counts, to tell which candidates may be the same sequence: without lengths 0 and 1, where conventions differ. */
    record Proposal(Candidate candidate, List<Long> counts, boolean hasSlip) {}

    private static final int CONVENTIONS = 2;

    private final List<DecimalInteger> exact;
    private final long[] terms;
    private final List<Proposal> found = new ArrayList<>();

    /** The terms before any final zeros. Those zeros are too little evidence to set a first term aside. */
    private final int telling;

    /** The zeros before the first other term. They fit thousands of words, so a candidate must get past them. */
    private final int leadingZeros;

    /** Terms with only two values fit so many words that the wider search would tell nothing. */
    private final boolean isVaried;

    private Candidates(List<DecimalInteger> exact, long[] terms) {
        this.exact = exact;
        this.terms = terms;
        this.leadingZeros =
                (int) Arrays.stream(terms).takeWhile(term -> term == 0).count() % terms.length;
        this.isVaried = Arrays.stream(terms).distinct().count() > 2;
        this.telling = IntStream.range(0, terms.length)
                        .filter(i -> terms[i] != 0)
                        .max()
                        .orElse(-1)
                + 1;
    }

    static List<Proposal> fitting(List<DecimalInteger> terms) {
        long[] residues = terms.stream()
                .limit(FirstCounts.LAST + CONVENTIONS + 1L)
                .mapToLong(FirstCounts::residue)
                .toArray();
        List<List<Proposal>> parts = Parallel.map(SearchSpace.LARGE + 1, k -> {
            Candidates candidates = new Candidates(terms, residues);
            if (k == 0) {
                Catalogue.entries().forEach(candidates::tryEntry);
                if (candidates.isVaried) {
                    StoredCounts.UNLISTED.forEach((words, counts) -> candidates.consider(counts, () -> words));
                }
            } else {
                SearchSpace.rules(k).forEach(rule -> candidates.tryRule(k, rule));
                if (candidates.isVaried) {
                    SearchSpace.matrices(k).forEach(rule -> candidates.tryRule(k, rule));
                }
            }
            return candidates.found;
        });
        return parts.stream().flatMap(List::stream).toList();
    }

    /** The bands with free ends are all tried anyway. */
    private void tryEntry(Listing entry) {
        Words words = entry.words();
        if (!PairFormulas.answer(words)) {
            consider(StoredCounts.of(entry), () -> words);
        } else if (words.rule().band().isEmpty() || !words.lettering().equals(Lettering.PLAIN)) {
            FirstCounts counts = new FirstCounts(
                    words.rule().on(words.k(), 1), words.family() == Family.STAIRCASE ? Pair.JUMP : Pair.CLOSE, 0);
            consider(counts.of(words.shape(), 0, words.lettering().on(words.k())), () -> words);
        }
    }

    private void tryRule(int k, Rule rule) {
        int mostPairs = k <= SearchSpace.SMALL ? SearchSpace.MOST_PAIRS : 0;
        Closeness close = rule.on(k, 1);

        List<Lettering> ends = Stream.concat(
                        SearchSpace.noLeadingZero(k, rule).stream(),
                        isVaried ? SearchSpace.fixedEnds(k, rule).stream() : Stream.empty())
                .toList();
        for (Pair counted : Pair.values()) {
            FirstCounts counts = new FirstCounts(close, counted, mostPairs);
            for (Shape shape : Shape.values()) {
                if (shape != Shape.BRACELET || close.isSymmetric()) {
                    tryFamilies(counts, new Words(k, rule, shape, Family.ALL, 0, Lettering.PLAIN));
                }
            }
            for (Lettering letters : ends) {
                boolean sameMatrix = letters.first() == 1 || !rule.kind().dependsOnNumbering();
                FirstCounts its = sameMatrix ? counts : new FirstCounts(rule.on(k, 0), counted, mostPairs);
                tryFamilies(its, new Words(k, rule, Shape.LINEAR, Family.ALL, 0, letters));
            }
        }
    }

    private void tryFamilies(FirstCounts counts, Words all) {
        Ends ends = all.lettering().on(all.k());
        for (int m = 0; m <= counts.mostPairs(); m++) {
            int pairs = m;
            consider(counts.of(all.shape(), m, ends), () -> all.withFamily(family(counts.counted(), pairs), pairs));
        }
    }

    private static Family family(Pair counted, int m) {
        if (counted == Pair.JUMP) {
            return m == 0 ? Family.STAIRCASE : Family.JUMPS;
        }
        return m == 0 ? Family.HERTZSPRUNG : Family.CLOSE;
    }

    private void consider(long[] counts, Supplier<Words> words) {
        for (int first = -CONVENTIONS;
                first <= Math.min(SearchSpace.LATEST_START, FirstCounts.LAST - leadingZeros);
                first++) {
            int end = Math.min(terms.length, FirstCounts.LAST + 1 - first);
            int right = agreeingFrom(counts, first, end);
            boolean hasSlip = right > CONVENTIONS && isVaried && end >= Identifier.FEWEST_WITH_SLIP;
            right = hasSlip ? agreeingFrom(counts, first, right - 1) : right;
            if (right == 0 || (right <= CONVENTIONS && telling - right >= Identifier.FEWEST_TERMS)) {
                Words these = words.get();
                int aside = byConvention(these, first, right);
                // Any other first term that is not the count is simply wrong.
                int wrong = wrongTerms(counts, first, aside, right) + (hasSlip ? 1 : 0);
                if (first + aside >= 0 && wrong <= (isVaried && end >= Identifier.FEWEST_WITH_SLIP ? 1 : 0)) {
                    found.add(new Proposal(
                            new Candidate(these, first, aside),
                            Arrays.stream(counts).skip(CONVENTIONS).boxed().toList(),
                            wrong > 0));
                }
            }
        }
    }

    /** How many of the first terms, up to so many, are what a convention or a listed entry has in the place of a count. */
    private int byConvention(Words words, int first, int most) {
        IntPredicate isConvention = place -> Numbering.isConvention(words, first + place, exact.get(place))
                || Catalogue.listing(words).stream()
                        .anyMatch(entry -> entry.numbering().listsEarlier(first + place, exact.get(place)));
        return (int) IntStream.range(0, most).takeWhile(isConvention).count();
    }

    private int wrongTerms(long[] counts, int first, int from, int to) {
        return (int) IntStream.range(from, to)
                .filter(place -> first + place < 0 || counts[first + place] != terms[place])
                .count();
    }

    /** The least place from which the terms before {@code end} are the counts, if the first term has this length. */
    private int agreeingFrom(long[] counts, int first, int end) {
        int from = end;
        while (from > 0 && first + from > 0 && counts[first + from - 1] == terms[from - 1]) {
            from--;
        }
        return from;
    }
}
