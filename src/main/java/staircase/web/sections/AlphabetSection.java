package staircase.web.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.sequence.AlphabetSequence;
import staircase.wording.Description;
import staircase.words.AlphabetPolynomial;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.MomentsInK;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/** The counts of one length as polynomials in k: one for a family, and for all words one for each number of close pairs. */
public final class AlphabetSection {
    /** A longer row would fill the page; the API goes further. */
    private static final int LONGEST_ROW = 12;

    private AlphabetSection() {}

    /** For words that have such polynomials. The letter names the count, where there is only one. */
    public static Plan<Section> of(Words words, long n, String letter) {
        if (words.family() != Family.ALL) {
            String note = "Here " + letter + "(k) is " + new AlphabetSequence(words.unnamed(), n).meaning("k")
                    + ". The formula is stated from the least k from which it always holds.";
            return AlphabetPolynomial.of(words, n)
                    .map(found -> Section.of(heading(words), note, line(Exprs.call(letter, Exprs.name("k")), found)));
        }
        String heading = heading(words);
        String note = "Here c(m) is the number of " + Description.noun(words.shape(), true) + " of length " + n
                + " over k letters" + Description.forEveryK(words.unnamed())
                + " that have m close pairs. Each formula is stated from the least k from which it always holds.";
        return n > LONGEST_ROW
                ? Plan.ready(Section.of(
                        heading, "This table is shown up to length " + LONGEST_ROW + ". Its export has longer ones."))
                : AlphabetPolynomial.row(words, n)
                        .map(row -> new Section(
                                heading,
                                note,
                                IntStream.range(0, row.size())
                                        .mapToObj(m -> line(Exprs.call("c", Exprs.number(m)), row.get(m)))
                                        .toList()));
    }

    private static String heading(Words words) {
        return words.family() == Family.ALL ? "The table for every k" : "Polynomial in k";
    }

    /** The same with the mean and variance, as far as there is room. None if these words have no such polynomials. */
    public static Plan<List<Section>> all(Engine engine, long n, String letter, Room room) {
        List<Plan<Section>> sections = new ArrayList<>();
        if (engine.has(Engine.Result.POLYNOMIAL_IN_K)) {
            sections.add(Section.in(room, heading(engine.words()), of(engine.words(), n, letter)));
        }
        if (MomentsInK.exist(engine)) {
            sections.add(MomentSections.forEveryK(engine.words(), room));
        }
        return Plan.all(sections);
    }

    private static Typeset line(Expr name, AlphabetPolynomial found) {
        return Typeset.of(name, Exprs.descending(Exprs.polynomial(found.polynomial(), "k")))
                .from("k", found.validFrom());
    }
}
