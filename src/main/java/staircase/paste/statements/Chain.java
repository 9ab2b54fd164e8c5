package staircase.paste.statements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.expression.Summation;
import staircase.expression.Token;
import staircase.expression.UnreadableText;
import staircase.paste.model.NotChecked;

/** A formula, parsed: the sides between its equals signs, or one expression. A side that cannot be parsed is left out. */
record Chain(Clause clause, List<Expr> sides, List<String> faults) {
    private static final Set<String> VARIABLES =
            Set.of("x", "z", "q", "t", "y", "X", "Z", "k", "n", "r", "i", "I", "GoldenRatio");

    /** The names are those that the paste defines with no arguments. */
    static Chain of(Clause clause, Set<String> constants) {
        Text text = clause.text;
        int end = clause.phrase.to();
        List<Integer> cuts = new ArrayList<>(List.of(clause.phrase.from() - 1));
        text.outsideBrackets(clause.phrase.from(), end)
                .filter(at -> text.at(at).is("="))
                .forEach(cuts::add);
        cuts.add(end);
        Set<String> variables = variables(clause, cuts.size() > 2);
        List<Expr> sides = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (int i = 1; i < cuts.size() && (i == 1 || !sides.isEmpty()); i++) {
            try {
                List<Token> side = text.tokens(cuts.get(i - 1) + 1, cuts.get(i));
                requireOneMeaning(side, clause.tokens());
                sides.add(Parser.pasted(side, name -> !variables.contains(name) && !constants.contains(name)));
            } catch (UnreadableText e) {
                faults.add(e.reason());
            } catch (NotChecked e) {
                faults.add(e.reason());
            }
        }
        boolean noLinkLeft = !faults.isEmpty()
                && sides.size() < 2
                && (clause.label.isEmpty()
                        || sides.stream().anyMatch(side -> Head.of(side).isPresent()));
        return new Chain(clause, noLinkLeft ? List.of() : List.copyOf(sides), List.copyOf(faults));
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
            if (bare && (token.isLetter() || token.is("phi"))) {
                variables.add(token.text());
            }
        }
        return variables;
    }

    /** Text that has lost its braces cannot be read back: a_n-1 and 2^2n. */
    private static void requireOneMeaning(List<Token> side, List<Token> whole) {
        if (side.isEmpty()) {
            throw new NotChecked("one side of its equals sign is empty.");
        } else if (hasJoined(whole, "!", "=")) {
            throw new NotChecked("an inequality is not checked. If “!” is a factorial, put a space after it.");
        }
        for (int i = 0; i + 2 < side.size(); i++) {
            Token last = side.get(i + 2);
            if (side.get(i).is("~")) {
                throw new NotChecked("an approximation is not checked.");
            } else if (side.get(i).is("^")
                    && side.get(i + 1).is("{")
                    && last.is("(")
                    && i + 5 < side.size()
                    && side.get(i + 4).is(")")
                    && side.get(i + 5).is("}")) {
                throw new NotChecked("a raised bracket, as in a^{(3)}, may be a label and no exponent.");
            } else if (side.get(i).is("^", "_") && side.get(i + 1).isNumber() && last.is("n") && !last.spaced()) {
                throw new NotChecked(
                        "it is unclear how much stands in an exponent or an index, as in 2^2n. Add brackets.");
            } else if (side.get(i).is("_")
                    && side.get(i + 1).isLetter()
                    && last.is("+", "-")
                    && i + 3 < side.size()
                    && side.get(i + 3).isNumber()
                    && !hasBracedIndex(whole)) {
                throw new NotChecked(
                        "it is unclear how much stands in the index, as in a_n-1. Write a_{n-1} or a(n-1).");
            }
        }
    }

    private static boolean hasJoined(List<Token> tokens, String first, String second) {
        return IntStream.range(1, tokens.size())
                .anyMatch(i -> tokens.get(i - 1).is(first)
                        && tokens.get(i).is(second)
                        && !tokens.get(i).spaced());
    }

    boolean sumsOver(String letter) {
        return sides.stream()
                .flatMap(Expr::all)
                .anyMatch(part -> part instanceof Expr.Call sum
                        && Summation.indexPlace(sum).stream()
                                .anyMatch(place -> sum.parts().get(place).equals(Exprs.name(letter))));
    }

    /** As in Product_{j=1..n} (2j) / n!, where the divisor has no use for the index, or is a product itself. */
    private static boolean mayEndBeforeDivisor(Expr e) {
        return Exprs.isCall(e, "prod")
                && e.parts().get(3) instanceof Expr.Quotient quotient
                && (quotient.below().all().noneMatch(e.parts().get(0)::equals)
                        || Exprs.isCall(quotient.below(), "prod"));
    }

    private static boolean hasBracedIndex(List<Token> tokens) {
        return IntStream.range(1, tokens.size())
                .anyMatch(i -> tokens.get(i - 1).is("_") && tokens.get(i).opens());
    }

    /** Why the formula could also be read otherwise: a sign or a factor at one of its ends may be no part of it. */
    Optional<String> secondReading() {
        Text text = clause.text;
        int from = clause.phrase.from();
        int to = clause.phrase.to();
        boolean looseMinus = text.at(from).is("-") && text.at(from + 1).spaced();
        boolean dashDropped =
                text.at(from - 1).is("-") && sides.size() == 1 && !text.at(from).setOff();
        if (looseMinus || dashDropped) {
            return Optional.of("the dash in front may be punctuation or a minus sign.");
        } else if (hasJoined(clause.tokens(), "+", "-")) {
            return Optional.of("“+-” may mean plus or minus.");
        } else if (IntStream.range(from + 1, to)
                .anyMatch(at -> text.at(at).startsLine()
                        && text.at(at).is("-")
                        && text.at(at - 1).is("-"))) {
            return Optional.of("the minus sign may only be repeated after the line break.");
        } else if (IntStream.range(from, to).anyMatch(this::mayRoundDown)) {
            return Optional.of("its square brackets may mean rounding down.");
        } else if (sides.stream().flatMap(Expr::all).anyMatch(Chain::mayEndBeforeDivisor)) {
            return Optional.of("the divisor may stand inside the product or after it.");
        }
        boolean tag = to - from > 3
                && text.at(to - 3).opens()
                && !text.at(to - 3).is("{")
                && (text.at(to - 2).isNumber() || text.at(to - 2).is("i"))
                && !text.at(to - 4).is("^", "_", "*", "/")
                && (!text.at(to - 4).isName() || text.at(to - 4).is("n", "x"));
        return tag ? Optional.of("its last bracket may be a factor or a reference.") : Optional.empty();
    }

    /** Square brackets around a whole term have nothing to group. */
    private boolean mayRoundDown(int at) {
        Text text = clause.text;
        return text.at(at).is("[")
                && text.at(at - 1).is("=", "+")
                && !text.at(text.after(at)).is("/", "*", "^")
                && text.tokens(at, text.after(at)).stream().anyMatch(token -> token.is("sqrt", "\\sqrt", "phi"));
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

    /** For a(0) = 1 or a(0) = a(1) = 1, the terms on the left; and otherwise none. */
    List<Expr.Call> valued() {
        List<Expr> left = sides.subList(0, Math.max(0, sides.size() - 1));
        boolean values = !left.isEmpty()
                && faults.isEmpty()
                && Exprs.valueOf(last()).isPresent()
                && left.stream()
                        .allMatch(side -> side instanceof Expr.Call term
                                && term.parts().size() == 1
                                && term.parts().get(0) instanceof Expr.Literal);
        return values ? left.stream().map(Expr.Call.class::cast).toList() : List.of();
    }
}
