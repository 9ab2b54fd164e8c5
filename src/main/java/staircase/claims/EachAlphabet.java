package staircase.claims;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.claims.judges.Verdict;
import staircase.paste.Paste;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.words.statistic.ValueRange;
import staircase.work.Cost;
import staircase.work.Plan;

/** Judges a paste for each alphabet size in a range, and joins the reports into one. */
public final class EachAlphabet {
    private EachAlphabet() {}

    /** The sequences are the same words, by rising k. */
    public static Plan<Report> check(Paste paste, List<CountedSequence> sequences) {
        List<Plan<Report>> plans = sequences.stream()
                .map(sequence -> Checker.check(paste, sequence, Numbering.BY_LENGTH, sequences.size()))
                .toList();
        if (paste.offset().isPresent()) {
            return Plan.refused("A paste with an offset is about one sequence, so it is checked for one k only.");
        }
        Cost cost = plans.stream().map(Plan::cost).reduce(Cost.NONE, Cost::andThen);
        return new Plan<>(cost, () -> joined(plans.stream().map(Plan::run).toList()));
    }

    private static Report joined(List<Report> reports) {
        Report first = reports.get(0);
        ValueRange range = new ValueRange(k(first), k(reports.get(reports.size() - 1)));
        List<Report.Item> items = IntStream.range(0, first.items().size())
                .mapToObj(place -> item(reports, place))
                .toList();
        return new Report(first.sequence(), first.placed(), items, Optional.of(range));
    }

    private static long k(Report report) {
        return report.sequence().words().orElseThrow().k();
    }

    /** A reason that does not hold for every k says for which it first does. */
    private static Report.Item item(List<Report> reports, int place) {
        List<Report.Item> items =
                reports.stream().map(report -> report.items().get(place)).toList();
        Map<String, String> reasons = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            for (String reason : items.get(i).reasons()) {
                boolean always = items.stream().allMatch(item -> item.reasons().contains(reason));
                reasons.putIfAbsent(reason, always ? reason : "for k = " + k(reports.get(i)) + ", " + reason);
            }
        }
        Passage passage = items.get(0).passage();
        Stream<Report.Claim> claims =
                passage.statements().stream().flatMap(statement -> claim(statement, items).stream());
        return new Report.Item(passage, claims.toList(), List.copyOf(reasons.values()));
    }

    /** The first failure decides. Without one, a claim must have a verdict for every k, and the weakest of them decides. */
    @SuppressWarnings("ReferenceEquality") // one line may make the same claim twice
    private static Optional<Report.Claim> claim(Statement statement, List<Report.Item> items) {
        List<Report.Claim> byK = items.stream()
                .map(item -> item.claims().stream()
                        .filter(claim -> claim.statement().assertion() == statement.assertion())
                        .findFirst())
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        Comparator<Report.Claim> byIndex =
                Comparator.comparingLong(claim -> claim.judgement().n());
        Optional<Report.Claim> failing = byK.stream()
                .filter(claim -> claim.judgement().failure().isPresent())
                .findFirst();
        Optional<Report.Claim> weakest = byK.stream()
                .filter(claim -> claim.judgement().is(Verdict.AGREES))
                .min(byIndex)
                .or(() -> byK.stream().max(byIndex))
                .filter(any -> byK.size() == items.size());
        return failing.or(() -> weakest).map(deciding -> deciding.among(byK));
    }
}
