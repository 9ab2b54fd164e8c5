package staircase.web.request;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import staircase.claims.Report;
import staircase.identify.PasteCheck;
import staircase.identify.PasteCheck.Checked;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.paste.Paste;
import staircase.sequence.AlphabetSequence;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.wording.Description;
import staircase.words.Words;
import staircase.words.statistic.ValueRange;
import staircase.work.Plan;

/**
 * A paste, and what it is checked against.
 *
 * @param chosen the sequence that the request names, or one for each k of a range; none if the paste's own data must tell
 * @param entry the listed entry that sets it, if one does
 * @param identifies whether words that fit the paste's data take its place
 */
public record CheckRequest(
        List<CountedSequence> chosen,
        Numbering numbering,
        Optional<Listing> entry,
        boolean identifies,
        Optional<Paste> paste) {
    private static final int MOST_ALPHABETS = 200;

    public static final Parameter<Long> LENGTH = Parameter.N.onlyIf(CheckRequest::leavesKOut);
    public static final List<Parameter<?>> PARAMETERS =
            Parameter.with(Parameter.OF_TABLE, Alphabets.PARAMETER, LENGTH, Parameter.CLAIM, Parameter.ENTRY);

    /**
     * An entry at the head of the paste sets the words, whatever else is given. One in the address must agree with it.
     *
     * @param wordsAreOpen whether the visitor has chosen no words, so that the paste's data may do so
     */
    public static CheckRequest read(Request request, boolean wordsAreOpen) {
        Question question = request.question();
        Optional<String> inAddress = question.find(Parameter.ENTRY);
        Optional<Paste> paste = question.find(Parameter.CLAIM).map(text -> request.paste(Parameter.CLAIM, inAddress));
        Optional<String> inPaste = paste.flatMap(Paste::entry);
        if (inAddress.isPresent() && inPaste.isPresent() && !inAddress.equals(inPaste)) {
            throw new BadInput(
                    Parameter.ENTRY,
                    "The OEIS entry is " + inAddress.get() + ", but the paste is headed " + inPaste.get()
                            + ". Leave one of them out.");
        }
        Optional<Listing> entry =
                inAddress.map(number -> listed(number, question)).or(() -> inPaste.flatMap(Catalogue::numbered));
        if (entry.isPresent()) {
            CountedSequence counts = new WordSequence(request.engine(entry.get().words()));
            return new CheckRequest(List.of(counts), entry.get().numbering(), entry, false, paste);
        } else if (isAboutAlphabets(question)) {
            CountedSequence byK = new AlphabetSequence(TypedWords.forLargeK(question), question.get(Parameter.N));
            return new CheckRequest(List.of(byK), AlphabetSequence.FROM_ONE, entry, false, paste);
        }
        // A form always sends a k, so there only a whole entry is taken to know better.
        boolean pasteIsEntry = inPaste.isPresent()
                || paste.filter(text -> text.offset().isPresent()).isPresent();
        boolean identifies = wordsAreOpen
                && paste.flatMap(PasteCheck::searchable).isPresent()
                && (leavesKOut(question) || pasteIsEntry);
        List<CountedSequence> chosen = identifies && leavesKOut(question) ? List.of() : forEachK(request);
        return new CheckRequest(chosen, Numbering.BY_LENGTH, entry, identifies, paste);
    }

    private static List<CountedSequence> forEachK(Request request) {
        Question question = request.question();
        ValueRange range = Alphabets.in(question)
                .orElseThrow(() -> Alphabets.PARAMETER.fault(
                        400, question.text(Parameter.K).isPresent() ? "it is empty" : "it is missing"));
        if (range.most() - range.least() >= MOST_ALPHABETS) {
            ValueRange fewer = range.withTop(range.least() + MOST_ALPHABETS - 1);
            throw new BadInput(
                    422,
                    Parameter.K.key(),
                    "A claim is checked for " + MOST_ALPHABETS + " alphabet sizes at most, such as " + fewer + ".");
        }
        return LongStream.rangeClosed(range.least(), range.most())
                .<CountedSequence>mapToObj(k -> new WordSequence(request.engine(TypedWords.words(question, k))))
                .toList();
    }

    /** With no defaults yet, because an entry or the paste's data may set the words. */
    public static Question withoutGuessing(Question given) {
        return TypedWords.completed(given, List.of(Parameter.K));
    }

    private static boolean leavesKOut(Question question) {
        return !question.has(Parameter.K) && TypedWords.impliedK(question).isEmpty();
    }

    /** With n and no k, claims are about a(k). */
    public static boolean isAboutAlphabets(Question question) {
        return question.has(Parameter.N) && leavesKOut(question);
    }

    private static Listing listed(String number, Question question) {
        String unknown =
                " is not among the entries that this site knows. Leave the entry out, and paste it with its data or choose its words.";
        Listing entry = Catalogue.numbered(number).orElseThrow(() -> new BadInput(Parameter.ENTRY, number + unknown));
        Question listed = Links.checker(entry.words());
        boolean hasRule = question.has(Parameter.D) || question.has(Parameter.RULE);
        Words given = TypedWords.words((hasRule ? listed.without(Parameter.D, Parameter.RULE) : listed)
                .and(question)
                .withDefaults(PARAMETERS));
        if (Alphabets.in(question).filter(range -> !range.isExact()).isPresent()) {
            throw new BadInput(
                    Parameter.ENTRY,
                    number + " is about one alphabet, but k is a range. Give one k, or leave the entry out.");
        } else if (given.k() != entry.words().k()
                || !given.identity().equals(entry.words().identity())) {
            throw new BadInput(
                    Parameter.ENTRY,
                    number + " counts " + Description.described(entry.words()) + ", but the other values ask for "
                            + Description.described(given) + ". Change them, or leave the entry out.");
        }
        return entry;
    }

    /** The plan throws {@link BadInput} if nothing in the paste can be judged. */
    public Plan<Checked> check() {
        Paste pasted = paste.orElseThrow(() -> Parameter.CLAIM.fault(400, "it is missing"));
        return new PasteCheck(pasted, chosen, numbering, identifies).plan().map(CheckRequest::requireVerdict);
    }

    private static Checked requireVerdict(PasteCheck.Outcome outcome) {
        if (outcome instanceof PasteCheck.TooLarge large) {
            throw new BadInput(
                    422,
                    Parameter.CLAIM.key(),
                    "This paste is too large to check without k. Its data fits the "
                            + large.sequence().title() + ": choose those.");
        }
        if (!(outcome instanceof Checked checked)) {
            throw new BadInput(
                    Parameter.K,
                    "k must be given, because no words that this site searches fit the data of this paste.");
        }
        Report report = checked.report();
        if (!report.judgements().isEmpty()) {
            return checked;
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

    /** This page's question with one claim as it was read and nothing else, in the same indices; none for a long list. */
    public Optional<Question> alone(Report.Claim claim, Checked checked, Question page) {
        Paste whole = paste.orElseThrow();
        boolean needsData =
                checked.report().placed().revised() || checked.identified().isPresent();
        String data = needsData ? whole.data().orElseThrow().readAs() + "\n" : "";
        String offset = whole.offset().isPresent() || needsData
                ? "Offset: " + whole.offset().orElse(0) + "\n"
                : "";
        String reading = checked.report().readAs(claim);
        Question words =
                entry.map(listed -> Links.checkerForEntry(listed.number())).orElse(page);
        String text = data.equals(reading + "\n") ? data + offset.strip() : data + offset + reading;
        return reading.isEmpty() ? Optional.empty() : Optional.of(words.with(Parameter.CLAIM, text));
    }
}
