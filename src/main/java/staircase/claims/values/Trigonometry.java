package staircase.claims.values;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.algebra.Fraction;
import staircase.algebra.roots.Cyclotomic;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.expression.Summation;
import staircase.expression.UnreadableText;
import staircase.paste.model.NotChecked;
import staircase.work.Meter;

/** The exact value of a formula with cosines and their like, at rational multiples of Pi. It serves one claim. */
public final class Trigonometry {
    private static final Set<String> FUNCTIONS = Set.of("cos", "sin", "tan", "cotan");
    private static final String PI = "Pi";
    private static final int MAX_ORDER = 5000;

    /** The values of the powers and quotients that do not depend on n. */
    private final Map<Expr, Cyclotomic> constants = new HashMap<>();

    public static boolean isIn(Expr formula) {
        return formula.calls().anyMatch(call -> FUNCTIONS.contains(call.name()));
    }

    /** The value as a fraction, or else as a sum of cosines; it is the number 0 only if the value is 0. */
    public Expr exact(Expr formula, TermEvaluator at) {
        Cyclotomic value = reduced(value(formula, at));
        // A real number is its own real part, and that of z^j is cos(2 j Pi / order).
        return Exprs.sum(value.terms().entrySet().stream()
                .map(term -> {
                    Fraction angle = Fraction.of(2L * term.getKey()).over(Fraction.of(value.order()));
                    Expr cosine = angle.isZero() ? Exprs.number(1) : Exprs.call("cos", times(angle, Exprs.name(PI)));
                    return times(term.getValue(), cosine);
                })
                .toList());
    }

    private static Expr times(Fraction factor, Expr rest) {
        return Exprs.quotient(
                Exprs.product(Exprs.number(factor.numerator()), rest), Exprs.number(factor.denominator()));
    }

    private Cyclotomic value(Expr e, TermEvaluator at) {
        if (!isIn(e)) {
            return Cyclotomic.of(rational(e, at));
        } else if (constants.containsKey(e)) {
            return constants.get(e);
        }
        Cyclotomic value = computed(e, at);
        if ((e instanceof Expr.Power || e instanceof Expr.Quotient) && !Exprs.mentions(e, "n")) {
            constants.put(e, value);
        }
        return value;
    }

    private Cyclotomic computed(Expr e, TermEvaluator at) {
        if (e instanceof Expr.Call call) {
            return Summation.OVER_RANGE.contains(call.name())
                    ? fold(call.name().equals("sum"), terms(call, at), at)
                    : function(call, at);
        } else if (e instanceof Expr.Power power) {
            return power(value(power.base(), at), whole(power.exponent(), at));
        } else if (e instanceof Expr.Quotient quotient) {
            return times(value(quotient.above(), at), reciprocal(value(quotient.below(), at)));
        }
        Cyclotomic all = fold(e instanceof Expr.Sum, e.parts().stream(), at);
        return e instanceof Expr.Negation ? all.negate() : all;
    }

    private Stream<Expr> terms(Expr.Call sum, TermEvaluator at) {
        List<Expr> parts = sum.parts();
        long from = whole(parts.get(1), at);
        long to = whole(Exprs.call("floor", parts.get(2)), at);
        if (to < from - 1) {
            throw new NotChecked("it has a sum or a product that runs backwards.");
        }
        TestSteps.require((double) (to - from));
        return LongStream.rangeClosed(from, to)
                .mapToObj(j -> Exprs.substitute(parts.get(3), Map.of(PlainText.of(parts.get(0)), j)));
    }

    private Cyclotomic fold(boolean adds, Stream<Expr> parts, TermEvaluator at) {
        return parts.map(part -> value(part, at))
                .reduce(adds ? this::plus : this::times)
                .orElse(Cyclotomic.of(Fraction.of(adds ? 0 : 1)));
    }

    /** The sine and the tangent are the cosine and the cotangent of Pi/2 less the angle. */
    private Cyclotomic function(Expr.Call call, TermEvaluator at) {
        String name = call.name();
        if (!FUNCTIONS.contains(name)) {
            throw new NotChecked("a cosine or a sine inside " + UnreadableText.quote(name) + " is not checked.");
        }
        Fraction angle = angle(call.parts().get(0), at);
        angle = name.equals("sin") || name.equals("tan")
                ? Fraction.of(2).reciprocal().minus(angle)
                : angle;
        requireOrder(4 * angle.denominator().doubleValue());
        int q = angle.denominator().intValue();
        long p = angle.numerator().mod(BigInteger.valueOf(2L * q)).longValue();
        boolean isCosine = name.equals("cos") || name.equals("sin");
        TestSteps.spend(isCosine ? 2 : 5.0 * q);
        return isCosine ? Cyclotomic.cos(p, q) : Cyclotomic.cot(p, q);
    }

    /** The angle divided by Pi. */
    private static Fraction angle(Expr e, TermEvaluator at) {
        if (!isMultipleOfPi(e)) {
            throw new NotChecked("an angle must be a fraction times Pi, as in cos(j*Pi/5).");
        }
        return rational(Exprs.substitute(e, Map.of(PI, 1L)), at);
    }

    private static boolean isMultipleOfPi(Expr e) {
        if (e instanceof Expr.Sum || e instanceof Expr.Negation) {
            return e.parts().stream().allMatch(Trigonometry::isMultipleOfPi);
        } else if (e instanceof Expr.Quotient quotient) {
            return isMultipleOfPi(quotient.above()) && !Exprs.mentions(quotient.below(), PI);
        } else if (e instanceof Expr.Product) {
            List<Expr> withPi = e.parts().stream()
                    .filter(factor -> Exprs.mentions(factor, PI))
                    .toList();
            return withPi.isEmpty()
                    ? e.parts().contains(Exprs.number(0))
                    : withPi.size() == 1 && isMultipleOfPi(withPi.get(0));
        }
        return e.equals(Exprs.name(PI)) || e.equals(Exprs.number(0));
    }

    private static Fraction rational(Expr e, TermEvaluator at) {
        return at.value(e)
                .rational()
                .orElseThrow(() -> new NotChecked("square roots beside cosines or sines are not checked."));
    }

    private long whole(Expr e, TermEvaluator at) {
        Fraction value = rational(e, at);
        if (!value.isInteger()) {
            throw new NotChecked("beside cosines or sines, exponents and bounds must be whole numbers.");
        }
        TestSteps.require(Math.abs(value.numerator().doubleValue()));
        return value.numerator().longValue();
    }

    /** One factor at a time, which is cheapest for a base with few terms. */
    private Cyclotomic power(Cyclotomic base, long exponent) {
        Cyclotomic factor = exponent < 0 ? reciprocal(base) : base;
        Cyclotomic power = base.constant(1);
        for (long i = 0; i < Math.abs(exponent); i++) {
            power = times(power, factor);
        }
        return power;
    }

    private Cyclotomic plus(Cyclotomic one, Cyclotomic other) {
        spend(one, other, one.terms().size() + other.terms().size());
        return one.plus(other);
    }

    private Cyclotomic times(Cyclotomic one, Cyclotomic other) {
        spend(one, other, (double) one.terms().size() * other.terms().size());
        return one.times(other);
    }

    private Cyclotomic reciprocal(Cyclotomic value) {
        TestSteps.spend(Math.pow(value.order(), 3) / 20 * weight(value));
        return value.reciprocal();
    }

    private Cyclotomic reduced(Cyclotomic value) {
        TestSteps.spend(Math.pow(value.order(), 2) / 50 * weight(value));
        return value.reduced();
    }

    private void spend(Cyclotomic one, Cyclotomic other, double operations) {
        requireOrder((double) one.commonOrder(other));
        TestSteps.spend(1 + operations * Math.max(weight(one), weight(other)));
    }

    /** What one operation on its factors costs: more for long ones. */
    private static double weight(Cyclotomic value) {
        int bits = value.terms().values().stream()
                .mapToInt(c -> c.numerator().bitLength() + c.denominator().bitLength())
                .max()
                .orElse(0);
        return 1 + Math.pow(bits / 150.0, 2);
    }

    private static void requireOrder(double order) {
        if (order > MAX_ORDER) {
            throw new Meter.Spent();
        }
    }
}
