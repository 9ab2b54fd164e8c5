package staircase.expression;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** A formula. The same tree is evaluated, typeset and exported, so these cannot disagree. */
public sealed interface Expr {
    /** A whole number, 0 or more. */
    record Literal(BigInteger value) implements Expr {}

    record Name(String name) implements Expr {}

    /** A term that is subtracted is a {@link Negation}. */
    record Sum(List<Expr> parts) implements Expr {}

    record Negation(Expr operand) implements Expr {}

    record Product(List<Expr> parts) implements Expr {}

    record Quotient(Expr above, Expr below) implements Expr {}

    record Power(Expr base, Expr exponent) implements Expr {}

    record Call(String name, List<Expr> parts) implements Expr {}

    /** The expressions directly inside this one. */
    default List<Expr> parts() {
        if (this instanceof Negation negation) {
            return List.of(negation.operand);
        } else if (this instanceof Quotient quotient) {
            return List.of(quotient.above, quotient.below);
        }
        return this instanceof Power power ? List.of(power.base, power.exponent) : List.of();
    }

    /** The same operation on other parts. */
    default Expr withParts(List<Expr> parts) {
        if (this instanceof Sum) {
            return new Sum(parts);
        } else if (this instanceof Product) {
            return new Product(parts);
        } else if (this instanceof Negation) {
            return new Negation(parts.get(0));
        } else if (this instanceof Quotient) {
            return new Quotient(parts.get(0), parts.get(1));
        } else if (this instanceof Power) {
            return new Power(parts.get(0), parts.get(1));
        }
        return this instanceof Call call ? new Call(call.name, parts) : this;
    }

    /** This expression and everything inside it. */
    default Stream<Expr> all() {
        Stream.Builder<Expr> all = Stream.builder();
        addAll(all);
        return all.build();
    }

    /** The calls in it, at any depth. */
    default Stream<Call> calls() {
        return all().filter(Call.class::isInstance).map(Call.class::cast);
    }

    default Stream<Call> calls(String name) {
        return calls().filter(call -> call.name.equals(name));
    }

    /** The names in it that are not called, as often as they stand there. */
    default Stream<String> variables() {
        return all().filter(Name.class::isInstance).map(part -> ((Name) part).name);
    }

    private void addAll(Stream.Builder<Expr> all) {
        all.add(this);
        parts().forEach(part -> part.addAll(all));
    }
}
