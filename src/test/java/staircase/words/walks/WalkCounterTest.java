package staircase.words.walks;

import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.words.SmallRule;
import staircase.words.rule.Ends;
import staircase.words.rule.HankelRule;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.ToeplitzRule;

class WalkCounterTest {
    @Test
    void cuttingTheAlphabetDownKeepsAllFourSeries() {
        // The first two rules have many letters alike, and the others have many that are close to none.
        List<SmallRule> rules = List.of(
                SmallRule.band(24, 1),
                new SmallRule(new ToeplitzRule(24, IntegerSet.parse("-1,2")), (a, b) -> b - a == -1 || b - a == 2),
                new SmallRule(
                        new ToeplitzRule(24, IntegerSet.parse("..-20,21..")), (a, b) -> b - a <= -20 || b - a >= 21),
                new SmallRule(new HankelRule(24, IntegerSet.range(0, 4)), (a, b) -> a + b <= 4));
        Ends ends = new Ends(24, IntegerSet.parse("0..1,12..23"), IntegerSet.range(1, 22));
        for (SmallRule rule : rules) {
            Walks<long[]> found = WalkCounter.of(rule.closeness(), ends, 4).apply(FIELD);
            String name = rule.closeness().toString();
            assertCongruent(rule.walks(IntegerSet.ALL, IntegerSet.ALL, 4), found.all(), name);
            assertCongruent(rule.walks(ends.starts(), IntegerSet.ALL, 4), found.fromStarts(), name);
            assertCongruent(rule.walks(IntegerSet.ALL, ends.ends(), 4), found.toEnds(), name);
            assertCongruent(rule.walks(ends.starts(), ends.ends(), 4), found.between(), name);
        }
    }

    @Test
    void aHugeAlphabetLosesWalksOnlyAtItsEdges() {
        long k = 1_000_000_000_000L;
        assertCongruent(
                Polynomial.of(k, 3 * k - 2, 9 * k - 10),
                WalkCounter.of(ToeplitzRule.band(k, 1), Ends.any(k), 3)
                        .apply(FIELD)
                        .all(),
                "d=1");
    }
}
