package staircase.identify;

import staircase.paste.model.Assertion;
import staircase.wording.Description;
import staircase.wording.Naming;
import staircase.wording.NumberPhrases;
import staircase.words.Shape;

/** A match in words. */
public final class MatchText {
    public static final String EVIDENCE = "Terms that agree are evidence, not proof.";

    private MatchText() {}

    /** "the Hertzsprung words over 7 letters, from length 1". */
    public static String counted(Match match) {
        if (match.kind() == Match.Kind.KINGS) {
            Shape shape = match.words().shape();
            return "the permutations of 1 to n with no neighbours that differ by 1"
                    + (shape == Shape.LINEAR ? "" : shape == Shape.CYCLIC ? ", in a ring" : ", at a round table")
                    + " (Hertzsprung's kings), from n = " + (match.firstLength() + match.otherConvention());
        }
        String these = "the " + Description.described(match.words());
        return match.isRow()
                ? these + " that have length " + match.firstLength() + ", by their close pairs"
                : these + ", from length " + (match.firstLength() + match.otherConvention());
    }

    /** How far the match goes, for this list. */
    public static String support(Match match, Assertion.Terms list) {
        int terms = list.terms().size();
        int first = list.first().orElse(0);
        String aside = switch (match.otherConvention()) {
            case 0 -> "";
            case 1 -> " The first term follows another convention, and is set aside.";
            default -> " The first two terms follow another convention, and are set aside.";
        };
        if (match.agreed() == 0) {
            return "The entry is in this site's list." + aside.replace("The first", "Its first");
        }
        int unseen =
                terms - match.agreed() - match.otherConvention() - (match.slip().isPresent() ? 1 : 0);
        return (match.agreed() == terms ? "All " : "") + Naming.count(match.agreed(), "term")
                + " agree with exact counts." + aside
                + match.slip().map(slip -> slip(slip, first)).orElse("")
                + (unseen > 0
                        ? " The other " + Naming.grouped(unseen) + " are past the limit, and were not compared."
                        : "");
    }

    private static String slip(Match.Slip slip, int first) {
        return NumberPhrases.abridge(" One does not: a(" + (first + slip.place()) + ") is given as " + slip.given()
                + ", but the count is " + slip.count() + ".");
    }
}
