package staircase.words.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntegerSetTest {
    private static IntegerSet of(int members) {
        return IntegerSet.where(8, i -> ((members >> i) & 1) == 1);
    }

    @Test
    void operationsAreThoseOnBits() {
        for (int a = 0; a < 128; a++) {
            IntegerSet set = of(a);
            assertEquals(Integer.bitCount(a), set.size());
            assertEquals(of(a | 0b0110010), set.union(of(0b0110010)));
            assertEquals(of(a & 0b0111100), set.within(2, 5));
            assertEquals(of(~a & 0b0111100), set.complement(2, 5));
            assertEquals(of(a << 1), set.shifted(1));
            assertEquals(
                    a,
                    IntStream.range(0, 8).filter(set::contains).map(i -> 1 << i).sum());
        }
    }

    @Test
    void rangesAreSortedAndMergedAndMayBeOpen() {
        IntegerSet set = IntegerSet.parse("7..,3..4,2,..-9,9..12,6..5");
        assertEquals("..-9,2..4,7..", set.toString());
        assertEquals("..-7,-4..-2,9..", set.negated().toString());
        assertEquals(9, set.reach());
        assertEquals(IntegerSet.ALL, IntegerSet.parse(""));
    }
}
