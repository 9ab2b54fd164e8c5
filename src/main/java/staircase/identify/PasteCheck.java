package staircase.identify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.claims.Checker;
import staircase.claims.EachAlphabet;
import staircase.claims.Report;
import staircase.claims.judges.Judgement;
import staircase.paste.Paste;
import staircase.paste.model.Assertion;
import staircase.sequence.CountedSequence;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.wording.Naming;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Checks a paste against some counts. Its own data may choose the words, and if its list fails, the words that the list
 * does count are suggested.
 *
 * @param chosen the sequence that the visitor names, or one for each k of a range; none if the paste's own data must tell
 * @param identifies whether words that fit the paste's data take the place of those chosen
 */
public record PasteCheck(Paste paste, List<CountedSequence> chosen, Numbering numbering, boolean identifies) {
    private static final int SUGGESTED = 3;
    private static final String NO_OFFSET = "the paste gives no offset, so its first term was taken as a(0).";

    /** What checking may cost when the words are not known beforehand. */
    private static final Cost AFTER_SEARCH = Cost.of(3, 50e6);

    public sealed interface Outcome {}

    /** No words were chosen, and none fit the data. */
    public record NoWords() implements Outcome {}

    /** The data fit these counts, against which the paste costs too much to check after a search. */
    public record TooLarge(CountedSequence sequence) implements Outcome {}

    /** A report, the words that were identified for it, and if its first list fails, the words that the list does count. */
    public record Checked(Report report, Optional<Match> identified, List<Match> suggestions) implements Outcome {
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

    /** The paste's data, if it has enough terms for a search. */
    public static Optional<List<DecimalInteger>> searchable(Paste paste) {
        return paste.data().map(Assertion.Terms::terms).filter(terms -> terms.size() >= Identifier.FEWEST_TERMS);
    }

    public Plan<Outcome> plan() {
        if (identifies) {
            return Identifier.search(searchable(paste).orElseThrow()).then(AFTER_SEARCH, this::checkAgainst);
        }
        if (chosen.size() > 1) {
            return EachAlphabet.check(paste, chosen).map(found -> new Checked(found, Optional.empty(), List.of()));
        }
        Plan<Report> report = Checker.check(paste, chosen.get(0), numbering);
        Optional<Plan<List<Match>>> search = searchable(paste)
                .map(Identifier::search)
                .filter(plan -> report.cost().plus(plan.cost()).fits(Cost.LIMIT.times(0.9)));
        return report.then(search.map(Plan::cost).orElse(Cost.NONE), found -> {
            Optional<Judgement> failed = found.judgements().stream()
                    .filter(Judgement::isList)
                    .findFirst()
                    .filter(list -> list.failure().isPresent());
            List<Match> matches = failed.isPresent() ? search.map(Plan::run).orElse(List.of()) : List.of();
            Stream<Match> others = matches.stream()
                    .filter(match -> !isChosen(match))
                    .filter(match -> match.slip().isEmpty()
                            || failed.flatMap(Judgement::wrongTerms).isEmpty());
            return new Checked(found, Optional.empty(), others.limit(SUGGESTED).toList());
        });
    }

    private boolean isChosen(Match match) {
        return chosen.stream().anyMatch(one -> one.words().equals(Optional.of(match.words())));
    }

    /** The chosen words stay if they fit the data, or if no words do. */
    private Outcome checkAgainst(List<Match> matches) {
        Optional<Match> best = matches.stream()
                .filter(Match::isSequence)
                .findFirst()
                .filter(match -> matches.stream().noneMatch(this::isChosen));
        Optional<CountedSequence> sequence = best.<CountedSequence>map(match -> new WordSequence(match.words()))
                .or(() -> chosen.stream().findFirst());
        if (sequence.isEmpty()) {
            return new NoWords();
        }
        Plan<Report> report = Checker.check(
                best.isPresent() && paste.numberedData().first().isEmpty() ? paste.doubting(NO_OFFSET) : paste,
                sequence.get(),
                best.map(this::numberingOf).orElse(numbering));
        return report.cost().fits(AFTER_SEARCH)
                ? new Checked(report.run(), best, List.of())
                : new TooLarge(sequence.get());
    }

    private Numbering numberingOf(Match match) {
        OptionalInt offset = paste.numberedData().first();
        int own = match.otherConvention();
        List<DecimalInteger> earlier = searchable(paste).orElseThrow().subList(0, own);
        return new Numbering("", match.firstLength() + own, offset.orElse(0) + own, earlier, offset);
    }
}
