package staircase.words.lists;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Uniform numbers from a seed. Shared links depend on this exact scheme, so it must never change: draw i takes bytes
 * from SHA-256(seed, counter), both as 8 bytes, drops the surplus low bits, and is repeated if it is too large.
 */
public final class SeededDraws {
    private final long seed;
    private long counter;

    public SeededDraws(long seed) {
        this.seed = seed;
    }

    BigInteger below(BigInteger bound) {
        int bits = bound.subtract(BigInteger.ONE).bitLength();
        while (true) {
            ByteBuffer bytes = ByteBuffer.allocate(32 * (bits / 256 + 1));
            while (bytes.hasRemaining()) {
                bytes.put(block());
            }
            BigInteger draw = new BigInteger(1, bytes.array()).shiftRight(8 * bytes.capacity() - bits);
            if (draw.compareTo(bound) < 0) {
                return draw;
            }
        }
    }

    private byte[] block() {
        return DigestUtils.sha256(
                ByteBuffer.allocate(16).putLong(seed).putLong(counter++).array());
    }
}
