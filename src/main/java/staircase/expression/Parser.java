package staircase.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import staircase.expression.Tokens.Token;

/**
 * Reads a formula as people write it. Factors side by side are multiplied before any division, so 1/(1-x)(1+x) has
 * both below the line. Any of the three kinds of bracket will do, and a_n or a_{n-1} is a call.
 */
public final class Parser {
    static final int MAX_DEPTH = 40;

    private static final Pattern OWN_FUNCTIONS = Pattern.compile("[UTZfg]|q\\d+|sum|sumdiv|eulerphi|alpha|cos|cotan|a");

    private final List<Token> tokens;
    private final Predicate<String> isFunction;
    private final IdentityHashMap<Expr, Integer> positions = new IdentityHashMap<>();
    private int next;
    private int depth;

    /** For text that {@link Typing#plain} has cleaned. Any name that is not a function is a variable. */
    public Parser(String text, Predicate<String> isFunction) {
        this.tokens = Tokens.of(text);
        this.isFunction = isFunction;
    }

    /** A formula written in this project's own source or data. */
    public static Expr parse(String formula) {
        return new Parser(formula, OWN_FUNCTIONS.asMatchPredicate()).sides(1).get(0);
    }

    /** The whole text: one expression, or the two sides of an equation. */
    public List<Expr> sides(int count) {
        List<Expr> sides = new ArrayList<>(List.of(sum()));
        while (sides.size() < count) {
            expect("=");
            sides.add(sum());
        }
        if (!peek().text().isEmpty()) {
            throw error("expected an operator or the end, but found " + peek().shown() + ".");
        }
        return sides;
    }

    /** Where a part of the result stands in the text. */
    public int positionOf(Expr part) {
        return positions.getOrDefault(part, 0);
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
                Expr quotient = new Expr.Quotient(product(start, factors), product(sign, sideBySide()));
                factors = new ArrayList<>(List.of(at(sign, quotient)));
            }
        }
        depth = outer;
        return product(start, factors);
    }

    private List<Expr> sideBySide() {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while (peek().isName() || peek().opens() || peek().text().equals("\\frac")) {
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
        }
        if (take("\\frac")) {
            return at(
                    token,
                    new Expr.Quotient(bracketed(false).get(0), bracketed(false).get(0)));
        }
        if (!token.isNumber() && !token.isName()) {
            throw error("expected a number, a letter or a bracket, but found " + token.shown() + ".");
        }
        next++;
        if (token.isNumber()) {
            if (peek().text().equals(".")) {
                throw error("write a decimal as a fraction, and a whole number without a point.");
            }
            return at(token, new Expr.Literal(new BigInteger(token.text())));
        }
        if (!isFunction.test(token.text())) {
            return at(token, new Expr.Name(token.text()));
        }
        boolean bare = take("_") && peek().isName();
        return at(token, new Expr.Call(token.text(), bare ? List.of(power()) : bracketed(true)));
    }

    private List<Expr> bracketed(boolean several) {
        if (!peek().opens()) {
            throw error("expected an opening bracket, but found " + peek().shown() + ".");
        }
        char close = ")]}".charAt("([{".indexOf(tokens.get(next++).text()));
        List<Expr> inside = new ArrayList<>();
        do {
            inside.add(sum());
        } while (several && take(","));
        expect(String.valueOf(close));
        return List.copyOf(inside);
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

    private void expect(String text) {
        if (!take(text)) {
            throw error("expected “" + text + "”, but found " + peek().shown() + ".");
        }
    }

    private Expr at(Token token, Expr e) {
        positions.put(e, token.position());
        return e;
    }

    private UnreadableText error(String reason) {
        return new UnreadableText(peek().position(), reason);
    }
}
