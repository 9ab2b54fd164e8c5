package staircase.claims.proof;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;

/** Prints a formula for PARI/GP, whose own square roots and fractional powers are not exact. */
final class Gp {
    private static final List<String> ROOTS = List.of(
            "\\\\ Exact square roots, with one generator for each prime and for -1.",
            "generators = Map(); generator(p) = if(!mapisdefined(generators, p), my(w = varlower(\"w\")); mapput(generators, p, Mod(w, w^2 - p))); mapget(generators, p);",
            "root(c) = c = simplify(liftall(c)); my([free, outside] = core(numerator(c) * denominator(c), 1)); if(c, outside / denominator(c) * vecprod(apply(generator, factor(free)[, 1]~)), 0);");
    private static final String POWER = "power(c, e) = if(denominator(e) == 1, c^e, root(c)^(2*e));";

    private Gp() {}

    static String of(Expr formula) {
        return PlainText.of(Exprs.rewrite(formula, Gp::spelled));
    }

    /** The definitions that the printed formula needs. */
    static List<String> helpers(Expr formula) {
        if (formula.all().anyMatch(Gp::mayTakeRoot)) {
            return Stream.concat(ROOTS.stream(), Stream.of(POWER)).toList();
        }
        return formula.all().anyMatch(part -> Exprs.isCall(part, "sqrt")) ? ROOTS : List.of();
    }

    private static boolean mayTakeRoot(Expr e) {
        return e instanceof Expr.Power power
                && power.exponent().all().anyMatch(part -> part instanceof Expr.Quotient || part instanceof Expr.Power);
    }

    private static Expr spelled(Expr e) {
        if (!(e instanceof Expr.Call call)) {
            return mayTakeRoot(e) ? new Expr.Call("power", e.parts()) : e;
        }
        Expr first = call.parts().get(0);
        Expr last = call.parts().get(call.parts().size() - 1);
        UnaryOperator<Expr> atRoots = part -> part.equals(Exprs.name("r")) ? Exprs.call("Mod", part, first) : part;
        return switch (call.name()) {
            case "sqrt" -> Exprs.call("root", first);
            case "Fibonacci" -> fibonacci(first, 0);
            case "Lucas" -> new Expr.Sum(List.of(fibonacci(first, -1), fibonacci(first, 1)));
            case "T" -> Exprs.call("polchebyshev", first, Exprs.number(1), last);
            case "U" -> Exprs.call("polchebyshev", first, Exprs.number(2), last);
            case Exprs.ROOT_SUM -> Exprs.call("trace", Exprs.rewrite(last, atRoots));
            default -> e;
        };
    }

    private static Expr fibonacci(Expr index, int shift) {
        return Exprs.call("fibonacci", Exprs.plus(index, shift));
    }
}
