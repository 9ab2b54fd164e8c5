package staircase.web.pages;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.claims.PasteNumbering;
import staircase.claims.Report;
import staircase.claims.ReportText;
import staircase.claims.judges.Judgement;
import staircase.expression.UnreadableText;
import staircase.identify.PasteCheck;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.paste.Paste;
import staircase.web.request.Alphabets;
import staircase.web.request.CheckRequest;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Posted;
import staircase.web.request.Question;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.web.views.ClaimCard;
import staircase.web.views.MatchCard;
import staircase.web.views.PasteLine;
import staircase.wording.Naming;
import staircase.words.Family;
import staircase.words.Words;
import staircase.words.statistic.ValueRange;
import staircase.work.Plan;

/** The conjecture checker, at /check. */
public final class CheckPage extends Page {
    /** There are no lines before a claim is pasted. */
    record Model(Headline headline, Subject subject, List<PasteLine> lines, String file, MatchCard.All suggestions) {
        /** The passages with a verdict, the failures first. */
        public List<PasteLine> judged() {
            return lines.stream()
                    .filter(line -> !line.results().isEmpty())
                    .sorted(Comparator.comparing(PasteLine::rank))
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

    /**
     * @param only the claim, if the paste has just one
     * @param otherWords whether the paste is an entry that plainly counts something else
     */
    record Headline(String kind, @Nullable ClaimCard only, String sentence, String remark, boolean otherWords) {}

    /**
     * What the verdicts are about.
     *
     * @param fromPaste whether the form's own choice of words plays no part
     * @param entries the OEIS entries with these counts, unless the indices are an entry's
     */
    record Subject(String sentence, String link, boolean fromPaste, List<Listing> entries) {
        static Subject of(Report report, Question question, boolean isListed) {
            Optional<Words> words = report.sequence().words();
            ReportText text = new ReportText(report);
            String numbering = text.numbering();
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
            String sentence = Naming.sentences("Here " + text.meaning() + ".", text.marking());
            return new Subject(
                    sentence,
                    link,
                    isListed,
                    words.filter(any -> report.alphabets().isEmpty())
                            .map(Catalogue::listing)
                            .orElse(List.of()));
        }
    }

    public CheckPage() {
        super(
                "check",
                choosingWords(
                        Alphabets.PARAMETER.orElse(ValueRange.exactly(8)),
                        CheckRequest.LENGTH,
                        Parameter.BY,
                        Parameter.INDEX,
                        Parameter.CLAIM,
                        Parameter.ENTRY));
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

    /** The length waits at a small value until a formula in k needs it. */
    @Override
    String unused(Question question, Parameter<?> field) {
        return field.equals(Parameter.N) ? "4" : super.unused(question, field);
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
            Report none = new Report(
                    check.chosen().get(0),
                    PasteNumbering.unchanged(check.numbering()),
                    List.of(),
                    Alphabets.in(request.question())
                            .filter(range -> check.chosen().size() > 1));
            Headline prompt = new Headline("", null, "Paste a claim, or try an example.", "", false);
            Subject subject = Subject.of(none, request.question(), check.entry().isPresent());
            Model model = new Model(prompt, subject, List.of(), "", MatchCard.All.NONE);
            String description = "Prove or refute a formula for " + none.title() + ".";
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

        MatchCard.All suggestions = MatchCard.All.of(checked.suggestions(), paste.numberedData(), passed);
        List<PasteLine> lines = report.items().stream()
                .map(item -> PasteLine.of(item, report, claim -> check.alone(claim, checked, request.question())))
                .toList();
        boolean fromPaste = check.entry().isPresent() || checked.identified().isPresent();
        Headline headline = otherWords(check, checked, choosesNoWords(request.question()))
                .orElseGet(() -> headline(checked, lines, fromPaste));
        String file = request.posted()
                .flatMap(Posted::file)
                .map(chosen -> UnreadableText.quote(chosen.name()))
                .orElse("");
        Model model = new Model(headline, Subject.of(report, request.question(), fromPaste), lines, file, suggestions);
        String title = (headline.only == null ? "Claims" : UnreadableText.quote(headline.only.reading()) + ": a claim")
                + " about " + report.title();
        String description = Naming.sentences(
                headline.only == null ? "" : headline.only.reading() + ".", headline.sentence, headline.remark);
        return new View(title, description, model, report.sequence().words().orElse(null));
    }

    /** An entry that is not listed, and does not fit the words: one sentence serves better than a refutation a line. */
    private static Optional<Headline> otherWords(CheckRequest check, PasteCheck.Checked checked, boolean wordsAreOpen) {
        Optional<String> number = check.paste().flatMap(Paste::entry);
        List<Judgement> all = checked.report().judgements();
        boolean dataFitsNoWords = check.identifies()
                && all.stream().filter(Judgement::isList).limit(1).anyMatch(CheckPage::isFarOff);
        boolean nothingFits = number.isPresent()
                && (wordsAreOpen || all.size() > 1)
                && all.stream().allMatch(CheckPage::isFarOff);
        if (check.entry().isPresent() || checked.identified().isPresent() || !(dataFitsNoWords || nothingFits)) {
            return Optional.empty();
        }
        String entry = number.orElse("this entry");
        String sentence = wordsAreOpen
                ? "We do not know which words " + entry + " counts."
                : entry + " does not seem to count the "
                        + checked.report().sequence().title() + ".";
        String advice = dataFitsNoWords
                ? "This site does not list that entry, and its data fits none of the words that the site searches. If it does count words, choose them above."
                : "This site does not list that entry. Choose its words, or paste it with its data.";
        return Optional.of(new Headline("partial", null, sentence, advice, true));
    }

    private static boolean isFarOff(Judgement judgement) {
        return judgement.failure().isPresent()
                && judgement.nearly().isEmpty()
                && judgement.wrongTerms().isEmpty();
    }

    private static Headline headline(PasteCheck.Checked checked, List<PasteLine> lines, boolean fromPaste) {
        Report report = checked.report();
        ReportText text = new ReportText(report);
        String remark = Naming.sentences(text.dispute(), checked.caution(), fromPaste ? "" : text.totals());
        List<ClaimCard> cards =
                lines.stream().flatMap(line -> line.results().stream()).toList();
        ClaimCard worst = Collections.min(cards, Comparator.comparing(ClaimCard::verdict));
        if (cards.size() > 1) {
            return new Headline(report.isPartial() ? "partial" : worst.kind(), null, text.summary(), remark, false);
        } else if (report.skipped().isEmpty() || !worst.unread().isEmpty()) {
            return new Headline(worst.kind(), worst, worst.sentence(), remark, false);
        }
        // A refutation stands whatever the unchecked lines say, but nothing else does.
        return report.isPartial()
                ? new Headline("partial", worst, text.summary(), Naming.sentences(worst.sentence(), remark), false)
                : new Headline(worst.kind(), worst, worst.sentence(), Naming.sentences(text.summary(), remark), false);
    }
}
