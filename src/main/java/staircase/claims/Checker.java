package staircase.claims;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import staircase.algebra.Decimal;
import staircase.paste.Paste;
import staircase.paste.model.Assertion;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Passage;
import staircase.words.Counts;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** Judges every assertion of a paste. One that cannot be judged is skipped with its reason, and spoils no other. */
@Internal
public final class Checker {
    public static final String NO_FORMULA =
            "these have no rational generating function in general, so only a list of terms can be checked for them.";

    private static final String TOO_COSTLY = "it alone would take more time or memory than a request may.";

    /** An entry's data line is far shorter than this. */
    private static final int LONGEST_DATA = 500;

    /** One passage's judges, and why it has no more. */
    private record Bench(Passage passage, List<Judge> judges, List<String> reasons) {}

    private Checker() {}

    public static Plan<Report> check(Paste paste, Words words, Numbering listed) {
        List<Bench> benches =
                paste.passages().stream().map(passage -> bench(passage, words)).toList();
        // A claim past the limit is skipped if others can be judged. Alone it is a request past the limit.
        boolean anyFits =
                benches.stream().flatMap(bench -> bench.judges.stream()).anyMatch(judge -> fits(judge, words));
        List<Bench> fitting = anyFits
                ? benches.stream().map(bench -> withinLimit(bench, words)).toList()
                : benches;
        List<Judge> judges =
                fitting.stream().flatMap(bench -> bench.judges.stream()).toList();
        Cost cost = judges.stream()
                .map(Judge::needs)
                .distinct()
                .map(need -> need.cost(words))
                .reduce(judges.stream().map(Judge::cost).reduce(Cost.NONE, Cost::andThen), Cost::plus);
        return numbering(paste, words, listed).then(cost, numbering -> {
            Truth truth = new Truth(words, numbering);
            boolean revised =
                    numbering.lead() != listed.lead() || !numbering.earlier().equals(listed.earlier());
            return new Report(
                    words,
                    numbering,
                    revised,
                    fitting.stream().map(bench -> judged(bench, truth)).toList());
        });
    }

    private static Plan<Numbering> numbering(Paste paste, Words words, Numbering listed) {
        Numbering stated = listed.withOffset(paste.offset());
        Optional<List<Decimal>> data = paste.data()
                .filter(list -> list.first().isEmpty())
                .map(Assertion.Terms::terms)
                .filter(terms -> terms.size() <= LONGEST_DATA);
        if (!listed.isEntry() || paste.offset().isEmpty() || data.isEmpty()) {
            return Plan.free(() -> stated);
        }
        long last = (long) Math.max(0, stated.offset() - stated.lead())
                + data.get().size()
                + stated.length()
                + ClaimLimits.MAX_SHIFT;
        return Counts.sequence(words, last).map(counts -> stated.revisedBy(data.get(), counts));
    }

    private static Bench bench(Passage passage, Words words) {
        Bench bench = new Bench(passage, new ArrayList<>(), new ArrayList<>(passage.reasons()));
        for (Assertion assertion : passage.assertions()) {
            try {
                bench.judges.add(Judge.of(assertion, words));
            } catch (NotChecked e) {
                bench.reasons.add(e.reason());
            }
        }
        return bench;
    }

    private static boolean fits(Judge judge, Words words) {
        return judge.needs().cost(words).plus(judge.cost()).fits(Cost.LIMIT);
    }

    private static Bench withinLimit(Bench bench, Words words) {
        List<Judge> judges =
                bench.judges.stream().filter(judge -> fits(judge, words)).toList();
        Stream<String> more = judges.size() < bench.judges.size() ? Stream.of(TOO_COSTLY) : Stream.empty();
        return new Bench(
                bench.passage,
                judges,
                Stream.concat(bench.reasons.stream(), more).toList());
    }

    private static Report.Item judged(Bench bench, Truth truth) {
        List<Judgement> judgements = new ArrayList<>();
        Set<String> reasons = new LinkedHashSet<>(bench.reasons);
        for (Judge judge : bench.judges) {
            try {
                judgements.add(judge.judge(truth));
            } catch (NotChecked e) {
                reasons.add(e.reason());
            }
        }
        return new Report.Item(bench.passage, List.copyOf(judgements), List.copyOf(reasons));
    }
}
