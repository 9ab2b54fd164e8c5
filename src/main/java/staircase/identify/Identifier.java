package staircase.identify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.identify.Candidates.Candidate;
import staircase.identify.Candidates.Proposal;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.words.Counts;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.PairFormulas;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Unit;

/** Finds the words that some terms count. Every match is confirmed by exact counts. */
public final class Identifier {
    public static final int FEWEST_TERMS = 4;

    public static final int MOST_MATCHES = 8;

    /** A list of so many terms is still recognised if one of them is wrong. */
    static final int FEWEST_WITH_SLIP = 8;

    /** Terms such as 0, 0, 0, 0 fit thousands of candidates, and only the first so many are counted exactly. */
    private static final int MOST_TRIED = 120;

    /** Candidates with the same first counts are nearly always one sequence, so a few of them are enough. */
    private static final int MOST_ALIKE = 3;

    /** A candidate must get this many terms right before a long list is counted in full. */
    private static final int SHORT = 40;

    /** What the confirmation of one long list may cost; past it, fewer terms are compared, and the match says so. */
    private static final Cost CONFIRMING = Cost.of(1, 15e6);

    private static final int LONGEST_ROW = 300;

    private static final Comparator<Candidate> BEST = Comparator.comparing(
                    (Candidate candidate) -> StoredCounts.isUnlisted(candidate.words()))
            .thenComparing(candidate -> candidate.otherConvention() > 0)
            .thenComparing(Candidate::words, SearchSpace.SIMPLEST)
            .thenComparingInt(Candidate::otherConvention)
            .thenComparingInt(Candidate::firstLength);

    private Identifier() {}

    /** Matches with no term set aside come first, and then the simplest; but unlisted blocks and grids come last, before the kings. If there is none, the best near match is given. */
    public static Plan<List<Match>> search(List<DecimalInteger> terms) {
        Cost proposing = Unit.MODULAR_STEP.times(1.5e8).plus(Unit.heap(1, 6e6));
        Comparator<Match> best = Comparator.comparing(
                match -> new Candidate(match.words(), match.firstLength(), match.otherConvention()), BEST);
        return new Plan<>(terms.size() > SHORT ? proposing.plus(CONFIRMING) : proposing, () -> {
            List<Proposal> proposals = Candidates.fitting(terms);
            List<Match> found = sequences(proposals.stream().filter(one -> !one.hasSlip()), terms);
            Stream<Match> ofWords = Stream.concat(found.stream(), rows(terms).stream())
                    .filter(match -> match.slip().isEmpty())
                    .sorted(best);
            List<Match> exact = Stream.concat(ofWords, KingsSearch.matches(terms))
                    .limit(MOST_MATCHES)
                    .toList();
            if (!exact.isEmpty()) {
                return exact;
            }
            List<Match> near = found.isEmpty() ? sequences(proposals.stream().filter(Proposal::hasSlip), terms) : found;
            return near.stream().limit(1).toList();
        });
    }

    private static List<Match> sequences(Stream<Proposal> proposals, List<DecimalInteger> terms) {
        // Unlisted blocks and grids come last, so one that fits every term would be hidden behind a looser match.
        record Likeness(List<Long> counts, boolean unlistedAndExact) {}
        Map<Likeness, List<Candidate>> alike = proposals
                .sorted(Comparator.comparing(Proposal::candidate, BEST))
                .collect(Collectors.groupingBy(
                        one -> new Likeness(
                                one.counts(),
                                one.candidate().otherConvention() == 0
                                        && StoredCounts.isUnlisted(
                                                one.candidate().words())),
                        LinkedHashMap::new,
                        Collectors.mapping(Proposal::candidate, Collectors.toList())));
        List<Match> matches = new ArrayList<>();
        Iterator<List<Candidate>> groups =
                alike.values().stream().limit(MOST_TRIED).iterator();
        while (groups.hasNext() && matches.size() < MOST_MATCHES) {
            List<Candidate> group = groups.next();
            group.stream()
                    .limit(MOST_ALIKE)
                    .flatMap(candidate -> confirmed(candidate, terms, group).stream())
                    .findFirst()
                    .ifPresent(matches::add);
        }
        return matches;
    }

    private static Optional<Match> confirmed(Candidate candidate, List<DecimalInteger> terms, List<Candidate> alike) {
        Engine engine = Engine.of(candidate.words());
        int compared = terms.size();
        while (compared > SHORT && !counts(engine, candidate, compared).cost().fits(CONFIRMING)) {
            compared = Math.max(SHORT, compared / 2);
        }
        int allowed = terms.size() >= FEWEST_WITH_SLIP ? 1 : 0;
        List<Match.Slip> slips = slips(engine, candidate, terms, Math.min(SHORT, compared));
        if (slips.size() <= allowed && compared > SHORT) {
            slips = slips(engine, candidate, terms, compared);
        }
        if (slips.size() > allowed) {
            return Optional.empty();
        }
        Words words = candidate.words();
        int aside = candidate.otherConvention();
        List<String> entries = entries(engine, alike);
        return Optional.of(new Match(
                plainest(words),
                candidate.firstLength(),
                Match.Kind.SEQUENCE,
                aside,
                compared - aside - slips.size(),
                entries,
                slips.stream().findFirst()));
    }

    private static Plan<List<DecimalInteger>> counts(Engine engine, Candidate candidate, int terms) {
        return engine.sequence(candidate.firstLength() + terms - 1L);
    }

    private static List<Match.Slip> slips(Engine engine, Candidate candidate, List<DecimalInteger> terms, int count) {
        List<DecimalInteger> counts = counts(engine, candidate, count).run();
        return IntStream.range(candidate.otherConvention(), count)
                .mapToObj(place -> new Match.Slip(place, terms.get(place), counts.get(candidate.firstLength() + place)))
                .filter(one -> !one.given().equals(one.count()))
                .toList();
    }

    /** Where every pair is close, the staircase words are simply all words. */
    private static Words plainest(Words words) {
        boolean everyWord = PairFormulas.answer(words)
                && words.family() == Family.STAIRCASE
                && words.rule().equals(Rule.within(words.k() - 1));
        return everyWord
                ? new Words(words.k(), Rule.within(1), words.shape(), Family.ALL, 0, words.lettering())
                : words;
    }

    /** Those of these words, and of any other words that have the same counts as far as a long list goes. */
    private static List<String> entries(Engine engine, List<Candidate> alike) {
        return alike.stream()
                .map(Candidate::words)
                .distinct()
                .limit(MOST_TRIED)
                .flatMap(other -> Catalogue.listing(other).stream())
                .distinct()
                .filter(entry -> entry.words().equals(engine.words())
                        || Counts.sequence(entry.words(), SHORT)
                                .run()
                                .equals(engine.sequence(SHORT).run()))
                .map(Listing::number)
                .toList();
    }

    /** A row adds up to the number of all words, which leaves one alphabet at most for each shape. */
    private static List<Match> rows(List<DecimalInteger> terms) {
        if (terms.size() > LONGEST_ROW) {
            return List.of();
        }
        DecimalInteger total = DecimalInteger.sum(terms);
        List<Match> matches = new ArrayList<>();
        for (Shape shape : Shape.values()) {
            int n = terms.size() - (int) shape.pairs(1);
            for (int k = 1; k <= SearchSpace.SMALL; k++) {
                double excess = n * Math.log10(k) - total.log10();
                if (excess > -0.1 && excess < Math.log10(4.0 * n)) {
                    row(k, shape, n, terms, total).ifPresent(matches::add);
                }
            }
        }
        return matches;
    }

    /** The last entry of a row counts the staircase words, and is much quicker to find than the row. */
    private static Optional<Match> row(int k, Shape shape, int n, List<DecimalInteger> terms, DecimalInteger total) {
        Map<Lettering, Boolean> addsUp = new HashMap<>();
        return SearchSpace.rules(k).stream()
                .flatMap(rule -> Stream.concat(
                                Stream.of(Lettering.PLAIN),
                                shape == Shape.LINEAR ? SearchSpace.noLeadingZero(k, rule).stream() : Stream.empty())
                        .map(letters -> new Words(k, rule, shape, Family.ALL, 0, letters)))
                .filter(words -> words.shape() != Shape.BRACELET || words.isSymmetric())
                .filter(words -> addsUp.computeIfAbsent(
                        words.lettering(), unused -> Counts.term(words, n).run().equals(total)))
                .sorted(SearchSpace.SIMPLEST)
                .filter(words -> Counts.term(words.withFamily(Family.STAIRCASE, 0), n)
                        .run()
                        .equals(terms.get(terms.size() - 1)))
                .filter(words -> Counts.row(words, n).run().counts().equals(terms))
                .findFirst()
                .map(words -> new Match(words, n, Match.Kind.ROW, 0, terms.size(), List.of(), Optional.empty()));
    }
}
