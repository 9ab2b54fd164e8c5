package staircase.web.request;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import staircase.claims.Checker;
import staircase.claims.Report;
import staircase.claims.judges.Judgement;
import staircase.claims.judges.Truth;
import staircase.identify.Identifier;
import staircase.identify.Match;
import staircase.oeis.Catalogue;
import staircase.oeis.Listing;
import staircase.paste.Paste;
import staircase.sequence.Numbering;
import staircase.sequence.WordSequence;
import staircase.wording.Naming;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/**
 * A paste, and the words and numbering that it is checked against.
 *
 * @param entry the listed entry that sets them, if one does
 */
@Internal
public record CheckRequest(Words words, Optional<Listing> entry, Optional<Paste> paste) {
    private static final int SUGGESTED = 3;

    /** An entry at the head of the paste sets the words, whatever else is given. One in the address must agree with it. */
    public static CheckRequest read(Input input, boolean pasteRequired) {
        Optional<String> given = input.has(Parameter.ENTRY) ? Optional.of(input.entry()) : Optional.empty();
        Optional<Paste> paste = pasteRequired || input.hasPaste(Parameter.CLAIM)
                ? Optional.of(input.paste(Parameter.CLAIM, "a formula, a list of terms or an OEIS entry", given))
                : Optional.empty();
        Optional<String> named = paste.flatMap(Paste::entry);
        if (given.isPresent() && named.isPresent() && !given.equals(named)) {
            throw new BadInput(
                    Parameter.ENTRY,
                    "entry is " + given.get() + ", but the paste is headed " + named.get()
                            + ". Leave one of them out.");
        }
        Optional<Listing> entry =
                given.map(number -> listed(number, input)).or(() -> named.flatMap(Catalogue::numbered));
        if (entry.isEmpty() && named.isPresent() && input.isApi() && !input.has(Parameter.K)) {
            throw new BadInput(
                    Parameter.K,
                    named.get()
                            + " is not among the entries that this site knows, so k must be given. The route identify finds the words from its terms.");
        }
        return new CheckRequest(entry.map(Listing::words).orElseGet(() -> TypedWords.words(input)), entry, paste);
    }

    private static Listing listed(String number, Input input) {
        Listing entry = Catalogue.numbered(number)
                .orElseThrow(
                        () -> new BadInput(
                                Parameter.ENTRY,
                                number
                                        + " is not among the entries that this site knows. Leave entry out and choose its words; the indices are then the lengths."));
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

    /** A report, and if its first list is refuted, the words that the list does count. */
    public record Checked(Report report, List<Match> suggestions) {}

    /** The plan throws {@link BadInput} if nothing in the paste can be judged. */
    public Plan<Checked> check() {
        Numbering numbering = entry.map(Listing::numbering).orElse(Numbering.BY_LENGTH);
        Plan<Report> report = Checker.check(paste.orElseThrow(), new WordSequence(words), numbering)
                .map(this::requireVerdict);
        Optional<Plan<List<Match>>> search = paste.flatMap(Paste::data)
                .filter(list -> list.terms().size() >= Identifier.FEWEST_TERMS)
                .map(list -> Identifier.search(list.terms()))
                .filter(plan -> report.cost().plus(plan.cost()).fits(Cost.LIMIT.times(0.9)));
        return report.then(search.map(Plan::cost).orElse(Cost.NONE), found -> {
            boolean refuted = found.judgements().stream()
                    .filter(Judgement::isList)
                    .limit(1)
                    .anyMatch(list -> list.failure().isPresent());
            List<Match> matches = refuted ? search.map(Plan::run).orElse(List.of()) : List.of();
            return new Checked(
                    found,
                    matches.stream()
                            .filter(match -> !match.words().equals(words))
                            .limit(SUGGESTED)
                            .toList());
        });
    }

    private Report requireVerdict(Report report) {
        if (!report.judgements().isEmpty()) {
            return report;
        } else if (report.skipped().stream().anyMatch(item -> item.reasons().contains(Truth.NO_FORMULA))) {
            throw new BadInput(
                    Parameter.SHAPE,
                    Truth.NO_FORMULA.replaceFirst("^these", Naming.capitalised(Naming.noun(words.shape(), true))));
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

    /** The address that checks a claim as it was read and nothing else, in the same indices; empty if it is too long. */
    public String alone(Judgement judgement, Report report) {
        Paste whole = paste.orElseThrow();
        String data = report.revised() ? whole.data().orElseThrow().readAs() + "\n" : "";
        String offset = whole.offset().isPresent() ? "Offset: " + whole.offset().getAsInt() + "\n" : "";
        String reading = judgement.assertion().readAs();
        String link = entry.map(listed -> Links.checkerForEntry(listed.number()))
                .orElse(Links.checker(words))
                .with(Parameter.CLAIM, data + offset + reading)
                .toString();
        return reading.isEmpty() || link.length() > Address.LONGEST_LINK ? "" : link;
    }
}
