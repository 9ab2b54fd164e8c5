package staircase.paper;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import staircase.algebra.BivariateFunction;
import staircase.algebra.Element;
import staircase.algebra.Symbolic;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;

/** The paper's two theorems and four corollaries, for d = 1, term for term as printed; phi names U's argument. */
@SuppressWarnings("ImmutableEnumChecker") // an expression is a tree of records and unmodifiable lists
public enum Theorem {
    LINEAR("Theorem 1", "F", Shape.LINEAR, Family.ALL, "1/(1-x*gamma)"),
    STAIRCASE(
            "Corollary 2",
            "D",
            Shape.LINEAR,
            Family.STAIRCASE,
            "1+x*(k-(3*k+2)*x)/(1-3*x)^2+(2*x^2/(1-3*x)^2)*((U(k-1,phi)+1)/U(k,phi))"),
    HERTZSPRUNG(
            "Corollary 4",
            "H",
            Shape.LINEAR,
            Family.HERTZSPRUNG,
            "(1-k*x/(1+3*x)-(2*x^2/(1+3*x)^2)*((U(k,phi)-U(k-1,phi)-1)/U(k,phi)))^(-1)"),
    CYCLIC(
            "Theorem 5",
            "G",
            Shape.CYCLIC,
            Family.ALL,
            "1+((1+3*x*(t-1))/((1-3*x*(t-1))*(1+x*(t-1))))*(1/(1-x*gamma)"
                    + "-(2*x*(t-1)*(k+1)/((1+3*x*(t-1))*U(k,phi)))"
                    + "*((1-x*((1+k-U(k,phi))/(1-3*x*(t-1))))/(1-x*gamma)+U(k-1,phi)-1)+k*x*(t-1)-1)"),
    CYCLIC_STAIRCASE(
            "Corollary 7",
            "E",
            Shape.CYCLIC,
            Family.STAIRCASE,
            "1+k*x*(1+3*x)/((1+x)*(1-3*x))-2*(k+1)*x*U(k-1,phi)/((1+x)*(1-3*x)*U(k,phi))"),
    CYCLIC_HERTZSPRUNG(
            "Corollary 8",
            "K",
            Shape.CYCLIC,
            Family.HERTZSPRUNG,
            "1+((1-3*x)/((1+3*x)*(1-x)))*(1/(1-x*gamma)+(2*x*(k+1)/((1-3*x)*U(k,phi)))"
                    + "*((1-x*((1+k-U(k,phi))/(1+3*x)))/(1-x*gamma)+U(k-1,phi)-1)-k*x-1)");

    private static final Expr GAMMA =
            Parser.parse("k/(1-3*x*(t-1))-(2*x*(t-1)/(1-3*x*(t-1))^2)*((U(k,phi)-U(k-1,phi)-1)/U(k,phi))");

    private final String number;
    private final String letter;
    private final Shape shape;
    private final Family family;

    private final Expr formula;
    private final Expr phi;

    Theorem(String number, String letter, Shape shape, Family family, String formula) {
        this.number = number;
        this.letter = letter;
        this.shape = shape;
        this.family = family;
        this.formula = Parser.parse(formula);
        this.phi = Parser.parse(
                switch (family) {
                    case STAIRCASE -> "(1-x)/(2*x)";
                    case HERTZSPRUNG -> "-(1+x)/(2*x)";
                    default -> "(1-x*(t-1))/(2*x*(t-1))";
                });
    }

    /** The statement for these words; for exactly m pairs, the theorem that they are a coefficient of. */
    public static Optional<Theorem> covering(Words words) {
        Family family = words.family().takesM() ? Family.ALL : words.family();
        return Arrays.stream(values())
                .filter(t -> words.followsThePaper() && t.shape == words.shape() && t.family == family)
                .findFirst();
    }

    /** Its name in the paper, where theorems, definitions and examples share one counter. */
    public String number() {
        return number;
    }

    public Words words(long k) {
        return new Words(k, 1, shape, family);
    }

    public Expr leftSide() {
        return family == Family.ALL ? Exprs.call(letter, Exprs.X, Exprs.name("t")) : Exprs.call(letter, Exprs.X);
    }

    public Expr formula() {
        return formula;
    }

    /** Gamma, where the formula uses it, and phi. */
    public Map<String, Expr> definitions() {
        Map<String, Expr> definitions = new LinkedHashMap<>();
        if (Exprs.mentions(formula, "gamma")) {
            definitions.put("gamma", family == Family.ALL ? GAMMA : Exprs.substitute(GAMMA, Map.of("t", 0L)));
        }
        definitions.put("phi", phi);
        return definitions;
    }

    /** The printed formula's value, from the Chebyshev polynomials. */
    <E extends Element<E>> E evaluate(long k, E x, E t) {
        return notation(k, x, t).value(formula());
    }

    <E extends Element<E>> AtIndices<E> notation(long k, E x, E t) {
        Map<String, Expr> definitions = definitions();
        return new AtIndices<>(
                Map.of("x", x, "t", t), Map.of("k", k), name -> Objects.requireNonNull(definitions.get(name), name));
    }

    /** Whether the printed formula is, exactly, the generating function that the calculator uses. */
    boolean matchesCalculator(long k, Symbolic x, Symbolic t) {
        Expr rational;
        if (family == Family.ALL) {
            BivariateFunction f = Engine.of(words(k)).functionOfRows().run();
            rational = Exprs.quotient(Exprs.grouped(f.numerator()), Exprs.grouped(f.denominator()));
        } else {
            rational = Exprs.rational(Engine.of(words(k)).function().run(), "x");
        }
        return evaluate(k, x, t).sameAs(Evaluator.evaluate(rational, x, Map.of("x", x, "t", t)));
    }
}
