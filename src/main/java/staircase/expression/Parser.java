package staircase.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import staircase.expression.Tokens.Token;
import staircase.work.Internal;

/**
 * Reads a formula as people write it. Factors side by side are multiplied before any division, so 1/(1-x)(1+x) has
 * both below the line. Any of the three kinds of bracket will do, and a_n or a_{n-1} is a call.
 */
public final class Parser {
    static final int MAX_DEPTH = 40;
    private static final int MAX_DIGITS = 8000;

    private static final Pattern OWN_FUNCTIONS =
            Pattern.compile("[UTZfg]|q\\d+|sum|sumdiv|eulerphi|moebius|sqrt|alpha|cos|cotan|a");

    private static final Set<String> COMMANDS = Set.of("\\frac", "\\sqrt", "\\binom", "\\sum");

    private final List<Token> tokens;
    private final Predicate<String> isFunction;
    private final SideBySide sideBySide;
    private final IdentityHashMap<Expr, Integer> positions = new IdentityHashMap<>();
    private int next;
    private int depth;

    /** What 1/2x means. */
    @Internal
    public enum SideBySide {
        /** 1/(2x), as in print. */
        BELOW_THE_LINE,
        /** x/2, as in Mathematica. */
        LEFT_TO_RIGHT
    }

    /** For text that {@link Typing#plain} has cleaned. Any name that is not a function is a variable. */
    public Parser(String text, Predicate<String> isFunction) {
        this(text, isFunction, SideBySide.BELOW_THE_LINE);
    }

    @Internal
    public Parser(String text, Predicate<String> isFunction, SideBySide sideBySide) {
        this.tokens = Tokens.of(text);
        this.isFunction = isFunction;
        this.sideBySide = sideBySide;
    }

    /** A formula written in this project's own source or data. */
    public static Expr parse(String formula) {
        return new Parser(formula, OWN_FUNCTIONS.asMatchPredicate()).sides(1).get(0);
    }

    /** The whole text: one expression, or the two sides of an equation. */
    public List<Expr> sides(int count) {
        List<Expr> sides = new ArrayList<>(List.of(group()));
        while (sides.size() < count) {
            if (!take("=")) {
                throw error("an equals sign is missing before " + peek().shown() + ".");
            }
            sides.add(group());
        }
        if (!peek().text().isEmpty()) {
            throw unexpected();
        }
        return sides;
    }

    /** Where a part of the result stands in the text. */
    public int positionOf(Expr part) {
        return positions.getOrDefault(part, 0);
    }

    /** TeX's \over divides all that stands before it in the braces by all that stands after. */
    private Expr group() {
        Expr above = sum();
        Token sign = peek();
        return take("\\over") ? at(sign, new Expr.Quotient(above, sum())) : above;
    }

    private Expr sum() {
        Token start = peek();
        List<Expr> terms = new ArrayList<>();
        do {
            Token sign = peek();
            terms.add(take("-") ? at(sign, new Expr.Negation(term())) : skipPlusThenTerm());
        } while (peek().text().equals("+") || peek().text().equals("-"));
        return terms.size() == 1 ? terms.get(0) : at(start, new Expr.Sum(List.copyOf(terms)));
    }

    private Expr skipPlusThenTerm() {
        take("+");
        return term();
    }

    private Expr term() {
        Token start = peek();
        int outer = depth;
        List<Expr> factors = new ArrayList<>(sideBySide());
        for (Token sign = peek(); take("*") || take("/"); sign = peek()) {
            if (sign.text().equals("*")) {
                factors.addAll(sideBySide());
            } else {
                deeper();
                List<Expr> after = sideBySide();
                int below = sideBySide == SideBySide.BELOW_THE_LINE ? after.size() : 1;
                Expr quotient = new Expr.Quotient(product(start, factors), product(sign, after.subList(0, below)));
                factors = new ArrayList<>(List.of(at(sign, quotient)));
                factors.addAll(after.subList(below, after.size()));
            }
        }
        depth = outer;
        return product(start, factors);
    }

    private List<Expr> sideBySide() {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while (peek().isName() || peek().opens() || COMMANDS.contains(peek().text())) {
            factors.add(power());
        }
        return factors;
    }

    private Expr product(Token start, List<Expr> factors) {
        return factors.size() == 1 ? factors.get(0) : at(start, new Expr.Product(List.copyOf(factors)));
    }

    private Expr power() {
        deeper();
        Token start = peek();
        Expr result;
        if (take("-")) {
            result = at(start, new Expr.Negation(power()));
        } else {
            Expr base = atom();
            Token sign = peek();
            result = take("^") ? at(sign, new Expr.Power(base, power())) : base;
        }
        depth--;
        return result;
    }

    private Expr atom() {
        Token token = peek();
        if (token.opens()) {
            return bracketed(false).get(0);
        } else if (COMMANDS.contains(token.text())) {
            return at(token, command());
        } else if (!token.isNumber() && !token.isName()) {
            throw token.text().isEmpty() || "+*/^=)]}".contains(token.text())
                    ? error("a number, a letter or a bracket is missing before " + token.shown() + ".")
                    : unexpected();
        }
        next++;
        if (token.isNumber()) {
            return at(token, literal(token));
        }
        return at(token, isFunction.test(token.text()) ? call(token.text()) : new Expr.Name(token.text()));
    }

    private Expr literal(Token number) {
        if (peek().text().equals(".")) {
            throw error("a decimal is not exact. Write it as a fraction, and a whole number without a point.");
        } else if (number.text().length() > MAX_DIGITS) {
            throw error("a number in a formula may have " + MAX_DIGITS + " digits at most.");
        }
        return new Expr.Literal(new BigInteger(number.text()));
    }

    /** f(n), f_n, U_k(x) or sqrt 2; a function's name with none of these is just a name. */
    private Expr call(String name) {
        if (take("_")) {
            List<Expr> arguments = new ArrayList<>(peek().opens() ? bracketed(true) : List.of(single()));
            if (name.matches("[UT]") && peek().opens()) {
                arguments.addAll(bracketed(true));
            }
            return new Expr.Call(name, List.copyOf(arguments));
        } else if (peek().opens()) {
            return new Expr.Call(name, bracketed(true));
        }
        return name.equals("sqrt") && peek().isNumber() ? Exprs.call(name, single()) : new Expr.Name(name);
    }

    private Expr command() {
        String name = tokens.get(next++).text();
        if (name.equals("\\sum")) {
            return rootSum();
        }
        Expr first = texArgument();
        return switch (name) {
            case "\\frac" -> new Expr.Quotient(first, texArgument());
            case "\\binom" -> Exprs.call("binomial", first, texArgument());
            default -> Exprs.call("sqrt", first);
        };
    }

    /** The sum of the next term over the roots of the polynomial under the sign. */
    private Expr rootSum() {
        Expr polynomial = take("_") && take("{") ? sum() : Exprs.name("");
        if (!Exprs.mentions(polynomial, "r") || !take("=") || !take("0") || !take("}")) {
            throw error("sums and products over an index are not checked.");
        }
        return Exprs.call(Exprs.ROOT_SUM, polynomial, term());
    }

    /** A group, or one digit or letter: \frac12 is a half. */
    private Expr texArgument() {
        Token token = peek();
        if (token.text().equals("[")) {
            throw error("of the roots, only square roots are checked.");
        } else if (token.isNumber() && token.text().length() > 1) {
            tokens.set(next, new Token(token.text().substring(1), token.position() + 1));
            return Exprs.number(token.text().charAt(0) - '0');
        }
        return token.opens() ? bracketed(false).get(0) : single();
    }

    private Expr single() {
        Token token = peek();
        if (!token.isNumber() && !token.isName()) {
            throw error("a number or a letter is missing before " + token.shown() + ".");
        }
        next++;
        return at(token, token.isNumber() ? literal(token) : new Expr.Name(token.text()));
    }

    private List<Expr> bracketed(boolean several) {
        String close =
                String.valueOf(")]}".charAt("([{".indexOf(tokens.get(next++).text())));
        List<Expr> inside = new ArrayList<>();
        do {
            inside.add(group());
        } while (several && take(","));
        if (!take(close)) {
            throw peek().text().isEmpty() ? error("a bracket is left open: “" + close + "” is missing.") : unexpected();
        }
        return List.copyOf(inside);
    }

    private UnreadableText unexpected() {
        Token token = peek();
        if (token.isNumber()) {
            return error("a sign such as + or * is missing before " + token.shown() + ".");
        }
        return error(token.shown()
                + (")]}".contains(token.text()) ? " closes a bracket that was not opened." : " has no meaning here."));
    }

    private void deeper() {
        if (++depth > MAX_DEPTH) {
            throw error("brackets, signs, powers and divisions may nest " + MAX_DEPTH + " deep at most.");
        }
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(String text) {
        boolean found = peek().text().equals(text);
        next += found ? 1 : 0;
        return found;
    }

    private Expr at(Token token, Expr e) {
        positions.put(e, token.position());
        return e;
    }

    private UnreadableText error(String reason) {
        return new UnreadableText(peek().position(), reason);
    }
}
