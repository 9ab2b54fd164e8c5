package staircase.web.request;

import java.util.List;
import java.util.Optional;
import staircase.algebra.DecimalInteger;
import staircase.identify.Identifier;
import staircase.identify.Match;
import staircase.identify.MatchText;
import staircase.identify.SearchSpace;
import staircase.oeis.Catalogue;
import staircase.paste.ANumber;
import staircase.paste.Paste;
import staircase.paste.model.Assertion;
import staircase.wording.Naming;
import staircase.work.Plan;

/**
 * What is to be identified: the first list of terms in a paste, or else an entry's number.
 *
 * @param entry the A-number that was typed, or that heads the paste
 */
public record IdentifyRequest(Assertion.Terms list, Optional<String> entry) {
    List<DecimalInteger> terms() {
        return list.terms();
    }

    public static IdentifyRequest read(Request request) {
        Optional<String> number = ANumber.in(request.get(Parameter.Q));
        if (number.isPresent()) {
            return new IdentifyRequest(Assertion.Terms.NONE, number);
        }
        Paste paste = request.paste(Parameter.Q, Optional.empty());
        List<DecimalInteger> terms = paste.numberedData().terms();
        if (terms.size() >= Identifier.FEWEST_TERMS) {
            return new IdentifyRequest(paste.numberedData(), paste.entry());
        } else if (paste.entry().flatMap(Catalogue::numbered).isPresent() && terms.isEmpty()) {
            return new IdentifyRequest(Assertion.Terms.NONE, paste.entry());
        }
        String fault = paste.passages().stream()
                .filter(passage -> !passage.reasons().isEmpty())
                .findFirst()
                .map(passage -> " Line " + passage.line() + " is not read: "
                        + passage.reasons().get(0))
                .orElse("");
        throw new BadInput(
                Parameter.Q,
                "Give at least " + Identifier.FEWEST_TERMS + " terms, since fewer fit too many words. "
                        + (terms.isEmpty()
                                ? "No list of terms was found here." + fault
                                : "This has " + terms.size() + "."));
    }

    public Plan<List<Match>> search() {
        return terms().isEmpty()
                ? Plan.free(() -> entry.flatMap(Catalogue::numbered).map(Match::of).stream()
                        .toList())
                : Identifier.search(terms());
    }

    public String headline(List<Match> matches) {
        if (matches.isEmpty()) {
            return terms().isEmpty()
                    ? entry.orElseThrow() + " is not among the entries about words that this site knows."
                    : "No words were found for these " + Naming.count(terms().size(), "term") + ".";
        }
        return (terms().isEmpty()
                        ? entry.orElseThrow() + " counts "
                        : (matches.get(0).slip().isPresent()
                                ? "All but one of these terms count "
                                : "These terms count "))
                + MatchText.counted(matches.get(0)) + ".";
    }

    /** How far the best match goes, or what was searched. */
    public String remark(List<Match> matches) {
        if (matches.isEmpty()) {
            if (terms().isEmpty() && entry.equals(Optional.of(Catalogue.KINGS))) {
                return "It counts permutations, and has a page of its own: Hertzsprung's kings, at /kings.";
            } else if (terms().isEmpty() && entry.equals(Optional.of(Catalogue.KINGS_IN_A_RING))) {
                return "It counts permutations in a ring, which are at /arrangements?n=8&shape=cyclic for n = 8.";
            }
            return terms().isEmpty()
                    ? "This site never asks the OEIS itself. Paste the entry, or its terms, to search for its words."
                    : SearchSpace.DESCRIPTION;
        }
        String more = matches.size() < Identifier.MOST_MATCHES
                ? ""
                : " Only the " + Identifier.MOST_MATCHES + " simplest matches are listed; more terms may narrow them.";
        return MatchText.support(matches.get(0), list) + (terms().isEmpty() ? "" : " " + MatchText.EVIDENCE) + more;
    }
}
