package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import staircase.words.rule.Ends;
import staircase.words.rule.HankelRule;
import staircase.words.rule.IntegerSet;
import staircase.words.walks.Closure;
import staircase.words.walks.Pair;

class BurnsideTest {
    /** Two of its three letters are not close to themselves. */
    private static final SmallRule RULE =
            new SmallRule(new HankelRule(3, IntegerSet.range(1, 2)), (a, b) -> a + b == 1 || a + b == 2);

    private static long count(Burnside.Term term) {
        Ends ends = new Ends(
                3,
                term.first().letters(RULE.closeness(), Pair.CLOSE),
                term.last().letters(RULE.closeness(), Pair.CLOSE));
        return RULE.words((int) term.length(), ends).stream()
                .filter(word -> RULE.pairs(word, term.closure(), Pair.CLOSE) == term.m())
                .count();
    }

    private static Set<List<Integer>> orbit(int[] word, Shape shape) {
        List<Integer> image = new ArrayList<>(Arrays.stream(word).boxed().toList());
        Set<List<Integer>> orbit = new HashSet<>();
        for (int side = 0; side < (shape == Shape.BRACELET ? 2 : 1); side++) {
            for (int turn = 0; turn < word.length; turn++) {
                orbit.add(List.copyOf(image));
                Collections.rotate(image, 1);
            }
            Collections.reverse(image);
        }
        return orbit;
    }

    @Test
    void theTermsAddUpToTheNumberOfOrbits() {
        for (Shape shape : List.of(Shape.NECKLACE, Shape.BRACELET, Shape.LYNDON)) {
            for (int n = 1; n <= 6; n++) {
                long[] orbits = new long[n + 1];
                Set<List<Integer>> seen = new HashSet<>();
                for (int[] word : RULE.words(n)) {
                    Set<List<Integer>> orbit = orbit(word, shape);
                    if (seen.addAll(orbit) && (shape != Shape.LYNDON || orbit.size() == n)) {
                        orbits[RULE.pairs(word, Closure.CYCLIC, Pair.CLOSE)]++;
                    }
                }
                for (int m = 0; m <= n; m++) {
                    long sum = Burnside.terms(shape, n, m).stream()
                            .mapToLong(term -> term.weight() * count(term))
                            .sum();
                    assertEquals(orbits[m] * Burnside.divisor(shape, n), sum, shape + " n=" + n + " m=" + m);
                }
            }
        }
    }
}
