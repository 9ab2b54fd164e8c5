package staircase.words.walks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.words.SmallRule;
import staircase.words.rule.IntegerSet;

class ResolventsTest {
    @Test
    void eachNumeratorIsTheDenominatorTimesItsWalks() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            for (Graph graph : rule.graphs(Closure.LINEAR)) {
                Resolvent found = Resolvents.of(graph, Closure.LINEAR).run();
                Polynomial all = rule.walks(IntegerSet.ALL, IntegerSet.ALL, 12);
                Polynomial fromStarts = rule.walks(graph.ends().starts(), IntegerSet.ALL, 12);
                Polynomial toEnds = rule.walks(IntegerSet.ALL, graph.ends().ends(), 12);
                Polynomial between =
                        rule.walks(graph.ends().starts(), graph.ends().ends(), 12);
                assertEquals(all.times(found.below(), 12), found.above(), graph::toString);
                assertEquals(between.times(found.below(), 12), found.between(), graph::toString);
                assertEquals(
                        fromStarts.times(toEnds).minus(between.times(all)).times(found.below(), 12),
                        found.correction(),
                        graph::toString);
            }
        }
    }

    @Test
    void theHiddenFactorCompletesTheDeterminant() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            Resolvent found = Resolvents.of(rule.graphs(Closure.CYCLIC).get(0), Closure.CYCLIC)
                    .run();
            assertEquals(
                    Polynomial.withPowerSums(rule.traces(rule.k() + 1), rule.k()),
                    found.below().times(found.hidden().pow((int) found.copies())));
        }
    }
}
