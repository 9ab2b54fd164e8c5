package staircase.web.sections;

import java.util.List;
import java.util.stream.IntStream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.sequence.AlphabetSequence;
import staircase.wording.Description;
import staircase.words.AlphabetPolynomial;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;

/** The counts of one length as polynomials in k: one for a family, and for all words one for each number of close pairs. */
public final class AlphabetSection {
    /** A longer row would fill the page; the API goes further. */
    private static final int LONGEST_ROW = 12;

    private AlphabetSection() {}

    /** None if these words have no such polynomials. */
    public static List<Plan<Section>> of(Engine engine, long n, Cost budget) {
        if (!engine.has(Engine.Result.POLYNOMIAL_IN_K)) {
            return List.of();
        }
        Words words = engine.words();
        if (words.family() != Family.ALL) {
            String note = "Here a(k) is " + new AlphabetSequence(words.unnamed(), n).meaning("k")
                    + ". The range starts at the least k for which the formula holds.";
            return List.of(AlphabetPolynomial.of(words, n)
                    .map(found -> Section.of("Polynomial in k", note, line(Exprs.call("a", Exprs.name("k")), found)))
                    .within(budget, Section.tooLarge("Polynomial in k")));
        }
        String heading = "The table for every k";
        String note = "Here c(m) is the number of " + Description.noun(words.shape(), true) + " of length " + n
                + " over k letters" + Description.forEveryK(words.unnamed())
                + " that have m close pairs. Each range starts at the least k for which its formula holds.";
        return List.of(
                n > LONGEST_ROW
                        ? Plan.ready(Section.of(
                                heading,
                                "This table is shown up to length " + LONGEST_ROW
                                        + ". The API's route for polynomials gives longer ones."))
                        : AlphabetPolynomial.row(words, n)
                                .map(row -> new Section(
                                        heading,
                                        note,
                                        IntStream.range(0, row.size())
                                                .mapToObj(m -> line(Exprs.call("c", Exprs.number(m)), row.get(m)))
                                                .toList()))
                                .within(budget, Section.tooLarge(heading)));
    }

    private static Typeset line(Expr name, AlphabetPolynomial found) {
        return Typeset.of(name, Exprs.descending(Exprs.polynomial(found.polynomial(), "k")))
                .from("k", found.validFrom());
    }
}
