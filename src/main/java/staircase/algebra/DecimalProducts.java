package staircase.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.work.Meter;
import staircase.work.Parallel;

/** Sums of products of {@link DecimalInteger}s: limb by limb when one side is short, and by transform when both are long. */
final class DecimalProducts {
    /** The limbs that both sides need before the transform is quicker. */
    static final int TRANSFORM_FROM = 240;

    /** So many high parts of wide products stay below 10^18. */
    private static final int WIDE_TERMS = 1024;

    private static final DecimalInteger TWO_TO_THE_50 = DecimalInteger.of(1L << 50);

    private DecimalProducts() {}

    static DecimalInteger dot(List<DecimalInteger> a, List<DecimalInteger> b) {
        if (Math.min(longest(a), longest(b)) >= TRANSFORM_FROM) {
            List<DecimalInteger> reversed = new ArrayList<>(b);
            Collections.reverse(reversed);
            return byTransform(a, reversed, a.size() - 1, a.size()).get(0);
        }
        // A sum holds at most TRANSFORM_FROM products below 10^12 a term, so 38,000 terms fit in a long.
        long[] sums = new long[longest(a) + longest(b) + 3];
        for (int i = 0; i < a.size(); i++) {
            addProduct(sums, a.get(i), b.get(i));
        }
        return DecimalInteger.carry(sums);
    }

    /** The coefficients of the square of a polynomial. */
    static List<DecimalInteger> square(List<DecimalInteger> a) {
        if (longest(a) >= TRANSFORM_FROM) {
            return byTransform(a, a, 0, 2 * a.size() - 1);
        }
        List<DecimalInteger> square = new ArrayList<>();
        for (int power = 0; power < 2 * a.size() - 1; power++) {
            Meter.check();
            List<DecimalInteger> left = a.subList(Math.max(0, power - a.size() + 1), Math.min(power + 1, a.size()));
            List<DecimalInteger> right = new ArrayList<>(left);
            Collections.reverse(right);
            square.add(dot(left, right));
        }
        return square;
    }

    private static int longest(List<DecimalInteger> values) {
        int longest = 0;
        for (DecimalInteger value : values) {
            longest = Math.max(longest, value.limbs.length);
        }
        return longest;
    }

    private static void addProduct(long[] sums, DecimalInteger a, DecimalInteger b) {
        int[] few = a.limbs.length <= b.limbs.length ? a.limbs : b.limbs;
        int[] many = a.limbs.length <= b.limbs.length ? b.limbs : a.limbs;
        int i = 0;
        for (; i + 3 <= few.length; i += 3) { // three rows a pass, to load and store each sum once
            long first = few[i];
            long second = few[i + 1];
            long third = few[i + 2];
            long next = 0;
            long afterNext = 0;
            for (int j = 0; j < many.length; j++) {
                long limb = many[j];
                sums[i + j] += first * limb + next;
                next = second * limb + afterNext;
                afterNext = third * limb;
            }
            sums[i + many.length] += next;
            sums[i + many.length + 1] += afterNext;
        }
        for (; i < few.length; i++) {
            long factor = few[i];
            for (int j = 0; j < many.length; j++) {
                sums[i + j] += factor * many[j];
            }
        }
    }

    /**
     * Coefficients from..to-1 of the product of two polynomials. Limbs go in pairs, below 10^12, so two primes hold
     * any sum of up to 10^10 of their products.
     */
    private static List<DecimalInteger> byTransform(List<DecimalInteger> a, List<DecimalInteger> b, int from, int to) {
        int length = (longest(a) + 1) / 2 + (longest(b) + 1) / 2;
        List<PrimeField> fields = PrimeField.first(2);
        List<List<long[]>> residues = Parallel.map(2, prime -> {
            List<long[]> left = inPairs(fields.get(prime), a);
            return products(
                    fields.get(prime), left, a.equals(b) ? left : inPairs(fields.get(prime), b), from, to, length);
        });
        return Parallel.map(
                to - from,
                i -> join(fields, residues.get(0).get(i), residues.get(1).get(i), length));
    }

    private static List<long[]> inPairs(PrimeField field, List<DecimalInteger> values) {
        return values.stream()
                .map(value -> IntStream.range(0, (value.limbs.length + 1) / 2)
                        .mapToLong(i -> field.of(value.limbs(2 * i, 2 * i + 2)))
                        .toArray())
                .toList();
    }

    /**
     * If the products are only a little longer than a power of two, a transform of that size will do. Their last places then wrap onto
     * their first, and a small product of the factors' first places tells the two apart.
     */
    private static List<long[]> products(
            PrimeField field, List<long[]> a, List<long[]> b, int from, int to, int length) {
        int half = Ntt.sizeFor(length) / 2;
        int over = length - half;
        boolean wraps =
                over <= half / 4 && Stream.concat(a.stream(), b.stream()).allMatch(factor -> factor.length <= half);
        List<long[]> whole = cyclicProducts(new Ntt(field, wraps ? half : length), a, b, from, to, length);
        if (wraps) {
            List<long[]> first = cyclicProducts(new Ntt(field, 2 * over), a, b, from, to, over);
            for (int power = 0; power < whole.size(); power++) {
                for (int i = 0; i < over; i++) {
                    whole.get(power)[half + i] = field.plus(whole.get(power)[i], -first.get(power)[i]);
                    whole.get(power)[i] = first.get(power)[i];
                }
            }
        }
        return whole;
    }

    /** So many places of the products, from as many places of the factors. */
    private static List<long[]> cyclicProducts(
            Ntt transform, List<long[]> a, List<long[]> b, int from, int to, int places) {
        Function<List<long[]>, List<long[]>> spectra = factors -> factors.stream()
                .map(factor -> transform.spectrum(Arrays.copyOf(factor, Math.min(places, factor.length))))
                .toList();
        List<long[]> left = spectra.apply(a);
        List<long[]> right = a.equals(b) ? left : spectra.apply(b);
        return IntStream.range(from, to)
                .mapToObj(power -> transform.series(transform.convolve(left, right, power), places))
                .toList();
    }

    /** Each coefficient is r + p h, where r is its residue modulo p, and h = (r' - r) / p modulo q is centred. */
    private static DecimalInteger join(List<PrimeField> fields, long[] first, long[] second, int length) {
        PrimeField p = fields.get(0);
        PrimeField q = fields.get(1);
        long inverse = q.inverse(q.of(p.prime));
        DecimalInteger radix = DecimalInteger.of(p.prime);
        long[] sums = new long[2 * length + 6];
        for (int i = 0; i < length; i++) {
            long r = p.value(first[i]);
            long h = q.centred(q.times(second[i] - q.of(r), inverse));
            addWide(sums, 2 * i, r, h, radix);
        }
        return DecimalInteger.carry(sums);
    }

    /**
     * Adds the sum of wide[i] pairs[from + i] to the sums from a limb on, for wide below 10^18 and pairs below 10^12 in
     * size. A product has 100 bits. Those above the 50th are added up in one long, and the rest is what the wrapped
     * 64-bit sum has beyond them.
     */
    static void addWideDot(long[] sums, int at, long[] wide, long[] pairs, int from) {
        for (int start = 0; start < wide.length; start += WIDE_TERMS) {
            long wrapped = 0;
            long high = 0;
            for (int i = start, end = Math.min(wide.length, start + WIDE_TERMS); i < end; i++) {
                wrapped += wide[i] * pairs[from + i];
                high += Math.multiplyHigh(wide[i], pairs[from + i] << 14);
            }
            long low = wrapped - (high << 50);
            addWide(sums, at, low & (1L << 50) - 1, high + (low >> 50), TWO_TO_THE_50);
        }
    }

    /** Adds low + high radix to the sums from a limb on, for high below 10^18 in size and a radix of three limbs. */
    private static void addWide(long[] sums, int at, long low, long high, DecimalInteger radix) {
        sums[at] += low;
        long rest = high;
        for (int j = at; j < at + 3; j++, rest /= DecimalInteger.BASE) {
            long limb = rest % DecimalInteger.BASE;
            sums[j] += limb * radix.limbs[0];
            sums[j + 1] += limb * radix.limbs[1];
            sums[j + 2] += limb * radix.limbs[2];
        }
    }
}
