package staircase.words.walks;

import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import org.junit.jupiter.api.Test;
import staircase.algebra.Modular;
import staircase.algebra.Polynomial;
import staircase.words.SmallRule;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;

class ComplementWalksTest {
    private static final int N = 10;

    private static Walks<Polynomial> walks(SmallRule rule, Ends ends) {
        return new Walks<>(
                rule.walks(IntegerSet.ALL, IntegerSet.ALL, N),
                rule.walks(ends.starts(), IntegerSet.ALL, N),
                rule.walks(IntegerSet.ALL, ends.ends(), N),
                rule.walks(ends.starts(), ends.ends(), N));
    }

    @Test
    void theWalksAndTracesAreThoseOfTheOppositeMatrix() {
        for (SmallRule rule : SmallRule.SAMPLES) {
            SmallRule opposite =
                    new SmallRule(rule.closeness().complement(), rule.isClose().negate());
            Ends ends = new Ends(rule.k(), IntegerSet.range(0, 0), IntegerSet.range(0, 1));
            Walks<long[]> own = walks(rule, ends).map(series -> Modular.residues(series, N));
            Walks<Polynomial> expected = walks(opposite, ends);
            Walks<long[]> found = ComplementWalks.walks(FIELD, own);
            String name = rule.closeness().toString();
            assertCongruent(expected.all(), found.all(), name);
            assertCongruent(expected.fromStarts(), found.fromStarts(), name);
            assertCongruent(expected.toEnds(), found.toEnds(), name);
            assertCongruent(expected.between(), found.between(), name);
            assertCongruent(
                    opposite.traces(N),
                    ComplementWalks.traces(FIELD, Modular.residues(rule.traces(N), N), own.all()),
                    name);
        }
    }
}
