package staircase.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.claims.judges.Judge;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Judges;
import staircase.claims.judges.Truth;
import staircase.claims.judges.Verdict;
import staircase.paste.Paste;
import staircase.paste.model.NotChecked;
import staircase.paste.model.Passage;
import staircase.paste.model.Statement;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.work.Cost;
import staircase.work.Plan;

/** Judges every assertion of a paste. One that cannot be judged is skipped with its reason, and spoils no other. */
public final class Checker {
    private static final String TOO_COSTLY = "it alone would take more time or memory than a request may.";

    private static final String DISPUTED =
            "the start of the data differs from the entry as this site knows it, which is a slip or a later edit.";

    private record Case(Statement statement, Judge judge) {}

    /** A passage with the judges of its statements, and why the others have none. */
    private record Prepared(Passage passage, List<Case> cases, List<String> refusals) {}

    private Checker() {}

    public static Plan<Report> check(Paste paste, CountedSequence sequence, Numbering listed) {
        return check(paste, sequence, listed, 1);
    }

    /** As one of so many checks, which share the steps that a request may spend on testing. */
    static Plan<Report> check(Paste paste, CountedSequence sequence, Numbering listed, int checks) {
        Judges judges =
                new Judges(sequence, checks * Math.max(1, paste.assertions().size()));
        List<Prepared> all = paste.passages().stream()
                .map(passage -> prepared(passage, judges))
                .toList();
        // A claim past the limit is skipped if others can be judged. Alone it is a request past the limit.
        boolean anyFits = judges(all).anyMatch(judge -> fits(judge, sequence));
        List<Prepared> fitting =
                anyFits ? all.stream().map(one -> withinLimit(one, sequence)).toList() : all;
        Cost own = judges(fitting).map(Judge::cost).reduce(Cost.NONE, Cost::andThen);
        Cost cost = judges(fitting)
                .map(Judge::needs)
                .distinct()
                .map(need -> need.cost(sequence))
                .reduce(own, Cost::plus);
        return PasteNumbering.of(paste, sequence, listed).then(cost, placed -> {
            Truth truth = new Truth(sequence, placed.numbering());
            List<Statement.Doubt> general = placed.disputed().isEmpty()
                    ? List.of()
                    : List.of(new Statement.Doubt(paste.firstLine(), DISPUTED, Statement.Explains.START));
            List<Report.Item> items =
                    fitting.stream().map(one -> judged(one, truth, general)).toList();
            List<Statement.Doubt> raised = items.stream()
                    .flatMap(item -> item.claims().stream())
                    .flatMap(claim -> claim.doubts().stream())
                    .toList();
            return new Report(
                    sequence,
                    placed,
                    items.stream().map(item -> item.with(raised)).toList(),
                    Optional.empty());
        });
    }

    private static Stream<Judge> judges(List<Prepared> passages) {
        return passages.stream().flatMap(one -> one.cases.stream()).map(Case::judge);
    }

    private static Prepared prepared(Passage passage, Judges judges) {
        Prepared prepared = new Prepared(passage, new ArrayList<>(), new ArrayList<>());
        for (Statement statement : passage.statements()) {
            try {
                prepared.cases.add(new Case(statement, statement.assertion().match(judges)));
            } catch (NotChecked e) {
                prepared.refusals.add(e.reason());
            }
        }
        return prepared;
    }

    private static boolean fits(Judge judge, CountedSequence sequence) {
        return judge.costAlone(sequence).fits(Cost.LIMIT);
    }

    private static Prepared withinLimit(Prepared all, CountedSequence sequence) {
        List<Case> cases =
                all.cases.stream().filter(one -> fits(one.judge, sequence)).toList();
        Stream<String> more = cases.size() < all.cases.size() ? Stream.of(TOO_COSTLY) : Stream.empty();
        return new Prepared(
                all.passage, cases, Stream.concat(all.refusals.stream(), more).toList());
    }

    private static Report.Item judged(Prepared prepared, Truth truth, List<Statement.Doubt> general) {
        record Judged(Statement statement, Judgement judgement) {}
        List<String> refusals = new ArrayList<>(prepared.refusals);
        List<Judged> judged = new ArrayList<>();
        for (Case one : prepared.cases) {
            try {
                judged.add(new Judged(one.statement, one.judge.judge(truth)));
            } catch (NotChecked e) {
                refusals.add(e.reason());
            }
        }
        // What could not be judged may be a link of the same chain.
        List<Statement.Doubt> links = refusals.stream()
                .map(reason -> new Statement.Doubt(prepared.passage.line(), reason))
                .toList();
        List<Report.Claim> claims = judged.stream()
                .map(one -> weighed(one.judgement, one.statement.with(links).with(general)))
                .toList();
        refusals.addAll(0, prepared.passage.reasons());
        return new Report.Item(prepared.passage, claims, List.copyOf(refusals));
    }

    /** A failure is doubtful if one of the statement's doubts could explain it. */
    private static Report.Claim weighed(Judgement judgement, Statement statement) {
        List<Statement.Doubt> relevant = statement.doubts().stream()
                .filter(doubt -> judgement.is(Verdict.REFUTED) && judgement.isExplainedBy(doubt))
                .toList();
        return new Report.Claim(statement, relevant.isEmpty() ? judgement : judgement.doubted(), relevant, List.of());
    }
}
