package staircase.paste.statements;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.algebra.Fraction;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.PlainText;
import staircase.expression.Summation;
import staircase.expression.Token;
import staircase.expression.UnreadableText;
import staircase.paste.model.NotChecked;
import staircase.paste.model.PasteLimits;
import staircase.work.Meter;

/** A formula, parsed: the sides between its equals signs, or one expression. A side that cannot be parsed is left out. */
record Chain(Clause clause, List<Expr> sides, List<String> faults, Set<String> indices) {
    private static final Set<String> VARIABLES =
            Set.of("x", "z", "q", "t", "y", "X", "Z", "k", "n", "r", "i", "I", "GoldenRatio", "Pi", "pi");

    /** The numbers and signs in the arithmetic of one value. */
    private static final int MAX_ARITHMETIC = 60;

    /** The map has the names that the paste defines. */
    static Chain of(Clause clause, Map<String, Boolean> takesArguments) {
        Text text = clause.text;
        int end = clause.phrase.to();
        List<Integer> cuts = new ArrayList<>(List.of(clause.phrase.from() - 1));
        clause.equalsSigns().forEach(cuts::add);
        cuts.add(end);
        PasteLimits.require(cuts.size() - 2L, PasteLimits.MAX_CLAIMS, "equals signs in one formula");

        Set<String> variables = variables(clause, cuts.size() > 2);
        List<Expr> sides = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (int i = 1; i < cuts.size() && (i == 1 || !sides.isEmpty()); i++) {
            Meter.check();
            try {
                List<Token> side = text.tokens(cuts.get(i - 1) + 1, cuts.get(i));
                Ambiguity.requireOneMeaning(side, clause.tokens());
                sides.add(Parser.pasted(side, name -> takesArguments.getOrDefault(name, !variables.contains(name))));
            } catch (UnreadableText e) {
                faults.add(e.reason());
            } catch (NotChecked e) {
                faults.add(e.reason());
            }
        }
        if (isNumberedTerm(sides.isEmpty() ? Exprs.N : sides.get(0))
                && sides.stream()
                                .flatMap(side -> number(side).stream())
                                .distinct()
                                .count()
                        > 1) {
            faults.add("its own arithmetic does not add up, so it gives more than one value.");
            sides.clear();
        }
        boolean noLinkLeft = !faults.isEmpty()
                && sides.size() < 2
                && (clause.label.isEmpty()
                        || sides.stream().anyMatch(side -> Head.of(side).isPresent()));
        return new Chain(clause, noLinkLeft ? List.of() : List.copyOf(sides), List.copyOf(faults), indices(sides));
    }

    /**
     * Before a bracket a variable is a factor, as in x(1 + x). A letter is one if it stands with no bracket anywhere in
     * the formula; the usual ones are, unless an equation opens with them, as t(n) = 2 t(n-1) does.
     */
    private static Set<String> variables(Clause clause, boolean isEquation) {
        Set<String> variables = new HashSet<>(VARIABLES);
        if (isEquation) {
            variables.remove(clause.first().text());
        }
        for (int at = clause.phrase.from(); at < clause.phrase.to(); at++) {
            Token token = clause.text.at(at);
            boolean bare =
                    at + 1 == clause.phrase.to() || !clause.text.at(at + 1).is("(", "[", "{", "_");
            if (bare && (token.isLetter() || token.is("phi") || token.text().matches("[A-Za-z]\\d\\d?"))) {
                variables.add(token.text());
            }
        }
        return variables;
    }

    /** The sides and all inside them. */
    Stream<Expr> parts() {
        return sides.stream().flatMap(Expr::all);
    }

    /** The letters that run in its sums and products. */
    private static Set<String> indices(List<Expr> sides) {
        return sides.stream()
                .flatMap(Expr::calls)
                .flatMap(call -> Summation.indexPlace(call).stream().mapToObj(call.parts()::get))
                .map(PlainText::of)
                .collect(Collectors.toSet());
    }

    boolean sumsOver(String letter) {
        return indices.contains(letter);
    }

    /** The name on the left, if there is one and something equals it. */
    Optional<Head> head() {
        return sides.size() > 1 ? Head.of(sides.get(0)) : Optional.empty();
    }

    Expr last() {
        return sides.get(sides.size() - 1);
    }

    /** The names of all variables and functions in an expression. */
    static Stream<String> names(Expr e) {
        return e.all()
                .flatMap(part -> part instanceof Expr.Call call
                        ? Stream.of(call.name())
                        : part instanceof Expr.Name name ? Stream.of(name.name()) : Stream.empty());
    }

    /** As a variable or as a function. */
    static boolean mentions(Expr e, String name) {
        return names(e).anyMatch(name::equals);
    }

    /** For a(0) = 1, a(0) = a(1) = 1 or a(4) = 2*17 + 7 = 41, the terms on the left; and otherwise none. */
    List<Expr.Call> valued() {
        List<Expr> left = sides.stream().takeWhile(Chain::isNumberedTerm).toList();
        boolean values = !left.isEmpty()
                && left.size() < sides.size()
                && faults.isEmpty()
                && sides.stream()
                        .skip(left.size())
                        .allMatch(side -> number(side).isPresent());
        return values ? left.stream().map(Expr.Call.class::cast).toList() : List.of();
    }

    /** As in a(4) = 27k - 40. */
    boolean isValueInK() {
        return sides.size() == 2
                && Exprs.isCall(sides.get(0), "a")
                && isNumberedTerm(sides.get(0))
                && Exprs.mentions(last(), "k")
                && !mentions(last(), "a")
                && !mentions(last(), "n");
    }

    /** The value of a whole number, or of a little arithmetic that gives one. */
    static Optional<BigInteger> number(Expr side) {
        if (side.all().skip(MAX_ARITHMETIC).findAny().isPresent() || !side.all().allMatch(Chain::isArithmetic)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Evaluator.evaluate(side, Fraction.ZERO, Map.of()))
                    .filter(Fraction::isInteger)
                    .map(Fraction::numerator);
        } catch (ArithmeticException divisionByZero) {
            return Optional.empty();
        }
    }

    /** Only short numbers may be raised to a power, so that the value stays small. */
    private static boolean isArithmetic(Expr e) {
        return e instanceof Expr.Power
                ? e.parts().stream()
                        .allMatch(part -> Exprs.valueOf(part)
                                .filter(value -> value.bitLength() < 9)
                                .isPresent())
                : !(e instanceof Expr.Name || e instanceof Expr.Call);
    }

    private static boolean isNumberedTerm(Expr e) {
        return e instanceof Expr.Call && e.parts().size() == 1 && e.parts().get(0) instanceof Expr.Literal;
    }
}
