package staircase.web.sections;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Gamma;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Ends;
import staircase.work.Plan;
import staircase.work.Room;

/** The paper's theorems under any rule for pairs: all words by their close pairs, from the staircase words alone. */
final class GammaSection {

    static final String HEADING = "In terms of the staircase words";
    private static final String GAMMA =
            "The series γ(u) counts the staircase words: its coefficient of uʲ is the number of those of length j + 1.";

    private GammaSection() {}

    static Plan<Section> of(Engine engine, Room room) {
        Words words = engine.words();

        Plan<Section> section =
                words.shape() == Shape.CYCLIC ? cyclic(engine) : words.hasFreeEnds() ? linear(words) : withEnds(words);
        return Section.in(room, HEADING, section);
    }

    private static Plan<Section> linear(Words words) {
        return Gamma.of(words)
                .map(gamma -> Section.of(
                        HEADING,
                        "Theorem 1 of the paper holds for any definition of a close pair, in the following form. "
                                + GAMMA,
                        equation("F", "1/(1 - x*gamma(x*(t-1)))"),
                        inU("gamma", gamma)));
    }

    /** G = 1 - x Q'/Q with Q = det(I - uB) (1 - x gamma). The first factor gives C, and the second the fraction. */
    private static Plan<Section> cyclic(Engine engine) {
        String note =
                "This is Theorem 5 of the paper, in a form that holds for any definition of a close pair. " + GAMMA
                        + " D(u) is the derivative of uγ(u), and the coefficient of uʲ in C(u) is the number of cyclic staircase words of length j.";
        Plan<RationalFunction> gamma = Gamma.of(engine.words());
        return gamma.plus(gamma.cost())
                .and(
                        engine.with(engine.words().withFamily(Family.STAIRCASE, 0))
                                .function(),
                        (found, cyclic) -> Section.of(
                                HEADING,
                                note,
                                equation("G", "C(u) + x*D(u)/(1 - x*gamma(u))"),
                                substitution(),
                                inU("gamma", found),
                                inU("D", derivative(found.times(RationalFunction.X))),
                                inU("C", cyclic)));
    }

    private static Plan<Section> withEnds(Words words) {
        String note = "This is Theorem 1 of the paper for words with fixed ends. " + GAMMA
                + " S(u) counts those that start with an allowed letter in the same way, E(u) those that end with one, and B(u) those that do both.";
        Ends both = words.lettering().on(words.k());
        Ends any = Ends.any(words.k());
        List<Plan<RationalFunction>> series = Stream.of(
                        any,
                        new Ends(words.k(), both.starts(), any.ends()),
                        new Ends(words.k(), any.starts(), both.ends()),
                        both)
                .map(ends -> Gamma.of(words, ends))
                .toList();
        return Plan.all(series)
                .map(found -> Section.of(
                        HEADING,
                        note,
                        equation("F", "x*B(u) + x^2*S(u)*E(u)/(1 - x*gamma(u))"),
                        substitution(),
                        inU("gamma", found.get(0)),
                        inU("S", found.get(1)),
                        inU("E", found.get(2)),
                        inU("B", found.get(3))));
    }

    private static RationalFunction derivative(RationalFunction f) {
        Polynomial above = f.numerator();
        Polynomial below = f.denominator();
        return new RationalFunction(
                above.derivative().times(below).minus(above.times(below.derivative())), below.times(below));
    }

    private static Typeset equation(String name, String formula) {
        return Typeset.of(
                Typeset.function(name, "x, t"),
                Parser.parse(formula, Set.of("gamma", "B", "C", "D", "E", "S")::contains));
    }

    private static Typeset substitution() {
        return Typeset.of(Exprs.name("u"), Parser.parse("x*(t-1)"));
    }

    private static Typeset inU(String name, RationalFunction function) {
        return Typeset.of(Typeset.function(name, "u"), Exprs.rational(function, "u"));
    }
}
