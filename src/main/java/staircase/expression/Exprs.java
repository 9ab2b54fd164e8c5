package staircase.expression;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.Bivariate;
import staircase.algebra.Fraction;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.roots.Surd;

/** Builds expressions as a person would write them: no added 0, no factor or exponent 1, and signs pulled outward. */
public final class Exprs {
    /** The call RootSum(p, term): the sum of the term over the roots r of the polynomial p. */
    public static final String ROOT_SUM = "RootSum";

    public static final Expr N = name("n");

    public static final Expr X = name("x");

    /** a(n). */
    public static final Expr TERM = call("a", N);

    private static final Expr ZERO = number(0);
    private static final Expr ONE = number(1);

    private Exprs() {}

    public static Expr number(long value) {
        return number(BigInteger.valueOf(value));
    }

    public static Expr number(BigInteger value) {
        return value.signum() < 0 ? new Expr.Negation(new Expr.Literal(value.negate())) : new Expr.Literal(value);
    }

    public static Expr number(Fraction value) {
        return quotient(number(value.numerator()), number(value.denominator()));
    }

    /** The rational part first, and then the roots. */
    public static Expr number(Surd value) {
        BigInteger below =
                value.parts().values().stream().map(Fraction::denominator).reduce(BigInteger.ONE, Fraction::lcm);
        List<Expr> terms = new ArrayList<>();
        value.parts().forEach((radicand, factor) -> {
            Expr whole = number(factor.times(Fraction.of(below)));
            if (radicand.equals(BigInteger.ONE)) {
                terms.add(0, whole);
            } else {
                terms.add(product(whole, call("sqrt", number(radicand))));
            }
        });
        return quotient(sum(terms), number(below));
    }

    public static Expr name(String name) {
        return new Expr.Name(name);
    }

    public static Expr call(String name, Expr... arguments) {
        return new Expr.Call(name, List.of(arguments));
    }

    /** The value of a number, with or without a minus sign. */
    public static Optional<BigInteger> valueOf(Expr e) {
        if (e instanceof Expr.Negation negation) {
            return valueOf(negation.operand()).map(BigInteger::negate);
        }
        return e instanceof Expr.Literal literal ? Optional.of(literal.value()) : Optional.empty();
    }

    static Expr negate(Expr e) {
        return e instanceof Expr.Negation negation ? negation.operand() : e.equals(ZERO) ? e : new Expr.Negation(e);
    }

    /** e + by. */
    public static Expr plus(Expr e, long by) {
        return sum(e, number(by));
    }

    public static Expr sum(Expr... terms) {
        return sum(List.of(terms));
    }

    public static Expr product(Expr... factors) {
        return product(List.of(factors));
    }

    /** Numbers are added up where the first of them stood. */
    public static Expr sum(List<Expr> parts) {
        List<Expr> terms = new ArrayList<>();
        int at = -1;
        for (Expr term : parts.stream()
                .flatMap(p -> p instanceof Expr.Sum ? p.parts().stream() : Stream.of(p))
                .toList()) {
            if (valueOf(term).isPresent() && at >= 0) {
                BigInteger earlier = valueOf(terms.get(at)).orElseThrow();
                terms.set(at, number(earlier.add(valueOf(term).orElseThrow())));
            } else {
                at = valueOf(term).isPresent() ? terms.size() : at;
                terms.add(term);
            }
        }
        terms.removeIf(ZERO::equals);
        return terms.isEmpty() ? ZERO : terms.size() == 1 ? terms.get(0) : new Expr.Sum(List.copyOf(terms));
    }

    /** Numbers are multiplied out in front. */
    public static Expr product(List<Expr> parts) {
        BigInteger number = BigInteger.ONE;
        List<Expr> factors = new ArrayList<>();
        Deque<Expr> rest = new ArrayDeque<>(parts);
        while (!rest.isEmpty()) {
            Expr factor = rest.pop();
            if (factor instanceof Expr.Literal literal) {
                number = number.multiply(literal.value());
            } else if (factor instanceof Expr.Negation || factor instanceof Expr.Product) {
                number = factor instanceof Expr.Negation ? number.negate() : number;
                for (int i = factor.parts().size() - 1; i >= 0; i--) {
                    rest.push(factor.parts().get(i));
                }
            } else {
                factors.add(factor);
            }
        }
        if (number.signum() == 0 || factors.isEmpty()) {
            return number(number);
        }
        if (!number.abs().equals(BigInteger.ONE)) {
            factors.add(0, number(number.abs()));
        }
        Expr product = factors.size() == 1 ? factors.get(0) : new Expr.Product(List.copyOf(factors));
        return number.signum() < 0 ? negate(product) : product;
    }

    public static Expr quotient(Expr above, Expr below) {
        if (above instanceof Expr.Negation) {
            return negate(quotient(negate(above), below));
        }
        if (above instanceof Expr.Literal p
                && below instanceof Expr.Literal q
                && p.value().gcd(q.value()).bitLength() > 1) {
            BigInteger common = p.value().gcd(q.value());
            return quotient(number(p.value().divide(common)), number(q.value().divide(common)));
        }
        return below.equals(ONE) || above.equals(ZERO) ? above : new Expr.Quotient(above, below);
    }

    public static Expr power(Expr base, long exponent) {
        return exponent == 0 ? ONE : exponent == 1 ? base : new Expr.Power(base, number(exponent));
    }

    /** In ascending powers. */
    public static Expr polynomial(Polynomial p, String variable) {
        return polynomial(RationalFunction.of(p), variable);
    }

    /** A polynomial whose coefficients may be fractions, in ascending powers. */
    public static Expr polynomial(RationalFunction p, String variable) {
        return sum(IntStream.rangeClosed(0, p.numerator().degree())
                .mapToObj(i -> {
                    Fraction c = new Fraction(
                            p.numerator().coefficient(i), p.denominator().coefficient(0));
                    return quotient(product(number(c.numerator()), power(name(variable), i)), number(c.denominator()));
                })
                .toList());
    }

    /** A polynomial whose coefficients may be fractions, with its highest power first and over one denominator. */
    public static Expr overOneDenominator(RationalFunction p, String variable) {
        return quotient(
                descending(polynomial(p.numerator(), variable)),
                number(p.denominator().coefficient(0)));
    }

    /** Each sum in the expression backwards: for polynomials, the highest power first. */
    public static Expr descending(Expr e) {
        return rewrite(e, part -> {
            List<Expr> terms = new ArrayList<>(part.parts());
            Collections.reverse(terms);
            return part instanceof Expr.Sum ? new Expr.Sum(List.copyOf(terms)) : part;
        });
    }

    /** A polynomial as such, and any other function as a quotient of two. */
    public static Expr rational(RationalFunction function, String variable) {
        return function.isPolynomial()
                ? polynomial(function, variable)
                : quotient(polynomial(function.numerator(), variable), polynomial(function.denominator(), variable));
    }

    /** In ascending powers of x, each times its polynomial in t. */
    public static Expr grouped(Bivariate p) {
        return sum(IntStream.rangeClosed(0, p.degree())
                .mapToObj(i -> product(factor(p.coefficient(i), "t"), power(name("x"), i)))
                .toList());
    }

    /** A polynomial as a factor: its highest power first, and that term's sign in front, as in -(3t + 2). */
    public static Expr factor(Polynomial p, String variable) {
        boolean negative = !p.isZero() && p.coefficient(p.degree()).signum() < 0;
        Expr factor = descending(polynomial(negative ? p.negate() : p, variable));
        return negative ? negate(factor) : factor;
    }

    /** In ascending powers of x and then of t, with no brackets. */
    public static Expr expanded(Bivariate p) {
        return sum(IntStream.rangeClosed(0, p.degree())
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(0, p.coefficient(i).degree())
                        .mapToObj(j -> product(
                                number(p.coefficient(i).coefficient(j)), power(name("t"), j), power(name("x"), i))))
                .toList());
    }

    /** The expression with the change made to every part of it, from the inside out. */
    public static Expr rewrite(Expr e, UnaryOperator<Expr> change) {
        return change.apply(e.withParts(
                e.parts().stream().map(part -> rewrite(part, change)).toList()));
    }

    public static boolean mentions(Expr e, String name) {
        for (Expr part : e.parts()) {
            if (mentions(part, name)) {
                return true;
            }
        }
        return e instanceof Expr.Name own && own.name().equals(name);
    }

    /** With another letter for the index n. */
    public static Expr inIndex(Expr e, String letter) {
        return rewrite(e, part -> part.equals(N) ? name(letter) : part);
    }

    /** Puts numbers in for names, and tidies the result. A factor 0 does not hide what may be a division by zero. */
    public static Expr substitute(Expr e, Map<String, Long> values) {
        if (e instanceof Expr.Name name && values.containsKey(name.name())) {
            return number(Objects.requireNonNull(values.get(name.name())));
        }
        List<Expr> parts =
                e.parts().stream().map(part -> substitute(part, values)).toList();
        Expr filled = e.withParts(parts);
        Expr tidy = tidied(filled);
        return tidy.equals(ZERO) && filled.all().anyMatch(Exprs::mayDivideByZero) ? filled : tidy;
    }

    private static boolean mayDivideByZero(Expr e) {
        if (e instanceof Expr.Power) {
            return !(e.parts().get(1) instanceof Expr.Literal)
                    && !isNonZeroNumber(e.parts().get(0));
        }
        return e instanceof Expr.Quotient && !isNonZeroNumber(e.parts().get(1));
    }

    private static boolean isNonZeroNumber(Expr e) {
        return valueOf(e).filter(value -> value.signum() != 0).isPresent();
    }

    private static Expr tidied(Expr e) {
        List<Expr> parts = e.parts();
        if (e instanceof Expr.Sum) {
            return sum(parts);
        } else if (e instanceof Expr.Product) {
            return product(parts);
        } else if (e instanceof Expr.Negation) {
            return negate(parts.get(0));
        }
        return e instanceof Expr.Quotient ? quotient(parts.get(0), parts.get(1)) : e;
    }

    public static boolean isCall(Expr e, String name) {
        return e instanceof Expr.Call call && call.name().equals(name);
    }
}
