package staircase.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the coefficients of a series grow, if none is negative.
 *
 * @param rate the limit superior of a(n)^(1/n), unless the counts vanish
 * @param asymptotes one for each residue of n; none if the period is too long to go through
 * @param sources for each asymptote, a function whose part at the rate is that asymptote
 */
public record Growth(Optional<BigDecimal> rate, List<Asymptote> asymptotes, List<RationalFunction> sources) {
    private static final MathContext DIGITS = new MathContext(30);
    private static final Asymptote VANISHING = new Asymptote(BigDecimal.ZERO, 0, BigDecimal.ZERO, 1, 0);

    /** The most residues that are stated, and the most that their number times the order may be. */
    private static final int MAX_PERIOD = 24;

    private static final int MAX_WORK = 2500;

    /**
     * The largest poles are 1/r times roots of unity. Within one residue modulo the period a single one is left.
     *
     * @param period a multiple of the orders of those roots, for every residue
     * @param bound at least the rate
     */
    public static Growth of(RationalFunction function, long period, BigInteger bound) {
        if (function.isPolynomial()) {
            return new Growth(Optional.empty(), List.of(VANISHING), List.of(function));
        }
        DominantPole pole = DominantPole.of(function, bound);
        Optional<BigDecimal> rate = Optional.of(round(pole.rate()));
        if (period == 1 || (period == 2 && pole.oppositeOrder() < pole.order())) {
            return new Growth(rate, List.of(at(pole)), List.of(function));
        } else if (period > MAX_PERIOD
                || (period > 2 && period * function.denominator().degree() > MAX_WORK)) {
            return new Growth(rate, List.of(), List.of());
        }
        List<RationalFunction> parts = parts(function, (int) period).toList();
        List<Asymptote> byResidue = parts.stream()
                .map(part -> part.isPolynomial() ? VANISHING : at(DominantPole.of(part, bound)))
                .toList();
        int least = IntStream.rangeClosed(1, (int) period)
                .filter(p -> period % p == 0
                        && IntStream.range(p, (int) period)
                                .allMatch(i -> byResidue.get(i).equals(byResidue.get(i - p))))
                .findFirst()
                .orElseThrow();
        Stream<Asymptote> asymptotes =
                IntStream.range(0, least).mapToObj(i -> byResidue.get(i).over(least, i));
        return new Growth(rate, asymptotes.toList(), parts.subList(0, least));
    }

    /**
     * For each residue, the period times the terms in that residue: its pole at 1/r carries one share in period of
     * their size. Over a denominator in x^period, those terms are the numerator's.
     */
    private static Stream<RationalFunction> parts(RationalFunction function, int period) {
        Polynomial below = inPowersOf(function.denominator(), period);
        Polynomial above = function.numerator()
                .times(below.dividedBy(function.denominator()))
                .times(BigInteger.valueOf(period));
        return IntStream.range(0, period)
                .mapToObj(residue -> new RationalFunction(
                        Polynomial.of(
                                above.degree() + 1,
                                i -> i % period == residue ? above.coefficient(i) : BigInteger.ZERO),
                        below));
    }

    /** A multiple of q that is a polynomial in x^period. Its roots' power sums are every period-th of q's. */
    private static Polynomial inPowersOf(Polynomial q, int period) {
        int step = IntStream.rangeClosed(1, period)
                .filter(s -> period % s == 0
                        && IntStream.rangeClosed(0, q.degree())
                                .allMatch(i -> i % s == 0 || q.coefficient(i).signum() == 0))
                .max()
                .orElseThrow();
        Polynomial packed = Polynomial.of(q.degree() / step + 1, i -> q.coefficient(i * step));
        int power = period / step;
        Polynomial raised = packed;
        if (power > 1) {
            List<DecimalInteger> sums = new Recurrence(RationalFunction.traces(packed)).terms(power * packed.degree());
            raised = Polynomial.withPowerSums(
                    Polynomial.of(packed.degree() + 1, j -> sums.get(j * power).toBigInteger()), packed.degree());
        }
        Polynomial found = raised;
        return Polynomial.of(
                found.degree() * period + 1, i -> i % period == 0 ? found.coefficient(i / period) : BigInteger.ZERO);
    }

    private static Asymptote at(DominantPole pole) {
        int order = pole.order();
        return new Asymptote(round(pole.constant(order)), order - 1, round(pole.rate()), 1, 0);
    }

    /** A long run of final zeros is dropped, so that 2 reads "2". */
    private static BigDecimal round(BigDecimal value) {
        BigDecimal rounded = value.round(DIGITS);
        return rounded.stripTrailingZeros().precision() <= 20 ? rounded.stripTrailingZeros() : rounded;
    }

    /** The logarithm of the rate to base 2, divided among so many letters, and rounded to 6 places. None if the counts vanish. */
    public Optional<BigDecimal> bitsPerLetter(int letters) {
        return rate().map(rate -> BigDecimal.valueOf(AlgebraCosts.log2(rate.doubleValue()) / letters)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros());
    }
}
