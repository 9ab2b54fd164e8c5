package staircase.words.walks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.DecimalInteger;
import staircase.words.Family;
import staircase.words.Oracles;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Words;

/** The walks along close pairs against the words that have no jump, written out. */
class GraphTest {
    @Test
    void walksAndTracesCountStaircaseWords() {
        RandomRules rules = new RandomRules(6);
        for (int i = 0; i < 80; i++) {
            Words linear = rules.next(1 + i % 5, Shape.LINEAR).withFamily(Family.STAIRCASE, 0);
            Words cyclic = rules.next(1 + i % 5, Shape.CYCLIC).withFamily(Family.STAIRCASE, 0);
            List<DecimalInteger> walks = graph(linear).walks(4).run().between();
            List<DecimalInteger> traces = graph(cyclic).traces(4).run();
            for (int n = 1; n <= 4; n++) {
                assertEquals(
                        DecimalInteger.of(Oracles.enumerate(linear, n).size()), walks.get(n - 1), linear + " at " + n);
                assertEquals(
                        DecimalInteger.of(Oracles.enumerate(cyclic, n).size()), traces.get(n), cyclic + " at " + n);
            }
        }
    }

    private static Graph graph(Words words) {
        return Graph.of(words.closeness(), words.lettering().on(words.k()));
    }
}
