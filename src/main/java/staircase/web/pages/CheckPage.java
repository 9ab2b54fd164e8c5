package staircase.web.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import staircase.claims.Report;
import staircase.claims.ReportText;
import staircase.claims.judges.Judgement;
import staircase.export.OeisEntry;
import staircase.expression.UnreadableText;
import staircase.identify.PasteCheck;
import staircase.oeis.Catalogue;
import staircase.paste.Paste;
import staircase.web.request.CheckRequest;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Posted;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.web.views.MatchCard;
import staircase.web.views.PasteLine;
import staircase.wording.Naming;
import staircase.words.Family;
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
        static Subject of(Report report, Question question, boolean isListed) {
            Optional<Words> words = report.sequence().words();
            String numbering = new ReportText(report).numbering();
            String link = words.map(these -> Links.calculator(these, 12).toString())
                    .orElseGet(() -> report.sequence().index().equals("k")
                            ? question.at("/array")
                                    .without(Parameter.CLAIM)
                                    .with(Parameter.K, 8L)
                                    .toString()
                            : "");
            if (!numbering.isEmpty()) {
                return new Subject(numbering, link, isListed, List.of());
            }
            String sentence = "Here " + report.inOwnIndex(report.meaning()) + ".";
            return new Subject(
                    sentence, link, isListed, words.map(OeisEntry::listing).orElse(List.of()));
        }
    }

    public CheckPage() {
        super("check", choosingWords(Parameter.K.orElse(8L), CheckRequest.LENGTH, Parameter.CLAIM, Parameter.ENTRY));
    }

    /** A form sends every field, so beside an entry only a value that differs from its default is a choice. */
    @Override
    public Question complete(Question given) {
        if (given.has(Parameter.ENTRY)) {
            return given.without(Parameter.N).withoutDefaults();
        }
        return CheckRequest.isAboutAlphabets(given)
                ? TypedWords.completed(given.without(Parameter.K), Parameter.with(parameters(), Parameter.K))
                : super.complete(given);
    }

    /** A k that was left out stays so. */
    @Override
    String unused(Question question, Parameter<?> field) {
        return field.equals(Parameter.K) && CheckRequest.isAboutAlphabets(question)
                ? ""
                : super.unused(question, field);
    }

    /** Finding a limit plans the whole paste a few dozen times, which only a short one is worth. */
    @Override
    String limit(Request request, Parameter<?> field) {
        Question question = request.question();
        if (field.equals(Parameter.N)) {
            return "only with no k, for a(k)";
        }
        Question withClaim = question.has(Parameter.CLAIM) ? question : question.with(Parameter.CLAIM, "1/(1-x)");
        return question.hasLink() ? super.limit(request.asking(withClaim), field) : "";
    }

    /** Whether the fields for the words are as the form starts, with all words or staircase words. */
    private static boolean choosesNoWords(Question question) {
        Question chosen = question.withoutDefaults().without(Parameter.CLAIM, Parameter.FIRST);
        return (chosen.get(Parameter.FAMILY) == Family.STAIRCASE ? chosen.without(Parameter.FAMILY) : chosen)
                .parameters()
                .isEmpty();
    }

    @Override
    public String firstVisit() {
        return "family=staircase";
    }

    @Override
    Plan<View> view(Request request) {
        CheckRequest check = CheckRequest.read(request, choosesNoWords(request.question()));
        if (check.paste().isEmpty()) {
            Report none = new Report(check.chosen().orElseThrow(), check.numbering(), false, List.of());
            Headline prompt = new Headline("", "Paste a claim, or try an example.", "", false);
            Subject subject = Subject.of(none, request.question(), check.entry().isPresent());
            Model model = new Model(prompt, subject, List.of(), "", MatchCard.All.NONE);
            String description =
                    "Prove or refute a formula for " + none.sequence().title() + ".";
            return Plan.free(() -> new View(
                    "Check a conjecture",
                    description,
                    model,
                    none.sequence().words().orElse(null)));
        }
        return check.check().map(checked -> result(request, check, checked));
    }

    private static View result(Request request, CheckRequest check, PasteCheck.Checked checked) {
        Report report = checked.report();
        Paste paste = check.paste().orElseThrow();
        // A paste that names a listed entry would set its words again, so a suggestion cannot take it along.
        Optional<String> passed = request.question()
                .find(Parameter.CLAIM)
                .filter(same -> paste.entry().flatMap(Catalogue::numbered).isEmpty());
        int terms = paste.data().map(data -> data.terms().size()).orElse(0);
        MatchCard.All suggestions = MatchCard.All.of(checked.suggestions(), terms, passed);
        List<PasteLine> lines = report.items().stream()
                .map(item ->
                        PasteLine.of(item, report, judgement -> check.alone(judgement, checked, request.question())))
                .toList();
        Headline headline = otherWords(check, report).orElseGet(() -> headline(checked, lines));
        boolean fromPaste = check.entry().isPresent() || checked.identified().isPresent();
        String file = request.posted()
                .flatMap(Posted::file)
                .map(chosen -> UnreadableText.quote(chosen.name()))
                .orElse("");
        Model model = new Model(headline, Subject.of(report, request.question(), fromPaste), lines, file, suggestions);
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

    private static Headline headline(PasteCheck.Checked checked, List<PasteLine> lines) {
        Report report = checked.report();
        ReportText text = new ReportText(report);
        String remark = Naming.sentences(checked.caution(), text.totals());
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
            String asItStands = "With the lengths for indices, " + text.summary() + " " + remark;
            return new Headline("shifted", shifted.get().sentence(), asItStands, false);
        }
        String kind = Choices.key(report.deciding().orElseThrow().outcome());
        return new Headline(report.isPartial() ? "partial" : kind, text.summary(), remark, false);
    }
}
