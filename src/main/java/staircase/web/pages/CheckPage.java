package staircase.web.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import staircase.claims.Report;
import staircase.claims.Verdicts;
import staircase.export.OeisEntry;
import staircase.expression.UnreadableText;
import staircase.oeis.Catalogue;
import staircase.paste.Paste;
import staircase.sequence.WordSequence;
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
     * @param numbering whose indices these are, unless they are the lengths
     * @param otherWords whether the paste is an entry that plainly counts something else
     */
    record Model(
            Headline headline,
            List<PasteLine> judged,
            List<PasteLine> others,
            String about,
            String calculator,
            String numbering,
            boolean isEntry,
            List<OeisEntry> entries,
            String file,
            boolean otherWords,
            List<MatchCard> suggestions,
            String paste) {
        public long unchecked() {
            return others.stream().filter(line -> !line.reasons().isEmpty()).count();
        }
    }

    record Headline(String kind, String sentence, String remark) {}

    public CheckPage() {
        super("check", choosingWords(Parameter.CLAIM, Parameter.ENTRY));
    }

    @Override
    public Map<Parameter, String> defaults() {
        return Map.of(Parameter.K, "8", Parameter.M, "1");
    }

    /** Finding a limit plans the whole paste a few dozen times, which only a short one is worth. */
    @Override
    String limit(Input input, Parameter field) {
        return input.hasLink() && input.hasPaste(Parameter.CLAIM)
                ? super.limit(input, field)
                : ofAnyFormula(input, field);
    }

    private String ofAnyFormula(Input input, Parameter field) {
        return input.hasPaste(Parameter.CLAIM) ? "" : super.limit(input.supposing(Parameter.CLAIM, "1/(1-x)"), field);
    }

    @Override
    public String firstVisit() {
        return "family=staircase";
    }

    @Override
    Plan<View> view(Input input) {
        CheckRequest request = CheckRequest.read(input, false);
        Words words = request.words();
        String about = Naming.described(words);
        String calculator = Links.calculator(words, 12).toString();
        List<OeisEntry> entries = request.entry().isPresent() ? List.of() : OeisEntry.listing(words);
        if (request.paste().isEmpty()) {
            String numbering = request.entry()
                    .map(entry -> new Verdicts(new Report(new WordSequence(words), entry.numbering(), false, List.of()))
                            .numbering())
                    .orElse("");
            Model model = new Model(
                    new Headline("", "Paste a claim, or try an example.", ""),
                    List.of(),
                    List.of(),
                    about,
                    calculator,
                    numbering,
                    request.entry().isPresent(),
                    entries,
                    "",
                    false,
                    List.of(),
                    "");
            return Plan.free(
                    () -> new View("Check a conjecture", "Prove or refute a formula for " + about + ".", model, words));
        }
        String file = input.posted()
                .flatMap(Posted::file)
                .map(chosen -> UnreadableText.quote(chosen.name()))
                .orElse("");
        Optional<String> paste = Optional.of(input.pasted(Parameter.CLAIM, ""));
        int terms = request.paste()
                .flatMap(Paste::data)
                .map(list -> list.terms().size())
                .orElse(0);
        return request.check().map(checked -> {
            Report report = checked.report();
            // A paste that names a listed entry would set its words again, so a suggestion cannot take it along.
            Optional<String> passed = paste.filter(text -> request.paste()
                    .flatMap(Paste::entry)
                    .flatMap(Catalogue::numbered)
                    .isEmpty());
            List<MatchCard> suggestions = checked.suggestions().stream()
                    .map(match -> MatchCard.of(match, terms, passed))
                    .toList();
            List<PasteLine> lines = report.items().stream()
                    .map(item -> PasteLine.of(item, report, judgement -> request.alone(judgement, report)))
                    .toList();
            Optional<Headline> other = otherWords(request, report, lines);
            Headline headline = other.orElseGet(() -> headline(report, lines));
            return new View(
                    headline.sentence.replaceFirst("[:.]( .*)?$", "") + ": a claim about " + about,
                    (headline.sentence + " " + headline.remark).strip(),
                    new Model(
                            headline,
                            lines.stream()
                                    .filter(line -> !line.results().isEmpty())
                                    .sorted(Comparator.comparingInt(PasteLine::rank))
                                    .toList(),
                            lines.stream()
                                    .filter(line -> line.results().isEmpty())
                                    .toList(),
                            about,
                            calculator,
                            new Verdicts(report).numbering(),
                            request.entry().isPresent(),
                            entries,
                            file,
                            other.isPresent(),
                            suggestions,
                            MatchCard.toPost(suggestions, passed)),
                    words);
        });
    }

    private static List<PasteLine.Result> results(List<PasteLine> lines) {
        return lines.stream().flatMap(line -> line.results().stream()).toList();
    }

    /** An entry that is not listed, and of which nothing fits: one sentence serves better than a refutation a line. */
    private static Optional<Headline> otherWords(CheckRequest request, Report report, List<PasteLine> lines) {
        return request.paste()
                .flatMap(Paste::entry)
                .filter(number -> request.entry().isEmpty())
                .filter(number -> report.judgements().stream()
                        .allMatch(
                                one -> one.failure().isPresent() && one.nearly().isEmpty()))
                .filter(number -> results(lines).size() > 1)
                .map(number -> new Headline(
                        "partial",
                        number + " does not seem to count the "
                                + report.sequence().title() + ".",
                        "This site does not know that entry, so it cannot set the words by itself."));
    }

    private static Headline headline(Report report, List<PasteLine> lines) {
        Verdicts verdicts = new Verdicts(report);
        String totals = verdicts.isAboutTotals() ? Verdicts.TOTALS : "";
        List<PasteLine.Result> results = results(lines);
        boolean onlyShifted = results.stream().noneMatch(result -> result.kind().equals("refuted"));
        String wanted = Choices.key(report.deciding().orElseThrow().outcome());
        String kind = wanted.equals("refuted") && onlyShifted ? "shifted" : wanted;
        if (results.size() == 1 && report.skipped().isEmpty()) {
            return new Headline(kind, results.get(0).sentence(), totals);
        } else if (kind.equals("shifted")) {
            String first = results.stream()
                    .filter(result -> result.kind().equals(kind))
                    .findFirst()
                    .orElseThrow()
                    .sentence();
            return new Headline(kind, first, "With the lengths for indices, " + verdicts.summary());
        }
        return new Headline(report.isPartial() ? "partial" : kind, verdicts.summary(), totals);
    }
}
