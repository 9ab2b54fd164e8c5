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
import staircase.web.request.CheckRequest;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Posted;
import staircase.web.request.Question;
import staircase.web.views.MatchCard;
import staircase.web.views.PasteLine;
import staircase.wording.Naming;
import staircase.words.Words;
import staircase.work.Internal;
import staircase.work.Plan;

/** The conjecture checker, at /check. */
@Internal
public final class CheckPage extends Page {
    /** There are no lines before a claim is pasted. */
    record Model(Headline headline, Subject subject, List<PasteLine> lines, String file, MatchCard.All suggestions) {
        /** The passages with a verdict, the failures first. */
        public List<PasteLine> judged() {
            return lines.stream()
                    .filter(line -> !line.results().isEmpty())
                    .sorted(Comparator.comparingInt(PasteLine::rank))
                    .toList();
        }

        /** The rest of the paste, in its order. */
        public List<PasteLine> others() {
            return lines.stream().filter(line -> line.results().isEmpty()).toList();
        }

        public long unchecked() {
            return others().stream().filter(line -> !line.reasons().isEmpty()).count();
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
            if (!numbering.isEmpty()) {
                return new Subject(numbering, link, isListed, List.of());
            }
            String sentence = "Here " + report.inOwnIndex(report.meaning()) + ".";
            return new Subject(
                    sentence, link, isListed, words.map(OeisEntry::listing).orElse(List.of()));
        }

        private static String arrayLink(Input input) {
            Map<Parameter, Object> values =
                    input.address().without(Parameter.CLAIM).values();
            return new Question("/array", values).with(Parameter.K, 8).toString();
        }
    }

    public CheckPage() {
        super(
                "check",
                Map.of(Parameter.K, "8", Parameter.M, "1"),
                choosingWords(Parameter.N, Parameter.CLAIM, Parameter.ENTRY));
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
            Subject subject = Subject.of(none, input, request.entry().isPresent());
            Model model = new Model(prompt, subject, List.of(), "", MatchCard.All.NONE);
            String description =
                    "Prove or refute a formula for " + none.sequence().title() + ".";
            return Plan.free(() -> new View(
                    "Check a conjecture",
                    description,
                    model,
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
        int terms = paste.data().map(data -> data.terms().size()).orElse(0);
        MatchCard.All suggestions = MatchCard.All.of(checked.suggestions(), terms, passed);
        List<PasteLine> lines = report.items().stream()
                .map(item ->
                        PasteLine.of(item, report, judgement -> request.alone(judgement, checked, input.address())))
                .toList();
        Headline headline = otherWords(request, report).orElseGet(() -> headline(checked, lines));
        boolean fromPaste = request.entry().isPresent() || checked.identified().isPresent();
        String file = input.posted()
                .flatMap(Posted::file)
                .map(chosen -> UnreadableText.quote(chosen.name()))
                .orElse("");
        Model model = new Model(headline, Subject.of(report, input, fromPaste), lines, file, suggestions);
        String title = headline.sentence.replaceFirst("[:.]( .*)?$", "") + ": a claim about "
                + report.sequence().title();
        String description = Naming.sentences(headline.sentence, headline.remark);
        return new View(title, description, model, report.sequence().words().orElse(null));
    }

    /** An entry that is not listed, and of which nothing fits: one sentence serves better than a refutation a line. */
    private static Optional<Headline> otherWords(CheckRequest request, Report report) {
        List<Judgement> all = report.judgements();
        boolean nothingFits = all.stream()
                .allMatch(one -> one.failure().isPresent() && one.nearly().isEmpty());
        String denial = " does not seem to count the " + report.sequence().title() + ".";
        String advice = "This site does not list that entry. Choose its words, or paste it with its data.";
        return request.paste()
                .flatMap(Paste::entry)
                .filter(number -> request.entry().isEmpty() && all.size() > 1 && nothingFits)
                .map(number -> new Headline("partial", number + denial, advice, true));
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
            String asItStands = "With the lengths for indices, " + verdicts.summary() + " " + remark;
            return new Headline("shifted", shifted.get().sentence(), asItStands, false);
        }
        String kind = Choices.key(report.deciding().orElseThrow().outcome());
        return new Headline(report.isPartial() ? "partial" : kind, verdicts.summary(), remark, false);
    }
}
