package staircase.expression;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints an expression as LaTeX. Brackets have fixed sizes, because a line cannot break inside a \left. */
public final class Latex {
    private static final Set<String> COMMANDS = Set.of(
            "alpha", "lambda", "mu", "sigma", "phi", "gamma", "cos", "sin", "tan", "exp", "sinh", "cosh", "gcd", "det");
    private static final Map<String, String> GP_NAMES =
            Map.of("eulerphi", "\\varphi", "moebius", "\\mu", "Pi", "\\pi", "cotan", "\\cot", "oo", "\\infty");

    private static final int LONGEST_SUBSCRIPT = 60;

    /** A fraction cannot break across lines either, so one with a longer numerator is set as 1/below times it. */
    private final int longestNumerator;

    /** Whether a long fraction is set with a slash instead, so that both its parts can break. */
    private final boolean slashes;

    private Latex(int longestNumerator, boolean slashes) {
        this.longestNumerator = longestNumerator;
        this.slashes = slashes;
    }

    public static String of(Expr e) {
        return new Latex(Integer.MAX_VALUE, false).print(e);
    }

    /** For a narrow page. */
    public static String wrapping(Expr e) {
        return new Latex(70, false).print(e);
    }

    /** For paper, where nothing can scroll. */
    public static String breaking(Expr e) {
        return new Latex(45, true).print(e);
    }

    private String print(Expr e) {
        if (e instanceof Expr.Literal literal) {
            return literal.value().toString();
        } else if (e instanceof Expr.Name name) {
            return e.equals(Marks.DOTS) ? "\\cdots" : symbol(name.name());
        } else if (e instanceof Expr.Sum) {
            return sum(e.parts());
        } else if (e instanceof Expr.Negation negation) {
            return "-" + factor(negation.operand());
        } else if (e instanceof Expr.Product) {
            StringBuilder text = new StringBuilder();
            for (Expr part : e.parts()) {
                String next =
                        part instanceof Expr.Quotient && print(part).contains(" / ") ? bracket(part) : factor(part);
                boolean dot = Character.isDigit(next.charAt(0)) || next.startsWith("\\frac");
                text.append(text.isEmpty() ? "" : dot ? " \\cdot " : " ").append(next);
            }
            return text.toString();
        } else if (e instanceof Expr.Quotient quotient) {
            String above = print(quotient.above());
            boolean longBelow = of(quotient.below()).length() > longestNumerator;
            if (longBelow || (slashes && above.length() > longestNumerator)) {
                return factor(quotient.above()) + " / \\allowbreak "
                        + (quotient.below().parts().isEmpty() ? print(quotient.below()) : bracket(quotient.below()));
            }
            return above.length() > longestNumerator
                    ? "\\frac{1}{" + of(quotient.below()) + "} " + factor(quotient.above())
                    : "\\frac{" + above + "}{" + of(quotient.below()) + "}";
        } else if (e instanceof Expr.Power power) {
            boolean bare = power.base().parts().isEmpty() || power.base() instanceof Expr.Call;
            return (bare ? print(power.base()) : bracket(power.base())) + "^{" + small(power.exponent()) + "}";
        }
        String call = call((Expr.Call) e);
        return narrow() && call.length() < 20 ? "{" + call + "}" : call; // braces keep a(n - 1) on one line
    }

    private boolean narrow() {
        return longestNumerator < Integer.MAX_VALUE;
    }

    private String sum(List<Expr> terms) {
        StringBuilder text = new StringBuilder();
        for (Expr marked : terms) {
            boolean boxed = Exprs.isCall(marked, Marks.CHANGED_SIGN);
            String term = print(boxed ? marked.parts().get(0) : marked);
            String sign = term.startsWith("-") ? "-" : "+";
            String magnitude = term.startsWith("-") ? term.substring(1) : term;
            text.append(
                    boxed
                            ? " \\mathbin{\\boxed{" + sign + "}} " + magnitude
                            : text.isEmpty() ? term : " " + sign + " " + magnitude);
        }
        return text.toString();
    }

    private String call(Expr.Call call) {
        List<Expr> parts = call.parts();
        String name = call.name();
        if (name.matches("q\\d+")) {
            return "q_{" + name.substring(1) + "}(" + print(parts.get(0)) + ", x)";
        }
        return switch (name) {
            case Marks.CHANGED -> "\\boxed{" + factor(parts.get(0)) + "}";
            case "sqrt" -> "\\sqrt{" + print(parts.get(0)) + "}";
            case "floor" -> "\\lfloor " + print(parts.get(0)) + " \\rfloor";
            case "ceiling" -> "\\lceil " + print(parts.get(0)) + " \\rceil";
            case "factorial" -> (parts.get(0).parts().isEmpty() ? print(parts.get(0)) : bracket(parts.get(0))) + "!";
            case "Fibonacci", "Lucas", "binomial", "round", "mod" -> "\\mathrm{" + name + "}" + arguments(parts);
            case Exprs.ROOT_SUM ->
                of(parts.get(0)).length() <= LONGEST_SUBSCRIPT
                        ? "\\sum_{" + of(parts.get(0)) + " = 0} " + factor(parts.get(1))
                        : "\\mathrm{RootSum}" + arguments(parts);
            case "sum", "prod" ->
                "\\" + name + "_{" + print(parts.get(0)) + "=" + small(parts.get(1)) + "}^{" + small(parts.get(2))
                        + "} " + factor(parts.get(3));
            case "sumdiv", "proddiv" ->
                "\\" + name.replace("div", "") + "_{" + print(parts.get(1)) + " \\mid " + print(parts.get(0)) + "} "
                        + factor(parts.get(2));
            case "U", "T", "Z", "f", "g", "alpha" ->
                symbol(name) + "_{" + small(parts.get(0)) + "}" + (parts.size() == 1 ? "(x)" : bracket(parts.get(1)));
            default -> symbol(name) + arguments(parts);
        };
    }

    private String arguments(List<Expr> parts) {
        return parts.size() == 1
                ? bracket(parts.get(0))
                : parts.stream().map(this::print).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String symbol(String name) {
        return COMMANDS.contains(name) ? "\\" + name : GP_NAMES.getOrDefault(name, name);
    }

    /** An index or exponent, where a fraction is set on one line. */
    private String small(Expr e) {
        if (e instanceof Expr.Sum && e.parts().get(0) instanceof Expr.Quotient) {
            return PlainText.of(e).replace("*", " ");
        }
        return e instanceof Expr.Quotient quotient
                ? factor(quotient.above()) + "/" + factor(quotient.below())
                : print(e);
    }

    private String factor(Expr e) {
        return e instanceof Expr.Sum || e instanceof Expr.Negation ? bracket(e) : print(e);
    }

    private String bracket(Expr e) {
        String inside = print(e);
        return inside.contains("\\frac") ? "\\biggl(" + inside + "\\biggr)" : "(" + inside + ")";
    }
}
