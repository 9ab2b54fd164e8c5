package staircase.web.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import staircase.claims.Report;
import staircase.claims.Verdicts;
import staircase.claims.judges.Judgement;
import staircase.export.OeisEntry;
import staircase.expression.UnreadableText;
import staircase.oeis.Catalogue;
import staircase.paste.Paste;
import staircase.web.request.Address;
import staircase.web.request.CheckRequest;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Posted;
import staircase.web.views.MatchCard;
import staircase.web.views.PasteLine;
import staircase.wording.Naming;
import staircase.words.Words;
import staircase.work.Internal;
import staircase.work.Plan;

/** The conjecture checker, at /check. */
@Internal
public final class CheckPage extends Page {
    /**
     * There are no lines before a claim is pasted.
     *
     * @param judged the passages with a verdict, the failures first
     * @param others the rest of the paste, in its order
     */
    record Model(
            Headline headline,
            Subject subject,
            List<PasteLine> judged,
            List<PasteLine> others,
            String file,
            List<MatchCard> suggestions,
            String paste) {
        public long unchecked() {
            return others.stream().filter(line -> !line.reasons().isEmpty()).count();
        }
    }

    /** With other words, the paste is an entry that plainly counts something else. */
    record Headline(String kind, String sentence, String remark, boolean otherWords) {}

    /**
     * What the verdicts are about.
     *
     * @param fromPaste whether the form's own choice of words plays no part
     * @param entries the OEIS entries with these counts, unless the indices are an entry's
     */
    record Subject(String sentence, String link, boolean fromPaste, List<OeisEntry> entries) {
        static Subject of(Report report, Input input, boolean isListed) {
            Optional<Words> words = report.sequence().words();
            String numbering = new Verdicts(report).numbering();
            String link = words.map(these -> Links.calculator(these, 12).toString())
                    .orElseGet(() -> report.sequence().index().equals("k") ? arrayLink(input) : "");
            return numbering.isEmpty()
                    ? new Subject(
                            "Here " + report.inOwnIndex(report.meaning()) + ".",
                            link,
                            isListed,
                            words.map(OeisEntry::listing).orElse(List.of()))
                    : new Subject(numbering, link, isListed, List.of());
        }

        private static String arrayLink(Input input) {
            return new Address(
                            "/array", input.address().without(Parameter.CLAIM).values())
                    .with(Parameter.K, 8)
                    .toString();
        }
    }

    public CheckPage() {
        super("check", choosingWords(Parameter.N, Parameter.CLAIM, Parameter.ENTRY));
    }

    @Override
    public Map<Parameter, String> defaults() {
        return Map.of(Parameter.K, "8", Parameter.M, "1");
    }

    /** A k that was left out stays so, and an n beside a k stays as it was typed. */
    @Override
    String unread(Input input, Parameter field) {
        if (field == Parameter.K && CheckRequest.isAboutAlphabets(input)) {
            return "";
        }
        return field == Parameter.K || field == Parameter.N ? input.typed(field) : super.unread(input, field);
    }

    /** Finding a limit plans the whole paste a few dozen times, which only a short one is worth. */
    @Override
    String limit(Input input, Parameter field) {
        if (field == Parameter.N) {
            return "only with no k, for a(k)";
        } else if (!input.hasPaste(Parameter.CLAIM)) {
            return super.limit(input.supposing(Parameter.CLAIM, "1/(1-x)"), field);
        }
        return input.hasLink() ? super.limit(input, field) : "";
    }

    @Override
    public String firstVisit() {
        return "family=staircase";
    }

    @Override
    Plan<View> view(Input input) {
        CheckRequest request = CheckRequest.read(input, false);
        if (request.paste().isEmpty()) {
            Report none = new Report(request.chosen().orElseThrow(), request.numbering(), false, List.of());
            Headline prompt = new Headline("", "Paste a claim, or try an example.", "", false);
            return Plan.free(() -> new View(
                    "Check a conjecture",
                    "Prove or refute a formula for " + none.sequence().title() + ".",
                    new Model(
                            prompt,
                            Subject.of(none, input, request.entry().isPresent()),
                            List.of(),
                            List.of(),
                            "",
                            List.of(),
                            ""),
                    none.sequence().words().orElse(null)));
        }
        String text = input.pasted(Parameter.CLAIM, "");
        return request.check().map(checked -> result(input, request, checked, text));
    }

    private static View result(Input input, CheckRequest request, CheckRequest.Checked checked, String text) {
        Report report = checked.report();
        Paste paste = request.paste().orElseThrow();
        // A paste that names a listed entry would set its words again, so a suggestion cannot take it along.
        Optional<String> passed = Optional.of(text)
                .filter(same -> paste.entry().flatMap(Catalogue::numbered).isEmpty());
        List<MatchCard> suggestions = checked.suggestions().stream()
                .map(match ->
                        MatchCard.of(match, paste.data().orElseThrow().terms().size(), passed))
                .toList();
        List<PasteLine> lines = report.items().stream()
                .map(item ->
                        PasteLine.of(item, report, judgement -> request.alone(judgement, checked, input.address())))
                .toList();
        Headline headline = otherWords(request, report).orElseGet(() -> headline(checked, lines));
        Model model = new Model(
                headline,
                Subject.of(
                        report,
                        input,
                        request.entry().isPresent() || checked.identified().isPresent()),
                lines.stream()
                        .filter(line -> !line.results().isEmpty())
                        .sorted(Comparator.comparingInt(PasteLine::rank))
                        .toList(),
                lines.stream().filter(line -> line.results().isEmpty()).toList(),
                input.posted()
                        .flatMap(Posted::file)
                        .map(chosen -> UnreadableText.quote(chosen.name()))
                        .orElse(""),
                suggestions,
                MatchCard.toPost(suggestions, passed));
        return new View(
                headline.sentence.replaceFirst("[:.]( .*)?$", "") + ": a claim about "
                        + report.sequence().title(),
                (headline.sentence + " " + headline.remark).strip(),
                model,
                report.sequence().words().orElse(null));
    }

    /** An entry that is not listed, and of which nothing fits: one sentence serves better than a refutation a line. */
    private static Optional<Headline> otherWords(CheckRequest request, Report report) {
        List<Judgement> all = report.judgements();
        return request.paste()
                .flatMap(Paste::entry)
                .filter(number -> request.entry().isEmpty() && all.size() > 1)
                .filter(number -> all.stream()
                        .allMatch(
                                one -> one.failure().isPresent() && one.nearly().isEmpty()))
                .map(number -> new Headline(
                        "partial",
                        number + " does not seem to count the "
                                + report.sequence().title() + ".",
                        "This site does not list that entry. Choose its words, or paste it with its data.",
                        true));
    }

    private static Headline headline(CheckRequest.Checked checked, List<PasteLine> lines) {
        Report report = checked.report();
        Verdicts verdicts = new Verdicts(report);
        String remark = Naming.sentences(checked.caution(), verdicts.totals());
        List<PasteLine.Result> results =
                lines.stream().flatMap(line -> line.results().stream()).toList();
        Optional<PasteLine.Result> shifted = results.stream()
                .filter(result -> result.kind().equals("shifted"))
                .findFirst()
                .filter(first ->
                        results.stream().noneMatch(result -> result.kind().equals("refuted")));
        if (results.size() == 1 && report.skipped().isEmpty()) {
            return new Headline(results.get(0).kind(), results.get(0).sentence(), remark, false);
        } else if (shifted.isPresent()) {
            return new Headline(
                    "shifted",
                    shifted.get().sentence(),
                    "With the lengths for indices, " + verdicts.summary() + " " + remark,
                    false);
        }
        return new Headline(
                report.isPartial()
                        ? "partial"
                        : Choices.key(report.deciding().orElseThrow().outcome()),
                verdicts.summary(),
                remark,
                false);
    }
}
