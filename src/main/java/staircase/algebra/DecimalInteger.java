package staircase.algebra;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable integer of any size, held in base 10^6. Counts are kept this way because printing them is then a
 * copy, while {@code BigInteger.toString} takes longer than finding them.
 */
public final class DecimalInteger {
    static final int BASE = 1_000_000;
    static final int DIGITS = 6;

    /** 2^82 / BASE, rounded up. For any long from 0 up, the high part of its product with this gives the exact quotient. */
    private static final long RECIPROCAL =
            BigInteger.ONE.shiftLeft(82).divide(BigInteger.valueOf(BASE)).longValueExact() + 1;

    public static final DecimalInteger ZERO = of(0);
    public static final DecimalInteger ONE = of(1);

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    /** The three ASCII digits of 0..999, in the high bytes. */
    private static final int[] TRIPLES = IntStream.range(0, 1000)
            .map(i -> ('0' + i / 100) << 24 | ('0' + i / 10 % 10) << 16 | ('0' + i % 10) << 8)
            .toArray();

    /** Least significant first, with no leading zero. Every limb has the sign of the number. */
    final int[] limbs;

    private DecimalInteger(int[] limbs) {
        this.limbs = limbs;
    }

    public static DecimalInteger of(long value) {
        return carry(new long[] {value, 0, 0, 0});
    }

    public static DecimalInteger of(BigInteger value) {
        return parse(value.toString());
    }

    /** From ASCII digits, with or without a minus sign. */
    public static DecimalInteger parse(String number) {
        int sign = number.startsWith("-") ? -1 : 1;
        String digits = sign < 0 ? number.substring(1) : number;
        long[] limbs = new long[digits.length() / DIGITS + 1];
        for (int i = 0, end = digits.length(); end > 0; i++, end -= DIGITS) {
            limbs[i] = sign * Long.parseLong(digits, Math.max(0, end - DIGITS), end, 10);
        }
        return carry(limbs);
    }

    /** The sum of sums[i] BASE^i, which must have no more limbs than the array. The array is used up. */
    static DecimalInteger carry(long[] sums) {
        int[] limbs = new int[sums.length];
        if (propagate(sums, limbs) < 0) {
            Arrays.setAll(sums, i -> -sums[i]);
            propagate(sums, limbs);
            Arrays.setAll(limbs, i -> -limbs[i]);
        }
        int length = limbs.length;
        while (length > 0 && limbs[length - 1] == 0) {
            length--;
        }
        return new DecimalInteger(Arrays.copyOf(limbs, length));
    }

    /** Writes the limbs, each from 0 up, and returns what is carried out of the last. */
    private static long propagate(long[] sums, int[] limbs) {
        long carry = 0;
        for (int i = 0; i < sums.length; i++) {
            long sum = sums[i] + carry;
            // A branch, because counts are seldom negative and each step waits for the one before.
            carry = sum >= 0 ? Math.multiplyHigh(sum, RECIPROCAL) >> 18 : Math.floorDiv(sum, BASE);
            limbs[i] = (int) (sum - carry * BASE);
        }
        return carry;
    }

    /** The sum of a[i] b[i]. */
    public static DecimalInteger dot(List<DecimalInteger> a, List<DecimalInteger> b) {
        return DecimalProducts.dot(a, b);
    }

    public static DecimalInteger sum(List<DecimalInteger> terms) {
        return dot(Collections.nCopies(terms.size(), ONE), terms);
    }

    public DecimalInteger plus(DecimalInteger other) {
        return sum(List.of(this, other));
    }

    public DecimalInteger times(DecimalInteger other) {
        return dot(List.of(this), List.of(other));
    }

    /** The quotient by a divisor from 1 to 10^12 that leaves no remainder. */
    public DecimalInteger dividedBy(long divisor) {
        long[] quotient = new long[limbs.length];
        long rest = 0;
        for (int i = limbs.length - 1; i >= 0; i--) {
            rest = rest * BASE + limbs[i];
            quotient[i] = rest / divisor;
            rest -= quotient[i] * divisor;
        }
        if (rest != 0) {
            throw new ArithmeticException("Division by " + divisor + " leaves " + rest);
        }
        return carry(quotient);
    }

    public BigInteger mod(BigInteger modulus) {
        BigInteger rest = BigInteger.ZERO;
        for (int i = limbs.length - 1; i >= 0; i--) {
            rest = rest.multiply(BigInteger.valueOf(BASE))
                    .add(BigInteger.valueOf(limbs[i]))
                    .mod(modulus);
        }
        return rest;
    }

    public BigInteger toBigInteger() {
        return toBigInteger(0, limbs.length);
    }

    private BigInteger toBigInteger(int from, int to) {
        if (to - from <= 3) {
            return BigInteger.valueOf(limbs(from, to));
        }
        int middle = (from + to) / 2;
        return toBigInteger(middle, to)
                .multiply(BigInteger.valueOf(BASE).pow(middle - from))
                .add(toBigInteger(from, middle));
    }

    /** The value of up to three adjacent limbs. */
    long limbs(int from, int to) {
        long value = 0;
        for (int i = Math.min(to, limbs.length) - 1; i >= from; i--) {
            value = value * BASE + limbs[i];
        }
        return value;
    }

    public boolean isZero() {
        return limbs.length == 0;
    }

    /** Approximate, for charts and shares. Negative infinity for 0. */
    public double log10() {
        int from = Math.max(0, limbs.length - 3);
        return Math.log10((double) limbs(from, limbs.length)) + (double) DIGITS * from;
    }

    /** The digits in ASCII, after a minus sign if there is one. */
    public byte[] ascii() {
        String top = isZero() ? "0" : Integer.toString(limbs[limbs.length - 1]);
        byte[] text = Arrays.copyOf(
                top.getBytes(StandardCharsets.US_ASCII), top.length() + DIGITS * Math.max(0, limbs.length - 1));
        for (int i = limbs.length - 2, at = top.length(); i >= 0; i--, at += DIGITS) {
            int limb = Math.abs(limbs[i]);
            int high = TRIPLES[limb / 1000];
            INTS.set(text, at, high);
            INTS.set(text, at + 2, high << 16 | TRIPLES[limb % 1000] >>> 8); // overlaps the third digit
        }
        return text;
    }

    @Override
    public String toString() {
        return new String(ascii(), StandardCharsets.US_ASCII);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecimalInteger that && Arrays.equals(limbs, that.limbs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(limbs);
    }
}
