package staircase.words.automaton;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Lettering;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Copies;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.ValueRange;

class AutomatonFormulasTest {
    private static final Copies ONE_ONE = Copies.of(List.of(List.of(0L, 0L)), Lettering.PLAIN, 2);

    private static AutomatonFormulas binary(Shape shape, List<Condition> conditions, Optional<Statistic> marked) {
        return new AutomatonFormulas(
                new Constraints(new Words(2, 1, shape, Family.ALL).ground(), conditions, marked), new Automata());
    }

    @Test
    void wordsWithout11GiveTheFibonacciNumbersAndRingsTheLucasNumbers() {
        List<Condition> none = List.of(new Condition(ONE_ONE, ValueRange.ZERO));
        Polynomial below = Polynomial.of(1, -1, -1);
        assertEquals(
                new RationalFunction(Polynomial.of(1, 1), below),
                binary(Shape.LINEAR, none, Optional.empty()).function().run());
        assertEquals(
                new RationalFunction(Polynomial.of(1, 0, 1), below),
                binary(Shape.CYCLIC, none, Optional.empty()).function().run());
    }

    /** The cluster method gives (1 + (1 - t) x) / (1 - (1 + t) x - (1 - t) x^2). */
    @Test
    void theCopiesOf11HaveTheFunctionOfTheClusterMethod() {
        assertEquals(
                new BivariateFunction(
                        new Bivariate(List.of(Polynomial.ONE, Polynomial.of(1, -1))),
                        new Bivariate(List.of(Polynomial.ONE, Polynomial.of(-1, -1), Polynomial.of(-1, 1)))),
                binary(Shape.LINEAR, List.of(), Optional.of(ONE_ONE))
                        .twoVariable()
                        .run());
    }
}
