package staircase.web.views;

import java.util.List;
import java.util.Optional;
import staircase.identify.Match;
import staircase.identify.MatchText;
import staircase.web.request.Address;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.wording.Naming;
import staircase.work.Internal;

/**
 * A match on a page, with its links.
 *
 * @param checker the address that checks the paste against these words; empty for a row, which the checker does not take
 * @param posted whether the paste is too long for that address, and must be posted to it
 */
@Internal
public record MatchCard(
        String counted, String support, String calculator, String checker, boolean posted, List<String> entries) {
    /** With the paste, or with nothing if there is none to pass on. */
    public static MatchCard of(Match match, int terms, Optional<String> paste) {
        Address words =
                match.agreed() == 0 ? Links.checkerForEntry(match.entries().get(0)) : Links.checker(match.words());
        String whole = paste.filter(text -> text.length() <= Address.LONGEST_LINK)
                .map(text -> words.with(Parameter.CLAIM, text).toString())
                .orElse("");
        boolean posted = paste.isPresent() && (whole.isEmpty() || whole.length() > Address.LONGEST_LINK);
        String checker = paste.isEmpty() || posted ? words.toString() : whole;
        return new MatchCard(
                Naming.capitalised(MatchText.counted(match)),
                MatchText.support(match, terms),
                Links.calculator(match).toString(),
                match.isRow() ? "" : checker,
                posted && !match.isRow(),
                match.entries());
    }

    /** The paste, if any of these cards must post it; and otherwise empty. */
    public static String toPost(List<MatchCard> cards, Optional<String> paste) {
        return paste.filter(text -> cards.stream().anyMatch(MatchCard::posted)).orElse("");
    }
}
