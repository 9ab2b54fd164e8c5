package staircase.web.views;

import java.util.List;
import java.util.Optional;
import staircase.identify.Match;
import staircase.identify.MatchText;
import staircase.paste.model.Assertion;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.wording.Naming;

/**
 * A match on a page, with its links.
 *
 * @param checker the address that checks the paste against these words; empty for a row, which the checker does not take
 * @param posted whether the paste is too long for that address, and must be posted to it
 */
public record MatchCard(
        String counted, String support, String calculator, String checker, boolean posted, List<String> entries) {
    /** With the paste, or with nothing if there is none to pass on. */
    private static MatchCard of(Match match, Assertion.Terms terms, Optional<String> paste) {
        Question words =
                match.agreed() == 0 ? Links.checkerForEntry(match.entries().get(0)) : Links.checker(match.words());
        String whole = paste.filter(text -> text.length() <= Question.LONGEST_LINK)
                .map(text -> words.with(Parameter.CLAIM, text).toString())
                .orElse("");
        boolean posted =
                paste.isPresent() && match.isSequence() && (whole.isEmpty() || whole.length() > Question.LONGEST_LINK);
        String checker = !match.isSequence() ? "" : paste.isEmpty() || posted ? words.toString() : whole;
        String counted = Naming.capitalised(MatchText.counted(match));
        String support = MatchText.support(match, terms);
        String calculator = Links.calculator(match).toString();
        return new MatchCard(counted, support, calculator, checker, posted, match.entries());
    }

    /** Some cards, with the paste if any of them must post it. */
    public record All(List<MatchCard> cards, String paste) {
        public static final All NONE = new All(List.of(), "");

        public static All of(List<Match> matches, Assertion.Terms terms, Optional<String> paste) {
            List<MatchCard> cards = matches.stream()
                    .map(match -> MatchCard.of(match, terms, paste))
                    .toList();
            return new All(cards, cards.stream().anyMatch(MatchCard::posted) ? paste.orElseThrow() : "");
        }
    }
}
