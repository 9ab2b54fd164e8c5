package staircase.expression;

import java.util.List;
import java.util.stream.IntStream;

/** Expressions changed for the eye only: with a part boxed, or with terms left out. */
public final class Marks {
    /** A call that boxes its argument. */
    static final String CHANGED = "changed";

    /** A call, as a term of a sum, that boxes the term's sign. */
    static final String CHANGED_SIGN = "changedSign";

    static final Expr DOTS = Exprs.name("...");

    private Marks() {}

    /** The expression with the smallest parts boxed in which it differs from the other. */
    public static Expr differences(Expr e, Expr other) {
        if (e.equals(other)) {
            return e;
        }
        if (e.parts().size() != other.parts().size()
                || !e.withParts(other.parts()).equals(other)) {
            return Exprs.call(CHANGED, e);
        }
        return e.withParts(IntStream.range(0, e.parts().size())
                .mapToObj(i -> e instanceof Expr.Sum
                                && Exprs.negate(e.parts().get(i))
                                        .equals(other.parts().get(i))
                        ? Exprs.call(CHANGED_SIGN, e.parts().get(i))
                        : differences(e.parts().get(i), other.parts().get(i)))
                .toList());
    }

    /** Each sum of more than five terms as its first three, dots, and its last. */
    public static Expr abridged(Expr e) {
        List<Expr> parts = e.parts();
        if (e instanceof Expr.Sum && parts.size() > 5) {
            parts = List.of(parts.get(0), parts.get(1), parts.get(2), DOTS, parts.get(parts.size() - 1));
        }
        return e.withParts(parts.stream().map(Marks::abridged).toList());
    }
}
