package staircase.expression;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Sums and products over an index, in the one form that all their notations are read as: sum(j, from, to, term) and
 * prod(j, from, to, term), or over the divisors d of a number, sumdiv(number, d, term) and proddiv(number, d, term).
 */
public final class Summation {
    public static final Expr INFINITY = Exprs.name("oo");
    public static final Set<String> OVER_RANGE = Set.of("sum", "prod");
    public static final Set<String> OVER_DIVISORS = Set.of("sumdiv", "proddiv");

    private static final Map<String, String> NAMES = Map.of(
            "Sum", "sum", "sum", "sum", "add", "sum", "Product", "prod", "product", "prod", "Prod", "prod", "prod",
            "prod", "mul", "prod");

    private Summation() {}

    static boolean isName(String name) {
        return NAMES.containsKey(name);
    }

    /** Which of a call's parts is the index that runs, if it has one. */
    public static OptionalInt indexPlace(Expr.Call call) {
        if (OVER_RANGE.contains(call.name()) && call.parts().size() == 4) {
            return OptionalInt.of(0);
        }
        return OVER_DIVISORS.contains(call.name()) && call.parts().size() == 3
                ? OptionalInt.of(1)
                : OptionalInt.empty();
    }

    /** Under the sign stands j = 0..n, j = 0, j >= 0, 0 <= j <= n, j alone, d | n, or p(r) = 0. */
    static Optional<Expr> underSign(String typed, Expr below, Optional<Expr> above, Expr term) {
        String name = Objects.requireNonNull(NAMES.get(typed));
        Expr top = above.orElse(INFINITY);
        if (below instanceof Expr.Name) {
            return over(name, below, Exprs.number(0), top, term);
        }
        if (!(below instanceof Expr.Call relation) || relation.parts().size() != 2) {
            return Optional.empty();
        }
        Expr left = relation.parts().get(0);
        Expr right = relation.parts().get(1);
        if (relation.name().equals("=")
                && name.equals("sum")
                && !left.parts().isEmpty()
                && right.equals(Exprs.number(0))) {
            return Optional.of(Exprs.call(Exprs.ROOT_SUM, left, term));
        }
        return switch (relation.name()) {
            case "=", ">=" -> over(name, left, right, top, term);
            case ">" -> over(name, left, Exprs.plus(right, 1), top, term);
            case "|" -> above.isPresent() ? Optional.empty() : overDivisors(name, left, right, term);
            case "..", "<=", "<" ->
                above.isPresent()
                        ? Optional.empty()
                        : between(name, left, relation.name().equals("<") ? Exprs.plus(right, -1) : right, term);
            default -> Optional.empty();
        };
    }

    /** The start is j = 0, 0 <= j or 0 < j. */
    private static Optional<Expr> between(String name, Expr start, Expr last, Expr term) {
        if (!(start instanceof Expr.Call relation)) {
            return Optional.empty();
        }
        List<Expr> parts = relation.parts();
        return switch (relation.name()) {
            case "=" -> over(name, parts.get(0), parts.get(1), last, term);
            case "<=" -> over(name, parts.get(1), parts.get(0), last, term);
            case "<" -> over(name, parts.get(1), Exprs.plus(parts.get(0), 1), last, term);
            default -> Optional.empty();
        };
    }

    /** GP's sum(j=0, n, term), Maple's add(term, j=0..n) and Mathematica's Sum[term, {j, 0, n}]. */
    static Optional<Expr> asCall(String typed, List<Expr> parts) {
        String name = Objects.requireNonNull(NAMES.get(typed));
        Expr last = parts.get(parts.size() - 1);
        if (parts.size() == 4) {
            return over(name, parts.get(0), parts.get(1), parts.get(2), last);
        } else if (parts.size() == 3) {
            return between(name, parts.get(0), parts.get(1), last);
        } else if (parts.size() == 2 && Exprs.isCall(last, "..")) {
            return between(name, last.parts().get(0), last.parts().get(1), parts.get(0));
        }
        return parts.size() == 2 && Exprs.isCall(last, Parser.LIST)
                ? iterator(name, last.parts(), parts.get(0))
                : Optional.empty();
    }

    /** Mathematica's {j, 0, n}, its {j, n}, which starts at 1, and its {d, Divisors[n]}. */
    private static Optional<Expr> iterator(String name, List<Expr> list, Expr term) {
        Expr index = list.get(0);
        Expr last = list.get(list.size() - 1);
        if (list.size() == 2 && Exprs.isCall(last, "Divisors") && last.parts().size() == 1) {
            return overDivisors(name, index, last.parts().get(0), term);
        }
        return list.size() > 3
                ? Optional.empty()
                : over(name, index, list.size() == 3 ? list.get(1) : Exprs.number(1), last, term);
    }

    private static Optional<Expr> overDivisors(String name, Expr index, Expr number, Expr term) {
        return index instanceof Expr.Name
                ? Optional.of(Exprs.call(name + "div", number, index, term))
                : Optional.empty();
    }

    private static Optional<Expr> over(String name, Expr index, Expr first, Expr last, Expr term) {
        return index instanceof Expr.Name ? Optional.of(Exprs.call(name, index, first, last, term)) : Optional.empty();
    }
}
