package staircase.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecentTermsTest {
    @Test
    void theNextTermIsThatOfBigIntegersAsTheRingTurns() {
        Random random = new Random(3);
        List<BigInteger> factors = Stream.generate(
                        () -> new BigInteger(90, random).subtract(BigInteger.ONE.shiftLeft(89)))
                .limit(17)
                .toList();
        RecentTerms recent = RecentTerms.ifQuicker(
                        factors.stream().map(DecimalInteger::of).toList())
                .orElseThrow();
        List<BigInteger> terms = new ArrayList<>(Collections.nCopies(17, BigInteger.ZERO));
        BigInteger next = BigInteger.ONE;
        for (int n = 1; n <= 40; n++) {
            terms.add(next);
            recent.add(DecimalInteger.of(next));
            List<BigInteger> last = terms.subList(n, n + 17);
            next = IntStream.range(0, 17)
                    .mapToObj(i -> factors.get(i).multiply(last.get(i)))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            assertEquals(next, recent.next().toBigInteger());
        }
    }
}
