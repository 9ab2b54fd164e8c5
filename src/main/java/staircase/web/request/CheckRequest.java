package staircase.web.request;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.algebra.Decimal;
import staircase.claims.Checker;
import staircase.claims.Report;
import staircase.claims.judges.Judgement;
import staircase.identify.Identifier;
import staircase.identify.Match;
import staircase.identify.MatchText;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.paste.Paste;
import staircase.paste.model.Assertion;
import staircase.sequence.AlphabetSequence;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.wording.Naming;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/**
 * A paste, and what it is checked against.
 *
 * @param chosen the sequence that the request names; none if the paste's own data must tell
 * @param entry the listed entry that sets it, if one does
 * @param identifies whether words that fit the paste's data take its place
 */
@Internal
public record CheckRequest(
        Optional<CountedSequence> chosen,
        Numbering numbering,
        Optional<Listing> entry,
        boolean identifies,
        Optional<Paste> paste) {
    private static final int SUGGESTED = 3;

    private static final String NO_OFFSET = "the paste gives no offset, so its first term was taken as a(0).";

    /** What checking may cost when the words are not known beforehand. */
    private static final Cost AFTER_SEARCH = Cost.of(3, 50e6);

    /** A report, the words that were identified for it, and if its first list fails, the words that the list does count. */
    public record Checked(Report report, Optional<Match> identified, List<Match> suggestions) {
        /** Says that the words were found from the data, and what that leaves to the visitor; or empty. */
        public String caution() {
            return identified.map(Checked::caution).orElse("");
        }

        private static String caution(Match match) {
            return "This site does not list this entry. The verdicts are about " + MatchText.counted(match)
                    + ", because " + Naming.count(match.agreed(), "term")
                    + " of its data match them. Compare the entry's definition with these words before you quote a verdict.";
        }
    }

    /** An entry at the head of the paste sets the words, whatever else is given. One in the address must agree with it. */
    public static CheckRequest read(Input input, boolean pasteRequired) {
        Optional<String> inAddress = input.has(Parameter.ENTRY) ? Optional.of(input.entry()) : Optional.empty();
        Optional<Paste> paste = pasteRequired || input.hasPaste(Parameter.CLAIM)
                ? Optional.of(input.paste(Parameter.CLAIM, "a formula, a list of terms or an OEIS entry", inAddress))
                : Optional.empty();
        Optional<String> inPaste = paste.flatMap(Paste::entry);
        if (inAddress.isPresent() && inPaste.isPresent() && !inAddress.equals(inPaste)) {
            throw new BadInput(
                    Parameter.ENTRY,
                    "entry is " + inAddress.get() + ", but the paste is headed " + inPaste.get()
                            + ". Leave one of them out.");
        }
        Optional<Listing> entry =
                inAddress.map(number -> listed(number, input)).or(() -> inPaste.flatMap(Catalogue::numbered));
        if (entry.isPresent()) {
            return new CheckRequest(entry.map(Listing::sequence), entry.get().numbering(), entry, false, paste);
        } else if (isAboutAlphabets(input)) {
            CountedSequence byK = new AlphabetSequence(TypedWords.forLargeK(input), input.whole(Parameter.N));
            return new CheckRequest(Optional.of(byK), AlphabetSequence.FROM_ONE, entry, false, paste);
        }
        // A form always sends a k, so there only a whole entry is taken to know better.
        boolean kLeftOut = input.isApi()
                ? !input.gives(Parameter.K)
                : input.typed(Parameter.K).isBlank();
        boolean pasteIsEntry = inPaste.isPresent()
                || paste.filter(text -> text.offset().isPresent()).isPresent();
        boolean identifies =
                searched(paste).isPresent() && TypedWords.choosesNoWords(input) && (kLeftOut || pasteIsEntry);
        Optional<CountedSequence> chosen =
                identifies && kLeftOut ? Optional.empty() : Optional.of(new WordSequence(TypedWords.words(input)));
        return new CheckRequest(chosen, Numbering.BY_LENGTH, entry, identifies, paste);
    }

    /** With n and no k, claims are about a(k). */
    public static boolean isAboutAlphabets(Input input) {
        return input.gives(Parameter.N) && !input.gives(Parameter.K) && !TypedWords.hasMatrix(input);
    }

    private static Listing listed(String number, Input input) {
        String unknown =
                " is not among the entries that this site knows. Leave entry out, and paste it with its data or choose its words.";
        Listing entry = Catalogue.numbered(number).orElseThrow(() -> new BadInput(Parameter.ENTRY, number + unknown));
        Words given = TypedWords.over(input, entry.words());
        if (given.k() != entry.words().k()
                || !given.identity().equals(entry.words().identity())) {
            throw new BadInput(
                    Parameter.ENTRY,
                    number + " counts " + Naming.described(entry.words()) + ", but the other values ask for "
                            + Naming.described(given) + ". Change them, or leave entry out.");
        }
        return entry;
    }

    private static Optional<List<Decimal>> searched(Optional<Paste> paste) {
        return paste.flatMap(Paste::data)
                .map(Assertion.Terms::terms)
                .filter(terms -> terms.size() >= Identifier.FEWEST_TERMS);
    }

    /** The plan throws {@link BadInput} if nothing in the paste can be judged. */
    public Plan<Checked> check() {
        if (identifies) {
            return Identifier.search(searched(paste).orElseThrow()).then(AFTER_SEARCH, this::checkAgainst);
        }
        Plan<Report> report = report(paste.orElseThrow(), chosen.orElseThrow(), numbering);
        Optional<Plan<List<Match>>> search = searched(paste)
                .map(Identifier::search)
                .filter(plan -> report.cost().plus(plan.cost()).fits(Cost.LIMIT.times(0.9)));
        return report.then(search.map(Plan::cost).orElse(Cost.NONE), found -> {
            boolean fails = found.judgements().stream()
                    .filter(Judgement::isList)
                    .limit(1)
                    .anyMatch(list -> list.failure().isPresent());
            List<Match> matches = fails ? search.map(Plan::run).orElse(List.of()) : List.of();
            Stream<Match> others = matches.stream().filter(match -> !isChosen(match));
            return new Checked(found, Optional.empty(), others.limit(SUGGESTED).toList());
        });
    }

    private boolean isChosen(Match match) {
        return chosen.flatMap(CountedSequence::words).equals(Optional.of(match.words()));
    }

    /** The words in the form stay if they fit the data, or if no words do. */
    private Checked checkAgainst(List<Match> matches) {
        Optional<Match> best = matches.stream()
                .filter(match -> !match.isRow())
                .findFirst()
                .filter(match -> matches.stream().noneMatch(this::isChosen));
        CountedSequence sequence = best.<CountedSequence>map(match -> new WordSequence(match.words()))
                .or(() -> chosen)
                .orElseThrow(() -> new BadInput(
                        Parameter.K,
                        "k must be given, because no words that this site searches fit the data of this paste."));
        Paste pasted = paste.orElseThrow();
        Plan<Report> report = report(
                best.isPresent() && pasted.offset().isEmpty() ? pasted.doubting(NO_OFFSET) : pasted,
                sequence,
                best.map(this::numberingOf).orElse(numbering));
        if (!report.cost().fits(AFTER_SEARCH)) {
            throw new BadInput(
                    422,
                    Parameter.CLAIM.key(),
                    "This paste is too large to check without k. Its data fits the " + sequence.title()
                            + ": choose those.");
        }
        return new Checked(report.run(), best, List.of());
    }

    private Numbering numberingOf(Match match) {
        OptionalInt offset = paste.orElseThrow().offset();
        int own = match.otherConvention();
        List<Decimal> earlier = searched(paste).orElseThrow().subList(0, own);
        return new Numbering("", match.firstLength() + own, offset.orElse(0) + own, earlier, offset);
    }

    private static Plan<Report> report(Paste pasted, CountedSequence sequence, Numbering indices) {
        return Checker.check(pasted, sequence, indices).map(CheckRequest::requireVerdict);
    }

    private static Report requireVerdict(Report report) {
        if (!report.judgements().isEmpty()) {
            return report;
        }
        String reasons = report.skipped().stream()
                .limit(3)
                .map(item -> "Line " + item.passage().line() + " is not checked: "
                        + item.reasons().get(0))
                .collect(Collectors.joining(" "));
        throw new BadInput(
                Parameter.CLAIM,
                reasons.isEmpty()
                        ? "There is no formula and no list of terms here."
                        : reasons + (report.skipped().size() > 3 ? " Nor is any later line." : ""));
    }

    /** This page's address with one claim as it was read and nothing else, in the same indices; empty if it is too long. */
    public String alone(Judgement judgement, Checked checked, Question page) {
        Paste whole = paste.orElseThrow();
        String data = checked.report.revised() || checked.identified.isPresent()
                ? whole.data().orElseThrow().readAs() + "\n"
                : "";
        String offset = whole.offset().isPresent() || !data.isEmpty()
                ? "Offset: " + whole.offset().orElse(0) + "\n"
                : "";
        String reading = checked.report.readAs(judgement);
        Question words =
                entry.map(listed -> Links.checkerForEntry(listed.number())).orElse(page);

        String link = words.with(Parameter.CLAIM, data + offset + reading).toString();
        return reading.isEmpty() || link.length() > Question.LONGEST_LINK ? "" : link;
    }
}
