package staircase.algebra;

import java.util.Arrays;
import java.util.List;
import staircase.work.Meter;

/**
 * The number-theoretic transform in one {@link PrimeField}, for power-of-two lengths up to 2^22.
 *
 * <p>Both directions use Cooley-Tukey butterflies with Shoup's multiplication. Each level then adds little more than p
 * to a residue, so input below 2 p needs no reduction on the way. A spectrum is in bit-reversed order: entries 2i and
 * 2i + 1 are the values at z and -z, and z^2 is point i of the transform of half the length.
 */
public final class Ntt {
    /** A short inner loop is slow, so below this block size the two loops of a level change places. */
    private static final int SHORT = 16;

    private final PrimeField field;
    private final int size;

    /** Roots and their Shoup quotients, interleaved: by block for the forward direction, by position for the inverse. */
    private final long[] forwardRoots;

    private final long[] inverseRoots;

    /** For arrays of up to {@code length} residues, rounded up to a power of two. */
    public Ntt(PrimeField field, int length) {
        this.field = field;
        this.size = sizeFor(length);
        if (size > 1 << 22) {
            throw new IllegalArgumentException("The length " + length + " is above 2^22.");
        }
        forwardRoots = new long[size];
        inverseRoots = new long[2 * size];
        int half = size / 2;
        long root = field.rootOfUnity(size);
        long power = field.one();
        for (int i = 0; i < half; i++, power = field.times(power, root)) {
            int reversed = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(half) + 1);
            forwardRoots[2 * reversed] = field.centred(power);
            forwardRoots[2 * reversed + 1] = field.shoupQuotient(power);
            int at = i == 0 ? size : 2 * (size - i); // root^-(half - i) = -root^i
            inverseRoots[at] = i == 0 ? forwardRoots[0] : -forwardRoots[2 * reversed];
            inverseRoots[at + 1] = i == 0 ? forwardRoots[1] : -forwardRoots[2 * reversed + 1];
        }
        for (int i = half - 1; i > 0; i--) { // entry h + j is the (2h)th root of unity to the power -j
            inverseRoots[2 * i] = inverseRoots[4 * i];
            inverseRoots[2 * i + 1] = inverseRoots[4 * i + 1];
        }
    }

    static int sizeFor(int length) {
        return Math.max(2, Integer.highestOneBit(Math.max(1, 2 * length - 1)));
    }

    public PrimeField field() {
        return field;
    }

    /** In place; returns its argument. */
    long[] forward(long[] a) {
        return forward(a, 0);
    }

    /** Part 0 is the spectrum. Part 1 is the values at the points that a transform of twice the length would add. */
    long[] forward(long[] a, int part) {
        checkDeadline(a);
        for (int half = a.length / 2, blocks = 1; half > 0; half /= 2, blocks *= 2) {
            int first = 2 * part * blocks;
            if (half >= SHORT) {
                for (int block = 0; block < blocks; block++) {
                    long root = forwardRoots[first + 2 * block];
                    long quotient = forwardRoots[first + 2 * block + 1];
                    for (int at = 2 * half * block, end = at + half; at < end; at++) {
                        butterfly(a, at, half, root, quotient);
                    }
                }
            } else {
                for (int i = 0; i < half; i++) {
                    for (int block = 0; block < blocks; block++) {
                        int root = first + 2 * block;
                        butterfly(a, 2 * half * block + i, half, forwardRoots[root], forwardRoots[root + 1]);
                    }
                }
            }
        }
        return a;
    }

    /** In place; returns its argument, reduced below p. */
    long[] inverse(long[] a) {
        checkDeadline(a);
        for (int half = 1, blocks = a.length / 2; blocks > 0; half *= 2, blocks /= 2) {
            if (half >= SHORT) {
                for (int start = 0; start < a.length; start += 2 * half) {
                    for (int j = 0; j < half; j++) {
                        butterfly(a, start + j, half, inverseRoots[2 * (half + j)], inverseRoots[2 * (half + j) + 1]);
                    }
                }
            } else {
                for (int j = 0; j < half; j++) {
                    long root = inverseRoots[2 * (half + j)];
                    long quotient = inverseRoots[2 * (half + j) + 1];
                    for (int block = 0; block < blocks; block++) {
                        butterfly(a, 2 * half * block + j, half, root, quotient);
                    }
                }
            }
        }
        // 1/length is -(p - 1)/length, which only the low bits need: the others can be shifted.
        int levels = Integer.numberOfTrailingZeros(a.length);
        long step = (field.prime - 1) >> levels;
        for (int i = 0; i < a.length; i++) {
            a[i] = field.reduce((a[i] >> levels) - (a[i] & (a.length - 1)) * step);
        }
        return a;
    }

    private void butterfly(long[] a, int at, int half, long root, long quotient) {
        long left = a[at];
        long right = a[at + half];
        long product = right * root - Math.multiplyHigh(right, quotient) * field.prime;
        a[at] = left + product;
        a[at + half] = left - product;
    }

    /** Reading the clock takes longer than a tiny transform. */
    private static void checkDeadline(long[] a) {
        if (a.length >= 256) {
            Meter.check();
        }
    }

    /** The spectrum of a series, padded to the full size. */
    public long[] spectrum(long[] series) {
        return forward(Arrays.copyOf(series, size));
    }

    /** The first {@code length} coefficients of the series with this spectrum, which is used up. */
    public long[] series(long[] spectrum, int length) {
        return Arrays.copyOf(inverse(spectrum), length);
    }

    /** The spectrum of the sum of a[i] b[power - i], over the indices that exist. */
    public long[] convolve(List<long[]> a, List<long[]> b, int power) {
        long[] sum = new long[size];
        for (int i = Math.max(0, power - b.size() + 1); i <= Math.min(power, a.size() - 1); i++) {
            addProduct(sum, a.get(i), b.get(power - i));
        }
        return sum;
    }

    /** Adds the pointwise product of two spectra to a sum, which stays below p. */
    public void addProduct(long[] sum, long[] a, long[] b) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = field.reduce(sum[i] + field.times(a[i], b[i]));
        }
    }

    /**
     * The first {@code length} coefficients of a product, which must fit the transform whole. If it is just too long for half
     * the size, its last few coefficients wrap onto the first, and are taken off one by one.
     */
    public long[] multiply(long[] a, long[] b, int length) {
        int whole = a.length + b.length - 1;
        int half = sizeFor(Math.max(length, whole)) / 2;
        boolean wraps = Math.max(length, Math.max(a.length, b.length)) <= half && whole - half < 3 * Math.sqrt(half);
        int size = wraps ? half : 2 * half;
        long[] spectrum = new long[size];
        addProduct(spectrum, forward(Arrays.copyOf(a, size)), forward(Arrays.copyOf(b, size)));
        long[] product = series(spectrum, length);
        for (int power = size; power < Math.min(whole, size + length); power++) {
            for (int i = power - b.length + 1; i < a.length; i++) {
                product[power - size] =
                        field.plus(product[power - size], -field.times(a[i], field.reduce(b[power - i])));
            }
        }
        return product;
    }

    /** 1/a to as many terms as a has, for a series that starts at 1, by Newton's step b - b (ab - 1). */
    public long[] reciprocal(long[] a) {
        long[] b = {field.one()};
        while (b.length < a.length) {
            int length = Math.min(2 * b.length, a.length);
            long[] error = multiply(Arrays.copyOf(a, length), b, length);
            long[] correction = multiply(b, Arrays.copyOfRange(error, b.length, length), length - b.length);
            int known = b.length;
            b = Arrays.copyOf(b, length);
            for (int i = known; i < length; i++) {
                b[i] = -correction[i - known];
            }
        }
        return b;
    }
}
