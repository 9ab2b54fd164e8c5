package staircase.words.rule;

import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.algebra.Polynomial;
import staircase.words.SmallRule;

class CirculantRuleTest {
    private static SmallRule ring(int k, IntegerSet distances) {
        return new SmallRule(
                new CirculantRule(k, distances),
                (a, b) -> distances.contains(Math.min(Math.abs(a - b), k - Math.abs(a - b))));
    }

    @Test
    void everyRuleOnUpToSevenLettersMatchesItsDefinition() {
        for (int k = 1; k <= 7; k++) {
            for (int members : IntStream.range(0, 2 << (k / 2)).toArray()) {
                ring(k, IntegerSet.where(4, i -> ((members >> i) & 1) == 1)).assertMatchesDefinition();
            }
        }
    }

    @Test
    void onAHugeCircleEachLetterHasACentralTrinomialOfClosedWalks() {
        long k = 1_000_000_000_000L;
        assertCongruent(
                Polynomial.of(1, 1, 3, 7, 19, 51, 141).times(BigInteger.valueOf(k)),
                new CirculantRule(k, IntegerSet.range(0, 1)).traces(6).apply(FIELD),
                "A002426");
    }
}
