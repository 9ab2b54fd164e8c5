package staircase.web.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.web.Site.assertHas;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.web.Site;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Oracles;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.automaton.TransferGraph;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.Statistics;
import staircase.words.statistic.ValueRange;

class MethodTest {
    private static Method of(Words words) {
        return Method.of(Engine.of(words)).orElseThrow();
    }

    @Test
    void theStaircaseWordsOverThreeLetters() {
        Method method = of(new Words(3, 1, Shape.LINEAR, Family.STAIRCASE));
        assertHas(method.matrix(), "1</th><td>1</td><td>1</td><td>0</td>");
        assertHas(method.steps(), "(1, 1, 1)</td><td>3", "(2, 3, 2)</td><td>7", "(5, 7, 5)</td><td>17");
        assertEquals(
                List.of(
                        "det(I-x*M) = 1 - 3*x + x^2 + x^3",
                        "sum(n=0, oo, a(n)*x^n) = (1 - x^2)/(1 - 3*x + x^2 + x^3) = (1 + x)/(1 - 2*x - x^2)",
                        "a(n) = 2*a(n-1) + a(n-2) for n >= 2"),
                method.algebra().stream()
                        .map(block -> block.lines().get(0).plain())
                        .toList());
    }

    @Test
    void cyclicWordsAreCountedByTheTrace() {
        assertHas(
                Site.get("/?k=2&n=5&shape=cyclic&family=staircase&reach=2&part=method")
                        .text(),
                ">ends in 11</th>",
                "Trace of Mⁿ");
    }

    @Test
    void aColumnThatAddsOnlySomeEntriesIsNotCalledTheSum() {
        assertHas(
                Site.get("/?alphabet=HT&n=5&contain=HH&part=method").text(),
                ">a(n)</th>",
                "is that entry alone",
                "The alphabet sets k.");
    }

    @Test
    void aLargeGraphLinksToASmallOne() {
        assertHas(
                Site.get("/?k=5&n=5&family=staircase&height=3&part=method").text(),
                "transfer matrix",
                "/?k=3&amp;n=5&amp;shape=linear&amp;family=staircase&amp;height=2");
        assertHas(Site.get("/?k=3&n=5&family=staircase&height=2&part=method").text(), "class=\"graph");
    }

    /** The vectors, the traces and the fraction are held to the engine's counts, which no walk of this graph gives. */
    @Test
    void allThatIsShownGivesTheCounts() {
        Random random = new Random(28);
        RandomRules rules = new RandomRules(28);
        List<Layout> layouts = List.of(
                Layout.LINE,
                Layout.LINE,
                new Layout(2, 1, Layout.LINE.neighbours()),
                new Layout(1, 2, Layout.directions("king")));
        List<Blocks> blocks = List.of(
                Blocks.NONE,
                Blocks.NONE,
                new Blocks(List.of(List.of(0L, 1L, 0L)), List.of(), 2),
                new Blocks(List.of(), List.of(List.of(0L, 1L)), 0));
        int shown = 0;
        for (int i = 0; i < 300; i++) {
            Family family = List.of(Family.values()).get(random.nextInt(Family.values().length));
            Layout layout = layouts.get(random.nextInt(layouts.size()));
            Blocks some = layout.isGrid() ? Blocks.NONE : blocks.get(random.nextInt(blocks.size()));
            Statistic by = random.nextBoolean() || layout.isGrid()
                    ? Pairs.CLOSE
                    : Statistics.NAMED.get(random.nextInt(Statistics.NAMED.size()));
            ValueRange range = List.of(ValueRange.exactly(1), new ValueRange(0, 2), ValueRange.atLeast(2))
                    .get(random.nextInt(3));
            Words words = rules.next(
                            2 + random.nextInt(layout.equals(Layout.LINE) && some.isEmpty() ? 7 : 2),
                            random.nextBoolean() ? Shape.LINEAR : Shape.CYCLIC)
                    .withLayout(layout)
                    .withBlocks(some)
                    .withFamily(family, family.takesM() ? range : ValueRange.ZERO)
                    .withBy(by, Optional.of(range).filter(any -> by != Pairs.CLOSE && random.nextBoolean()));
            Engine engine = Engine.of(words);
            Optional<TransferGraph> graph = engine.transferGraph();
            if (graph.isPresent()) {
                shown++;
                assertGivesTheCounts(graph.get(), engine);
            }
        }
        assertTrue(shown > 180, "only " + shown);
    }

    private static void assertGivesTheCounts(TransferGraph graph, Engine engine) {
        Words words = engine.words();
        int last = 2 * graph.size() + 2;
        List<Polynomial> totals = graph.totals(last);
        assertEquals(totals, Oracles.series(graph.function(), last), words.toString());
        if (words.leadsWithTable()) {
            assertEquals(
                    engine.triangle(last).run().stream().map(Polynomial::of).toList(), totals, words.toString());
        } else {
            assertEquals(
                    engine.sequence(last).run(),
                    totals.stream()
                            .map(total -> DecimalInteger.of(Method.inRange(
                                    total,
                                    engine.shownInT().map(Condition::range).orElse(ValueRange.ANY))))
                            .toList(),
                    words.toString());
        }
    }
}
