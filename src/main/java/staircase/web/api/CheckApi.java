package staircase.web.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import staircase.claims.Judgement;
import staircase.claims.Report;
import staircase.claims.Verdict;
import staircase.export.Format;
import staircase.export.NumberPhrases;
import staircase.export.ProofProgram;
import staircase.export.ProofText;
import staircase.export.Verdicts;
import staircase.export.Wording;
import staircase.web.http.Json;
import staircase.web.request.Address;
import staircase.web.request.BadInput;
import staircase.web.request.CheckRequest;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
import staircase.web.request.Reply;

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
                    request.check().map(checked -> program(checked.report())).map(program -> out -> out.text(program)));
        }
        return ApiReplies.json(input, request.check().map(CheckApi::fields));
    }

    private static String program(Report report) {
        if (!ProofProgram.canDecide(report.judgements(), report)) {
            throw new BadInput(
                    Parameter.FORMAT,
                    "format must be json here: there is a program only for counts of linear or cyclic words by their length.");
        }
        String skipped = report.skipped().stream()
                .map(item -> "\\\\ Line " + item.passage().line() + " has a statement that is not checked.\n")
                .collect(Collectors.joining());
        return skipped + ProofProgram.of(report.judgements(), report);
    }

    private static Map<String, @Nullable Object> fields(CheckRequest.Checked checked) {
        Report report = checked.report();
        Map<String, @Nullable Object> fields = fields(report.deciding().orElseThrow(), report);
        if (report.isPartial()) {
            fields.put("verdict", "partial");
            fields.put("message", Verdicts.summary(report));
            fields.remove("proof");
        }
        if (report.numbering().isEntry()) {
            fields.put("message", fields.get("message") + " " + Verdicts.numbering(report));
        }
        if (report.judgements().size() > 1 || !report.skipped().isEmpty()) {
            fields.put(
                    "claims",
                    report.items().stream()
                            .flatMap(item -> item.judgements().stream().map(judgement -> {
                                Map<String, @Nullable Object> claim =
                                        Json.object("line", item.passage().line());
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
                                            .map(Wording::capitalised)
                                            .collect(Collectors.joining(" "))))
                            .toList());
        }
        if (!checked.suggestions().isEmpty()) {
            fields.put(
                    "suggestions",
                    checked.suggestions().stream().map(IdentifyApi::fields).toList());
        }
        return fields;
    }

    private static Map<String, @Nullable Object> fields(Judgement judgement, Report report) {
        Verdict verdict = judgement.verdict();
        String meaning = switch (verdict.kind()) {
            case PROVED -> "validFrom";
            case REFUTED -> "firstFailure";
            case AGREES -> "checkedTo";
        };
        Map<String, @Nullable Object> fields =
                Json.object("verdict", Choices.key(verdict.kind()), meaning, verdict.n());
        if (judgement.is(Verdict.Kind.REFUTED)) {
            fields.putAll(Json.object("count", judgement.count(), "claimed", judgement.claimed()));
        }
        verdict.nearly().ifPresent(near -> fields.putAll(Json.object("shift", near.shift(), "holdsFrom", near.from())));
        fields.put(
                "message",
                NumberPhrases.abridge(Verdicts.sentence(judgement, report) + " " + Verdicts.remark(judgement, report))
                        .strip());
        if (!judgement.isList()) {
            fields.put("proof", ProofText.of(judgement, report));
        }
        return fields;
    }
}
