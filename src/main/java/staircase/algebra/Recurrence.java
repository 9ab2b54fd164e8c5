package staircase.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import staircase.work.Meter;
import staircase.work.Parallel;

/** The coefficients a(n) of a rational function whose denominator starts at 1, and the recurrence that they obey. */
public record Recurrence(RationalFunction function) {
    /** Fewer terms are not worth handing to a second core. */
    private static final int SHARED_FROM = 1000;

    public Recurrence {
        if (!function.denominator().coefficient(0).equals(BigInteger.ONE)) {
            throw new IllegalArgumentException("The denominator " + function.denominator() + " must start at 1.");
        }
    }

    public int order() {
        return function.denominator().degree();
    }

    /** The factors of a(n-1), a(n-2), ..., zeros included. */
    public List<BigInteger> signature() {
        return IntStream.rangeClosed(1, order())
                .mapToObj(i -> function.denominator().coefficient(i).negate())
                .toList();
    }

    /** The least n from which the recurrence gives a(n). */
    public int validFrom() {
        return Math.max(order(), function.numerator().degree() + 1);
    }

    /** The factors of a(n-order), ..., a(n-1). */
    private List<DecimalInteger> factors() {
        return IntStream.range(0, order())
                .mapToObj(i -> DecimalInteger.of(
                        function.denominator().coefficient(order() - i).negate()))
                .toList();
    }

    /** a(0)..a(n). The terms grow, so the work is halved at n / sqrt(2), and a second core can start there. */
    public List<DecimalInteger> terms(int n) {
        if (order() == 0 || n < SHARED_FROM + 2L * validFrom() + 40L * order() * order()) {
            return continued(List.of(), 0, n);
        }
        int middle = (int) (0.72 * n);
        Supplier<List<DecimalInteger>> secondHalf =
                () -> continued(movedOn(powerOfX((long) middle - irregular()), irregular()), middle, n);
        return Parallel.map(2, half -> half == 0 ? continued(List.of(), 0, middle - 1) : secondHalf.get()).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** a(first)..a(last), after as many known terms as the order, or from the very start. */
    private List<DecimalInteger> continued(List<DecimalInteger> known, int first, int last) {
        List<DecimalInteger> factors = factors();
        Optional<RecentTerms> wide = RecentTerms.ifQuicker(factors);
        wide.ifPresent(recent -> known.forEach(recent::add));
        List<DecimalInteger> terms = new ArrayList<>(known);
        for (int i = known.size(); i <= last - first; i++) {
            Meter.check();
            int used = Math.min(i, order());
            DecimalInteger sum = wide.isPresent()
                    ? wide.get().next()
                    : DecimalInteger.dot(factors.subList(order() - used, order()), terms.subList(i - used, i));
            DecimalInteger term = first + i < validFrom()
                    ? sum.plus(DecimalInteger.of(function.numerator().coefficient(i)))
                    : sum;
            wide.ifPresent(recent -> recent.add(term));
            terms.add(term);
        }
        return Collections.unmodifiableList(terms);
    }

    /** How many first terms the recurrence does not read. */
    private int irregular() {
        return validFrom() - order();
    }

    /** If w is x^h modulo the characteristic polynomial, a(s + h) is the sum of w_i a(s + i). These are as many as the order, from s = start. */
    private List<DecimalInteger> movedOn(List<DecimalInteger> w, int start) {
        List<DecimalInteger> first = terms(start + 2 * order());
        return Parallel.map(order(), s -> DecimalInteger.dot(w, first.subList(start + s, start + s + order())));
    }

    /**
     * a(n) alone (Fiduccia). If w is x^h modulo the characteristic polynomial, then a(s + 2h) is the sum of
     * w_i w_j a(s + i + j), which saves the last and largest squaring.
     */
    public DecimalInteger term(long n) {
        if (n <= irregular() + 2L * order()) {
            return terms((int) n).get((int) n);
        } else if (order() == 0) {
            return DecimalInteger.ZERO;
        }
        List<DecimalInteger> w = powerOfX((n - irregular()) / 2);
        return DecimalInteger.dot(w, movedOn(w, irregular() + (int) ((n - irregular()) % 2)));
    }

    private List<DecimalInteger> powerOfX(long exponent) {
        int order = order();
        List<DecimalInteger> signature =
                signature().stream().map(DecimalInteger::of).toList();
        List<DecimalInteger> power = List.of(DecimalInteger.ONE);
        for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
            List<DecimalInteger> next = new ArrayList<>(DecimalProducts.square(power));
            if ((exponent & bit) != 0) {
                next.add(0, DecimalInteger.ZERO);
            }
            next.addAll(Collections.nCopies(2 * order - next.size(), DecimalInteger.ZERO));
            for (int i = 2 * order - 2; i >= 0; i--) { // from the top, x^e becomes the sum of s_j x^(e-j)
                Meter.check();
                int from = Math.max(order, i + 1);
                int to = Math.min(2 * order, i + order + 1);
                next.set(
                        i,
                        next.get(i)
                                .plus(DecimalInteger.dot(
                                        signature.subList(from - i - 1, to - i - 1), next.subList(from, to))));
            }
            power = List.copyOf(next.subList(0, order));
        }
        return power;
    }

    /** a(n) modulo any number (Bostan and Mori): multiply above and below by Q(-x), and keep every other term. */
    public BigInteger termModulo(long n, BigInteger modulus) {
        Polynomial p = function.numerator().map(c -> c.mod(modulus));
        Polynomial q = function.denominator().map(c -> c.mod(modulus));
        for (long rest = n; rest > 0; rest /= 2) {
            Polynomial reflected = q.reflected();
            p = everyOther(p.times(reflected), (int) (rest % 2), modulus);
            q = everyOther(q.times(reflected), 0, modulus);
        }
        return p.coefficient(0);
    }

    private static Polynomial everyOther(Polynomial p, int from, BigInteger modulus) {
        return Polynomial.of(
                p.degree() / 2 + 1, i -> p.coefficient(2 * i + from).mod(modulus));
    }
}
