package staircase.words.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.words.SmallRule;

class ToeplitzRuleTest {
    @Test
    void everyRuleOnUpToFourLettersMatchesItsDefinition() {
        for (int k = 1; k <= 4; k++) {
            for (int members : IntStream.range(0, 1 << (2 * k - 1)).toArray()) {
                IntegerSet steps =
                        IntegerSet.where(7, i -> ((members >> i) & 1) == 1).shifted(1L - k);
                new SmallRule(new ToeplitzRule(k, steps), (a, b) -> steps.contains(b - a)).assertMatchesDefinition();
            }
        }
    }

    @Test
    void theTracesHoldWhereOnlyPartOfTheAlphabetIsSeen() {
        for (String text : List.of("-1..1", "-1,2", "..-9,10..")) {
            IntegerSet steps = IntegerSet.parse(text);
            new SmallRule(new ToeplitzRule(12, steps), (a, b) -> steps.contains(b - a)).assertMatchesDefinition();
        }
    }
}
