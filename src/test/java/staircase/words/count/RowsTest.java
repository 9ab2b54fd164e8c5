package staircase.words.count;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.words.SmallRule;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;

class RowsTest {
    @Test
    void allThreeMethodsGiveTheRowsOfWordsCountedOneByOne() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            for (Closure closure : Closure.values()) {
                for (Graph graph : rule.graphs(closure)) {
                    List<List<DecimalInteger>> triangle =
                            Rows.triangle(graph, closure, 5).run();
                    for (int n : new int[] {1, 2, 5}) {
                        List<DecimalInteger> expected = rule.row(rule.words(n, graph.ends()), closure);
                        String name = graph + " " + closure + " n=" + n;
                        assertEquals(expected, triangle.get(n), name);
                        assertEquals(
                                expected, Rows.fromRational(graph, closure, n).run(), name);
                        assertEquals(
                                expected, Rows.fromSeries(graph, closure, n).run(), name);
                    }
                }
            }
        }
    }

    @Test
    void theEmptyWordCountsOnlyWithFreeEnds() {
        assertEquals(
                Stream.of(1, 0, 0, 0)
                        .map(count -> List.of(DecimalInteger.of(count)))
                        .toList(),
                SmallRule.band(3, 1).graphs(Closure.LINEAR).stream()
                        .map(graph -> Rows.fromSeries(graph, Closure.LINEAR, 0).run())
                        .toList());
    }
}
