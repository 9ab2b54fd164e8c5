package staircase.claims.values;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Divisors;
import staircase.algebra.Fraction;
import staircase.algebra.roots.Surd;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.expression.Summation;
import staircase.expression.UnreadableText;
import staircase.paste.model.NotChecked;
import staircase.work.Meter;

/** The exact value of any formula at one n: sums, products, rounding and the functions of number theory. */
public final class TermEvaluator extends Evaluator<Surd> {
    private static final Surd HALF = Surd.of(new Fraction(BigInteger.ONE, BigInteger.TWO));

    /** The terms of the sequence a and of cited entries. It throws {@link ArithmeticException} for one that does not exist. */
    public interface Terms {
        BigInteger of(String name, long index);
    }

    private final Terms terms;
    private final Map<String, Surd> letters = new HashMap<>();

    /** Set once a value has depended on a convention that differs from system to system. */
    private Optional<String> convention = Optional.empty();

    /** The values are undefined where {@link #value} throws {@link ArithmeticException}. */
    public TermEvaluator(long n, Terms terms) {
        super(Surd.ONE);
        this.terms = terms;
        letters.put("n", Surd.ONE.constant(n));
    }

    /** For a formula with no n and no terms. */
    public static Surd constant(Expr formula) {
        Terms none = (name, index) -> {
            throw ClaimEvaluator.misplaced(name);
        };
        return new TermEvaluator(0, none).value(formula);
    }

    public Optional<String> convention() {
        return convention;
    }

    @Override
    public Surd value(Expr e) {
        if (e instanceof Expr.Power power) {
            return TestSteps.checked(power(value(power.base()), rational(value(power.exponent()))));
        } else if (e instanceof Expr.Product || e instanceof Expr.Sum) {
            return fold(e instanceof Expr.Sum, e.parts().stream().map(this::value));
        }
        return TestSteps.checked(super.value(e));
    }

    private Surd fold(boolean adds, Stream<Surd> values) {
        return values.reduce((sum, next) -> TestSteps.checked(adds ? sum.plus(next) : sum.times(next)))
                .orElse(adds ? Surd.ZERO : Surd.ONE);
    }

    @Override
    protected Surd name(String name) {
        return ClaimEvaluator.valueOf(name, letters);
    }

    @Override
    protected Surd call(Expr.Call call) {
        if (Summation.indexPlace(call).isPresent()) {
            return summation(call);
        }
        List<Surd> arguments = call.name().equals(Exprs.ROOT_SUM)
                ? List.of(Surd.ZERO)
                : call.parts().stream().map(this::value).toList();
        Surd first = arguments.get(0);
        return switch (call.name()) {
            case "sqrt" -> sqrt(first);
            case "floor" -> of(floor(first));
            case "ceiling" -> of(floor(first.negate()).negate());
            case "round" -> round(first);
            case "mod" -> mod(first, arguments.get(1));
            case "gcd" -> of(whole(first).gcd(whole(arguments.get(1))));
            case "binomial" -> binomial(first, small(arguments.get(1)));
            case "factorial" -> fallingPower(first, atLeast(0, small(first)));
            case "eulerphi" -> Surd.ONE.constant(Divisors.totient(factorable(first)));
            case "moebius" -> Surd.ONE.constant(Divisors.moebius(factorable(first)));
            case "Fibonacci" -> of(fibonacci(small(first)));
            case "Lucas" -> of(fibonacci(small(first) - 1).add(fibonacci(small(first) + 1)));
            default -> term(call.name(), first);
        };
    }

    private Surd term(String name, Surd index) {
        if (!name.matches("a|A\\d{6}")) {
            throw new NotChecked(UnreadableText.quote(name) + " has no exact value here.");
        }
        return of(terms.of(name, small(index)));
    }

    /** A range's length is known before its first term, so a huge one is refused at once. */
    private Surd summation(Expr.Call sum) {
        List<Expr> parts = sum.parts();
        String index = PlainText.of(parts.get(Summation.indexPlace(sum).orElseThrow()));
        LongStream values;
        if (Summation.OVER_DIVISORS.contains(sum.name())) {
            values = Divisors.of(factorable(value(parts.get(0)))).stream().mapToLong(Long::longValue);
        } else {
            long from = small(of(floor(value(parts.get(1)).negate()).negate()));
            long to = small(of(floor(value(parts.get(2)))));
            TestSteps.require((double) (to - from));
            if (to < from - 1) {
                convention = Optional.of("a sum or a product that runs backwards");
            } else if (to < from) {
                requireNoDivisionByZero(parts.get(3));
            }
            values = LongStream.rangeClosed(from, to);
        }
        return fold(sum.name().startsWith("sum"), values.mapToObj(value -> {
            letters.put(index, Surd.ONE.constant(value));
            return value(parts.get(parts.size() - 1));
        }));
    }

    /** The 1/n in Sum_{j=1..n} f(j)/n could as well stand before the sum, so there is no value at n = 0. */
    private void requireNoDivisionByZero(Expr term) {
        boolean divides = term.all()
                .filter(Expr.Quotient.class::isInstance)
                .map(quotient -> quotient.parts().get(1))
                .filter(below -> below.variables().allMatch("n"::equals))
                .anyMatch(below -> value(below).isZero());
        if (divides) {
            throw new ArithmeticException("Division by zero");
        }
    }

    private Surd power(Surd base, Fraction exponent) {
        if (exponent.denominator().compareTo(BigInteger.TWO) > 0) {
            throw new NotChecked("of the roots, only square roots are checked.");
        }
        Surd root = exponent.isInteger() ? base : sqrt(base);
        long times = small(of(exponent.numerator()));
        boolean grows = !root.isZero() && !root.pow(2).equals(Surd.ONE);
        TestSteps.spendOnBits(grows ? Math.abs(times) * (root.bits() - 2.0) : 0);
        TestSteps.spend(Math.pow(root.parts().size(), 2) * AlgebraCosts.log2(Math.abs(times) + 2.0));
        return root.pow((int) times);
    }

    private Surd sqrt(Surd radicand) {
        Fraction value = rational(radicand);
        BigInteger size = value.numerator().multiply(value.denominator());
        if (size.signum() >= 0 && size.sqrt().pow(2).equals(size)) {
            return Surd.of(new Fraction(size.sqrt(), value.denominator()));
        }
        TestSteps.spend(
                size.bitLength() > Surd.MAX_RADICAND_BITS
                        ? Double.POSITIVE_INFINITY
                        : Math.cbrt(size.abs().doubleValue()) / 50);
        return Surd.sqrt(value);
    }

    private BigInteger floor(Surd value) {
        if (!value.isReal()) {
            throw new NotChecked("it rounds a number that is not real.");
        }
        TestSteps.spendOnBits(4.0 * value.bits());
        return value.floor();
    }

    private Surd round(Surd value) {
        Surd nearest = of(floor(value.plus(HALF)));
        if (nearest.equals(value.plus(HALF))) {
            convention = Optional.of("rounding a half");
        }
        return nearest;
    }

    private Surd mod(Surd value, Surd modulus) {
        if (floor(value).signum() < 0) {
            convention = Optional.of("the remainder of a negative number");
        }
        return value.minus(modulus.times(of(floor(value.over(modulus)))));
    }

    /** top (top - 1) ... (top - bottom + 1) / bottom!, and 0 if the bottom is negative. */
    private Surd binomial(Surd top, long bottom) {
        boolean isCount = top.rational()
                .filter(value -> value.isInteger() && value.numerator().signum() >= 0)
                .isPresent();
        if (!isCount) {
            convention = Optional.of("a binomial coefficient of a negative number or a fraction");
        }
        BigInteger lower = BigInteger.valueOf(bottom);
        long factors = isCount ? whole(top).subtract(lower).min(lower).longValue() : bottom;
        return factors < 0
                ? Surd.ZERO
                : fallingPower(top, factors).over(fallingPower(Surd.ONE.constant(factors), factors));
    }

    private Surd fallingPower(Surd top, long factors) {
        Fraction value = rational(top);
        TestSteps.spendOnBits(factors * (top.bits() - 2.0));
        TestSteps.spend(factors / 10.0);
        BigInteger product = BigInteger.ONE;
        for (long i = 0; i < factors; i++) {
            product = product.multiply(
                    value.numerator().subtract(value.denominator().multiply(BigInteger.valueOf(i))));
        }
        return Surd.of(new Fraction(product, value.denominator().pow((int) factors)));
    }

    /** F(-m) = (-1)^(m+1) F(m). */
    private BigInteger fibonacci(long index) {
        TestSteps.spendOnBits((double) Math.abs(index));
        TestSteps.spend(Math.abs(index) / 10.0);
        BigInteger current = BigInteger.ZERO;
        BigInteger next = BigInteger.ONE;
        for (long i = 0; i < Math.abs(index); i++) {
            next = next.add(current);
            current = next.subtract(current);
        }
        return index < 0 && index % 2 == 0 ? current.negate() : current;
    }

    /** Its divisors are found by trial. */
    private long factorable(Surd value) {
        long number = atLeast(1, small(value));
        TestSteps.spend(Math.sqrt((double) number) / 50);
        return number;
    }

    private static long atLeast(long least, long value) {
        if (value < least) {
            throw new ArithmeticException("Below " + least);
        }
        return value;
    }

    private static long small(Surd value) {
        BigInteger whole = whole(value);
        if (whole.bitLength() > 30) {
            throw new Meter.Spent();
        }
        return whole.longValue();
    }

    private static BigInteger whole(Surd value) {
        return value.rational()
                .filter(Fraction::isInteger)
                .orElseThrow(() -> new ArithmeticException("Not whole"))
                .numerator();
    }

    private static Fraction rational(Surd value) {
        return value.rational()
                .orElseThrow(
                        () -> new NotChecked("an exponent, or what stands under a root, must be a rational number."));
    }

    private static Surd of(BigInteger value) {
        return Surd.ONE.constant(value);
    }
}
