package staircase.words.lists;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeededDrawsTest {
    // The expected values come from the documented scheme, worked with Python's hashlib.

    @Test
    void theDrawsNeverChangeEvenWhereSomeAreRepeated() {
        SeededDraws draws = new SeededDraws(42);
        assertEquals(
                List.of(20, 542, 203, 45, 520, 456, 506, 53),
                Stream.generate(() -> draws.below(BigInteger.valueOf(600)).intValueExact())
                        .limit(8)
                        .toList());
    }

    @Test
    void aBoundOfOneTakesABlockAndALongBoundTakesSeveral() {
        SeededDraws draws = new SeededDraws(-1);
        assertEquals(BigInteger.ZERO, draws.below(BigInteger.ONE));
        assertEquals(
                new BigInteger("7e6f1ad0dcc726b7fd45df7373af64daa146e1635baac00b6fa80b031a101a47", 16),
                draws.below(BigInteger.TWO.pow(256)));
        assertEquals(
                new BigInteger("fd1696c4f6bb2ddb8407b64170347b74e88e631fe4ddc06339f19e5c3e1d1251de3beb7061c", 16),
                draws.below(BigInteger.TWO.pow(300)));
        assertEquals(BigInteger.valueOf(200), draws.below(BigInteger.valueOf(1000)));
    }
}
