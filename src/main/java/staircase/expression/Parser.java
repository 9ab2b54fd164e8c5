package staircase.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Reads a formula as people write it. Factors side by side are multiplied before any division, so 1/(1-x)(1+x) has
 * both below the line. Any of the three kinds of bracket will do, and a_n or a_{n-1} is a call.
 *
 * <pre>
 * group = sum [("\over" | "\choose") sum]
 * sum   = ["+" | "-"] term {("+" | "-") term}
 * term  = power {power} {("*" | "/") power {power}}
 * power = "-" power | atom ["!"] ["^" power]
 * atom  = number | name | call | bracket | \frac | \binom | \sqrt | a sum or a product, see {@link Summation}</pre>
 */
public final class Parser {
    /** The call that stands for {1, 2} or [1, 2]. */
    public static final String LIST = "{}";

    /** In a paste, the call for a/b c: its parts are a, b and c. Print has c below the line, and programs above. */
    public static final String SIDE_BY_SIDE = "/ ";

    /** In a paste, the call for square brackets around a quotient, which may round it down. */
    public static final String SQUARE = "[]";

    public static final int MAX_DEPTH = 40;

    private static final int MAX_DIGITS = 8000;

    private static final Pattern OWN_FUNCTIONS =
            Pattern.compile("[UTZfg]|q\\d+|sum|sumdiv|eulerphi|moebius|sqrt|alpha|cos|cotan|a");
    /** Print puts their power before the argument, and needs no bracket around a fraction. */
    private static final Set<String> TRIGONOMETRIC = Set.of("cos", "sin", "tan", "cot", "cotan");

    private static final String[] COMMANDS = {"\\frac", "\\sqrt", "\\binom"};

    private final List<Token> tokens;
    private final Predicate<String> isFunction;
    private final boolean marksAmbiguity;
    private int next;
    private int depth;

    private Parser(List<Token> tokens, Predicate<String> isFunction, boolean marksAmbiguity) {
        this.tokens = new ArrayList<>(tokens);
        this.tokens.add(
                Token.endAt(tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end()));
        this.isFunction = isFunction;
        this.marksAmbiguity = marksAmbiguity;
    }

    /** A formula written in this project's own source or data. */
    public static Expr parse(String formula) {
        return parse(formula, OWN_FUNCTIONS.asMatchPredicate());
    }

    /** For text that {@link Typing#plain} has cleaned. Any name that is not a function is a variable. */
    public static Expr parse(String text, Predicate<String> isFunction) {
        return new Parser(Lexer.tokens(text), isFunction, false).whole();
    }

    /** A formula from a paste. What can be read in two ways is marked, for the caller to decide. */
    public static Expr pasted(List<Token> tokens, Predicate<String> isFunction) {
        return new Parser(tokens, isFunction, true).whole();
    }

    /** The whole text, which must be one expression. */
    private Expr whole() {
        Expr whole = group();
        if (peek().kind() != Token.Kind.END) {
            throw unexpected();
        }
        return whole;
    }

    /** TeX's \over divides all that stands before it in the braces by all that stands after. */
    private Expr group() {
        Expr first = sum();
        Token sign = peek();
        if (take("\\over")) {
            return new Expr.Quotient(first, sum());
        } else if (take("\\choose")) {
            return Exprs.call("binomial", first, sum());
        } else if (sign.is("//") && tokens.get(next + 1).is("Rest")) {
            next += 2;
            return Exprs.call("Rest", first);
        }
        return first;
    }

    private Expr sum() {
        List<Expr> terms = new ArrayList<>();
        do {
            boolean minus = !take("+") && take("-");
            terms.add(minus ? new Expr.Negation(term()) : term());
        } while (peek().is("+", "-"));
        return terms.size() == 1 ? terms.get(0) : new Expr.Sum(List.copyOf(terms));
    }

    private Expr term() {
        int outer = depth;
        List<Expr> factors = new ArrayList<>(sideBySide());
        for (Token sign = peek(); take("*") || take("/"); sign = peek()) {
            if (sign.is("*")) {
                factors.addAll(sideBySide());
            } else {
                deeper();
                factors = new ArrayList<>(List.of(quotient(product(factors), sideBySide())));
            }
        }
        depth = outer;
        return product(factors);
    }

    private Expr quotient(Expr above, List<Expr> after) {
        return marksAmbiguity && after.size() > 1
                ? Exprs.call(SIDE_BY_SIDE, above, after.get(0), product(after.subList(1, after.size())))
                : new Expr.Quotient(above, product(after));
    }

    private List<Expr> sideBySide() {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while ((peek().isName() && !peek().is("mod"))
                || peek().opens()
                || peek().is(COMMANDS)
                || isNumberWithExponent()) {
            factors.add(power());
        }
        return factors;
    }

    /** As in binomial(n, j) 2^j. Any other number after a factor may be an exponent that has lost its place. */
    private boolean isNumberWithExponent() {
        return peek().isNumber()
                && !tokens.get(next - 1).isNumber()
                && (peek().spaced() || tokens.get(next - 1).closes())
                && tokens.get(next + 1).is("^");
    }

    private Expr product(List<Expr> factors) {
        return factors.size() == 1 ? factors.get(0) : new Expr.Product(List.copyOf(factors));
    }

    private Expr power() {
        deeper();
        Expr result;
        if (take("-")) {
            result = new Expr.Negation(power());
        } else {
            Expr atom = atom();
            Expr base = take("!") ? Exprs.call("factorial", atom) : atom;
            result = take("^") ? new Expr.Power(base, power()) : base;
        }
        depth--;
        return result;
    }

    private Expr atom() {
        Token token = peek();
        if (token.is("\\begin")) {
            throw error("cases and arrays are not read. Put each case on a line of its own, with its range.");
        } else if (token.opens()) {
            return bracket();
        } else if (token.is(COMMANDS)) {
            return command();
        } else if (token.isNumber()) {
            return single();
        } else if (!token.isName() && !token.is("...")) {
            throw token.kind() == Token.Kind.END || token.isOperator() || token.closes()
                    ? error("a number, a letter or a bracket is missing before " + token.shown() + ".")
                    : unexpected();
        }
        next++;
        return token.isName() && isFunction.test(token.text()) ? call(token.text()) : new Expr.Name(token.text());
    }

    private Expr bracket() {
        Token open = peek();
        List<Expr> inside = arguments();
        if (open.is("⌊", "⌈")) {
            return new Expr.Call(open.is("⌊") ? "floor" : "ceiling", inside);
        } else if (inside.size() > 1) {
            return new Expr.Call(LIST, inside);
        }
        boolean mayRound = marksAmbiguity
                && open.is("[")
                && inside.get(0)
                        .all()
                        .anyMatch(part -> part instanceof Expr.Quotient || Exprs.isCall(part, SIDE_BY_SIDE));
        return mayRound ? new Expr.Call(SQUARE, inside) : inside.get(0);
    }

    /** f(n), f_n, U_k(x), f@x or sqrt 2; a function's name with none of these is just a name. */
    private Expr call(String name) {
        if (Summation.isName(name)) {
            return summation(name)
                    .orElseThrow(() -> error("a sum or a product must run as in Sum_{j=0..n} or Sum_{d|n}."));
        } else if (TRIGONOMETRIC.contains(name) && take("^")) {
            if (peek().is("-") || (peek().opens() && tokens.get(next + 1).is("-"))) {
                throw error("a negative power of a function may mean its inverse. Write the power after the argument.");
            }
            Expr exponent = texArgument();
            deeper();
            Expr power = new Expr.Power(call(name), exponent);
            depth--;
            return power;
        } else if (TRIGONOMETRIC.contains(name) && peek().is("\\frac")) {
            return Exprs.call(name, command());
        } else if (take("_")) {
            List<Expr> parts = new ArrayList<>(peek().opens() ? arguments() : List.of(single()));
            if (peek().opens() && (name.matches("[UT]") || holdsVariables())) {
                parts.addAll(arguments());
            }
            return new Expr.Call(name, List.copyOf(parts));
        } else if (peek().is("(", "[", "{")) {
            return new Expr.Call(name, arguments());
        } else if (take("@")) {
            return Exprs.call(name, power());
        }
        return name.equals("sqrt") && peek().isNumber() ? Exprs.call(name, single()) : new Expr.Name(name);
    }

    /** Whether the bracket ahead is that of F_k(x), F_k(x, t) or F_n(2), and no factor. */
    private boolean holdsVariables() {
        return (tokens.get(next + 1).isLetter() || tokens.get(next + 1).isNumber())
                && tokens.get(next + 2).is(")", ",");
    }

    private Optional<Expr> summation(String name) {
        if (take("_")) {
            if (peek().opens()
                    && tokens.get(next + 1).is("r")
                    && tokens.get(next + 2).is(":")) {
                tokens.subList(next + 1, next + 3).clear(); // Sum_{r: p(r) = 0}
            }
            List<Expr> below = peek().opens() ? arguments() : List.of(single());
            Optional<Expr> above = take("^") ? Optional.of(texArgument()) : Optional.empty();
            return below.size() == 1 ? Summation.underSign(name, below.get(0), above, term()) : Optional.empty();
        }
        return peek().opens()
                ? Summation.asCall(name, arguments())
                : Summation.underSign(name, Exprs.N, Optional.empty(), term());
    }

    private Expr command() {
        String name = tokens.get(next++).text();
        Expr first = texArgument();
        return switch (name) {
            case "\\frac" -> new Expr.Quotient(first, texArgument());
            case "\\binom" -> Exprs.call("binomial", first, texArgument());
            default -> Exprs.call("sqrt", first);
        };
    }

    /** A group, or one digit or letter: \frac12 is a half. */
    private Expr texArgument() {
        Token token = peek();
        if (token.is("[")) {
            throw error("of the roots, only square roots are checked.");
        } else if (token.isNumber() && token.text().length() > 1) {
            String rest = token.text().substring(1);
            tokens.set(next, new Token(token.kind(), rest, token.start() + 1, token.end(), false, false, false));
            return Exprs.number(token.text().charAt(0) - '0');
        }
        return token.opens() ? bracket() : single();
    }

    private Expr single() {
        Token token = peek();
        if (!token.isNumber() && !token.isName()) {
            throw error("a number or a letter is missing before " + token.shown() + ".");
        }
        next++;
        if (token.isName()) {
            return new Expr.Name(token.text());
        } else if (peek().is(".")) {
            throw error("a decimal is not exact. Write it as a fraction, and a whole number without a point.");
        } else if (token.text().length() > MAX_DIGITS) {
            throw error("a number in a formula may have " + MAX_DIGITS + " digits at most.");
        }
        return new Expr.Literal(new BigInteger(token.text()));
    }

    /** What stands in a bracket, between commas. */
    private List<Expr> arguments() {
        String close = tokens.get(next++).closer();
        List<Expr> inside = new ArrayList<>();
        do {
            inside.add(argument());
        } while (take(","));
        if (!take(close)) {
            throw peek().kind() == Token.Kind.END
                    ? error("a bracket is left open: “" + close + "” is missing.")
                    : unexpected();
        }
        return List.copyOf(inside);
    }

    /** Only inside brackets may a relation stand, as in j = 0..n, or n mod 2. Each is a call that its sign names. */
    private Expr argument() {
        int start = next;
        Expr left = group();
        boolean oneTerm = !(left instanceof Expr.Sum) || tokens.get(start).opens();
        if (oneTerm && take("mod")) {
            return Exprs.call("mod", left, power());
        }
        for (int links = 0; links < 2 && (peek().isRelation() || peek().is("..", "|")); links++) {
            left = Exprs.call(tokens.get(next++).text(), left, group());
        }
        return left;
    }

    private UnreadableText unexpected() {
        Token token = peek();
        if (token.isNumber()) {
            return error("a sign such as + or * is missing before " + token.shown() + ".");
        }
        return error(
                token.shown() + (token.closes() ? " closes a bracket that was not opened." : " has no meaning here."));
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
        boolean found = peek().is(text);
        next += found ? 1 : 0;
        return found;
    }

    private UnreadableText error(String reason) {
        return new UnreadableText(peek().start(), reason);
    }
}
