package staircase.web.api;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.claims.ClaimText;
import staircase.claims.Report;
import staircase.claims.ReportText;
import staircase.claims.judges.Alignment;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Verdict;
import staircase.export.Format;
import staircase.expression.PlainText;
import staircase.identify.PasteCheck;
import staircase.oeis.Listing;
import staircase.paste.model.Assertion;
import staircase.web.http.JsonObject;
import staircase.web.request.BadInput;
import staircase.web.request.CheckRequest;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.wording.Naming;

/** The API route that checks a paste. */
final class CheckApi {
    private static final String NO_PROGRAM =
            "There is no PARI/GP program here. This site writes one for lists and provable formulas about linear or cyclic words, if GP can handle their matrix.";

    private CheckApi() {}

    static Reply check(Request request) {
        Question given = request.question();
        boolean wordsAreOpen = given.without(
                        Parameter.N,
                        Parameter.M,
                        Parameter.CLAIM,
                        Parameter.FORMAT,
                        Parameter.FIRST,
                        Parameter.NEIGHBOURS)
                .parameters()
                .isEmpty();
        CheckRequest check = CheckRequest.read(request, wordsAreOpen);
        Request answered = request.answering(answered(given, check));
        if (ApiReplies.chosen(request).isPresent()) {
            answered.ignored().refuseInDownload(List.of());
            return ApiReplies.download(
                    request, Format.PARI, check.check(), (checked, out) -> out.text(program(checked)));
        }
        return ApiReplies.json(
                answered,
                check.check()
                        .map(checked ->
                                fields(checked, check.paste().orElseThrow().numberedData())));
    }

    /** With the words that the verdicts are about, unless the paste's data chose them. */
    private static Question answered(Question given, CheckRequest check) {
        Question paste = Question.of(given.path()).with(Parameter.CLAIM, given.get(Parameter.CLAIM));
        if (check.entry().isPresent()) {
            Listing entry = check.entry().get();
            return paste.and(Links.checker(entry.words())).with(Parameter.ENTRY, entry.number());
        }
        return check.identifies() ? paste : given.withDefaults(CheckRequest.PARAMETERS);
    }

    private static String program(PasteCheck.Checked checked) {
        Report report = checked.report();
        String caution = checked.identified().isEmpty() ? "" : "\\\\ " + checked.caution() + "\n";
        String program = report.program(report.claims()).orElseThrow(() -> new BadInput(Parameter.FORMAT, NO_PROGRAM));
        return report.skipped().stream()
                .map(item -> "\\\\ Line " + item.passage().line() + " has a statement that is not checked.\n")
                .collect(Collectors.joining("", caution, program));
    }

    /** The deciding claim stands for the paste. If that is only partly checked, a summary takes the place of its proof. */
    private static JsonObject fields(PasteCheck.Checked checked, Assertion.Terms data) {
        Report report = checked.report();
        ReportText text = new ReportText(report);
        Report.Claim deciding = report.deciding().orElseThrow();
        boolean several = report.claims().size() > 1;
        String message = Naming.sentences(
                report.isPartial() && several ? "" : new ClaimText(report, deciding).message(),
                report.isPartial() ? text.summary() : "",
                text.dispute(),
                checked.caution(),
                text.numbering(),
                text.totals());
        JsonObject whole = fields(deciding, report).and("message", message);
        whole = report.isPartial() ? whole.and("verdict", "partial") : whole.andIfAny("proof", proof(deciding, report));
        if (several || !report.skipped().isEmpty()) {
            Stream<JsonObject> claims = report.items().stream().flatMap(item -> claims(item, report));
            Stream<JsonObject> skipped = report.skipped().stream().map(CheckApi::skipped);
            whole = whole.and("claims", claims.toList()).and("skipped", skipped.toList());
        }
        Stream<JsonObject> suggestions = checked.suggestions().stream().map(match -> IdentifyApi.fields(match, data));
        return whole.andIfAny("identified", checked.identified().map(match -> IdentifyApi.fields(match, data)))
                .andIfAny("suggestions", suggestions.toList());
    }

    private static Stream<JsonObject> claims(Report.Item item, Report report) {
        JsonObject line = JsonObject.of("line", item.passage().line());
        return item.claims().stream().map(one -> line.and(fields(one, report)).andIfAny("proof", proof(one, report)));
    }

    private static JsonObject skipped(Report.Item item) {
        String reason = item.reasons().stream().map(Naming::capitalised).collect(Collectors.joining(" "));
        return JsonObject.of("line", item.passage().line()).and("reason", reason);
    }

    private static String proof(Report.Claim claim, Report report) {
        return claim.judgement().is(Verdict.AGREES) ? "" : new ClaimText(report, claim).proof();
    }

    private static JsonObject fields(Report.Claim claim, Report report) {
        Judgement judgement = claim.judgement();
        ClaimText text = new ClaimText(report, claim);
        String meaning = judgement.failure().isPresent()
                ? "firstFailure"
                : judgement.is(Verdict.PROVED) ? "validFrom" : "checkedTo";
        return JsonObject.of("verdict", Choices.key(judgement.kind()))
                .and(meaning, judgement.n())
                .andIfAny("count", judgement.failure().map(wrong -> PlainText.of(wrong.count())))
                .andIfAny("claimed", judgement.failure().map(wrong -> PlainText.of(wrong.claimed())))
                .andIfAny("shift", judgement.nearly().map(Alignment::shift))
                .andIfAny("holdsFrom", judgement.nearly().map(Alignment::from))
                .andIfAny("firstWrong", report.firstWrong(judgement))
                .andIfAny(
                        "failsAtK",
                        report.decidingK(claim).filter(k -> judgement.failure().isPresent()))
                .andIfAny("unread", text.unread())
                .and("message", text.message())
                .andIfAny("readAs", report.readAs(claim));
    }
}
