package staircase.expression;

import java.util.stream.Collectors;

/** Prints an expression as algebra systems and the OEIS read it: {@code 1 + 3*x - 12*x^2}. */
public final class PlainText {
    private final String power;
    private final String space;

    private PlainText(String power, String space) {
        this.power = power;
        this.space = space;
    }

    public static String of(Expr e) {
        return new PlainText("^", " ").print(e);
    }

    /** Python reads ^ as exclusive or. */
    public static String python(Expr e) {
        return new PlainText("**", " ").print(e);
    }

    private String print(Expr e) {
        if (e instanceof Expr.Literal literal) {
            return literal.value().toString();
        } else if (e instanceof Expr.Name name) {
            return name.name();
        } else if (e instanceof Expr.Sum) {
            StringBuilder text = new StringBuilder();
            for (Expr term : e.parts()) {
                String printed = print(term);
                boolean minus = printed.startsWith("-");
                text.append(
                        text.isEmpty()
                                ? printed
                                : space + (minus ? "-" : "+") + space + printed.substring(minus ? 1 : 0));
            }
            return text.toString();
        } else if (e instanceof Expr.Negation negation) {
            return "-" + factor(negation.operand());
        } else if (e instanceof Expr.Product) {
            return e.parts().stream().map(this::factor).collect(Collectors.joining("*"));
        } else if (e instanceof Expr.Quotient quotient) {
            return factor(quotient.above()) + "/"
                    + (quotient.below() instanceof Expr.Power ? print(quotient.below()) : atom(quotient.below()));
        } else if (e instanceof Expr.Power raised) {
            return atom(raised.base()) + power + atom(raised.exponent());
        }
        Expr.Call call = (Expr.Call) e;
        if (call.name().equals(Marks.CHANGED) || call.name().equals(Marks.CHANGED_SIGN)) {
            return call.name().equals(Marks.CHANGED)
                    ? factor(call.parts().get(0))
                    : print(call.parts().get(0));
        }
        String arguments =
                call.parts().stream().map(new PlainText(power, "")::print).collect(Collectors.joining(", "));
        return call.name() + "("
                + (Summation.OVER_RANGE.contains(call.name()) ? arguments.replaceFirst(", ", "=") : arguments)
                + ")"; // as in GP
    }

    private String factor(Expr e) {
        return e instanceof Expr.Sum || e instanceof Expr.Negation ? "(" + print(e) + ")" : print(e);
    }

    private String atom(Expr e) {
        return e instanceof Expr.Literal || e instanceof Expr.Name || e instanceof Expr.Call
                ? print(e)
                : "(" + print(e) + ")";
    }
}
