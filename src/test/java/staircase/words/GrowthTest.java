package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import staircase.algebra.Asymptote;
import staircase.algebra.DecimalInteger;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/** The growth statements against far terms, for rules with complex and repeated poles. */
class GrowthTest {
    private static final int FAR = 3000;

    @Test
    void eachStatementFitsTheFarTermsOfItsResidue() {
        RandomRules rules = new RandomRules(17);
        Set<Integer> periods = new TreeSet<>();
        Rule cycles = Rule.matrix(List.of("0100000", "0010000", "1001000", "0000100", "0000010", "0000001", "0001000"));
        Words awkward = new Words(7, cycles, Shape.LINEAR, Family.ALL, 0, Lettering.PLAIN);
        List<Words> cases = new ArrayList<>(List.of(
                awkward,
                awkward.withShape(Shape.CYCLIC),
                new Words(
                        9,
                        Rule.of(Rule.Kind.STEP, IntegerSet.range(-1, -1).union(IntegerSet.range(2, 2))),
                        Shape.CYCLIC,
                        Family.ALL,
                        0,
                        Lettering.PLAIN)));
        cases.replaceAll(words -> words.withFamily(Family.STAIRCASE, 0));
        for (int i = 0; i < 200; i++) {
            cases.add(rules.next(2 + i % 6, i % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC)
                    .withFamily(i % 3 == 0 ? Family.CLOSE : Family.JUMPS, i % 5 == 0 ? 1 : 0));
        }
        for (Words words : cases) {
            RationalFunction function = Engine.of(words).function().run();
            List<DecimalInteger> terms = new Recurrence(function).terms(FAR + 24);
            List<Asymptote> asymptotes =
                    Engine.of(words).series().growth(function).asymptotes();
            assertFalse(asymptotes.isEmpty(), words.toString());
            for (Asymptote a : asymptotes) {
                periods.add(a.period());
                int n = FAR - FAR % a.period() + a.residue();
                assertEquals(a.vanishes(), terms.get(n).isZero(), words + " " + a);
                if (!a.vanishes()) {
                    double predicted = Math.log10(a.constant().doubleValue())
                            + a.power() * Math.log10(n)
                            + n * Math.log10(a.rate().doubleValue());
                    assertEquals(predicted, terms.get(n).log10(), 0.01, words + " " + a);
                }
            }
        }
        assertTrue(periods.containsAll(List.of(1, 2, 3, 12)), periods.toString());
    }
}
