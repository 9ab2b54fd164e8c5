package staircase.web.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.claims.Report;
import staircase.claims.Verdicts;
import staircase.claims.judges.Judgement;
import staircase.export.Format;
import staircase.web.http.Json;
import staircase.web.request.Address;
import staircase.web.request.BadInput;
import staircase.web.request.CheckRequest;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
import staircase.web.request.Reply;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;

/** The API route that checks a paste. */
final class CheckApi {
    private CheckApi() {}

    static Reply check(Input input) {
        CheckRequest request = CheckRequest.read(input, true);
        request.entry()
                .ifPresent(entry ->
                        input.imply(Address.of(input.path(), entry.words()).with(Parameter.ENTRY, entry.number())));
        if (ApiReplies.chosen(input, List.of(Format.PARI)).isPresent()) {
            return ApiReplies.download(
                    Format.PARI,
                    "proof",
                    request.check()
                            .map(checked -> (checked.identified().isEmpty() ? "" : "\\\\ " + checked.caution() + "\n")
                                    + program(checked.report()))
                            .map(program -> out -> out.text(program)));
        }
        return ApiReplies.json(input, request.check().map(CheckApi::fields));
    }

    private static String program(Report report) {
        String program = report.program(report.judgements())
                .orElseThrow(
                        () -> new BadInput(
                                Parameter.FORMAT,
                                "format must be json here: there is a program only for lists and for formulas that can be proved, about counts whose matrix GP can handle."));
        return report.skipped().stream()
                .map(item -> "\\\\ Line " + item.passage().line() + " has a statement that is not checked.\n")
                .collect(Collectors.joining("", "", program));
    }

    private static Map<String, @Nullable Object> fields(CheckRequest.Checked checked) {
        Report report = checked.report();
        Verdicts verdicts = new Verdicts(report);
        Map<String, @Nullable Object> fields = fields(report.deciding().orElseThrow(), report);
        if (report.isPartial()) {
            fields.put("verdict", "partial");
            fields.put("message", verdicts.summary());
            fields.remove("proof");
        }
        String totals = verdicts.isAboutTotals() ? Verdicts.TOTALS : "";
        fields.put(
                "message",
                Stream.of(fields.get("message"), checked.caution(), verdicts.numbering(), totals)
                        .map(String::valueOf)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" ")));
        if (report.judgements().size() > 1 || !report.skipped().isEmpty()) {
            fields.put(
                    "claims",
                    report.items().stream()
                            .flatMap(item -> item.claims().stream()
                                    .map(Report.Claim::judgement)
                                    .map(judgement -> {
                                        Map<String, @Nullable Object> claim = Json.object(
                                                "line", item.passage().line());
                                        claim.putAll(fields(judgement, report));
                                        return claim;
                                    }))
                            .toList());
            fields.put(
                    "skipped",
                    report.skipped().stream()
                            .map(item -> Json.object(
                                    "line",
                                    item.passage().line(),
                                    "reason",
                                    item.reasons().stream()
                                            .map(Naming::capitalised)
                                            .collect(Collectors.joining(" "))))
                            .toList());
        }
        checked.identified().ifPresent(match -> fields.put("identified", IdentifyApi.fields(match)));
        if (!checked.suggestions().isEmpty()) {
            fields.put(
                    "suggestions",
                    checked.suggestions().stream().map(IdentifyApi::fields).toList());
        }
        return fields;
    }

    private static Map<String, @Nullable Object> fields(Judgement judgement, Report report) {
        String meaning = switch (judgement.outcome()) {
            case PROVED -> "validFrom";
            case REFUTED, DOUBTFUL -> "firstFailure";
            case AGREES -> "checkedTo";
        };
        Map<String, @Nullable Object> fields =
                Json.object("verdict", Choices.key(judgement.outcome()), meaning, judgement.n());
        judgement
                .failure()
                .map(failure -> failure.at(judgement.n()))
                .ifPresent(wrong -> fields.putAll(Json.object("count", wrong.count(), "claimed", wrong.claimed())));
        judgement
                .nearly()
                .ifPresent(near -> fields.putAll(Json.object("shift", near.shift(), "holdsFrom", near.from())));
        Verdicts verdicts = new Verdicts(report);
        fields.put(
                "message",
                NumberPhrases.abridge(verdicts.sentence(judgement) + " " + verdicts.remark(judgement))
                        .strip());
        fields.putAll(Json.object(
                "readAs",
                report.readAs(judgement),
                "proof",
                judgement.is(Judgement.Outcome.AGREES)
                        ? ""
                        : report.inOwnIndex(judgement.proof().text())));
        fields.values().removeIf(""::equals);
        return fields;
    }
}
