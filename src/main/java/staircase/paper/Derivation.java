package staircase.paper;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Symbolic;
import staircase.expression.Evaluator;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.work.Plan;

/**
 * The paper's proofs, carried out for one k in exact rational functions of x and t.
 *
 * @param steps whether the two sides of each step agree
 * @param theorems whether each printed statement equals the calculator's generating function
 * @param gamma gamma as a function of u = x (t - 1)
 * @param determinant P(u) = det C(u)
 * @param alphas alpha_1(x)..alpha_k(x)
 */
public record Derivation(
        Map<Step, Boolean> steps,
        Map<Theorem, Boolean> theorems,
        RationalFunction gamma,
        RationalFunction determinant,
        List<RationalFunction> alphas) {
    private static final int MAX_K = 12;

    public static final Expr ALPHA = Parser.parse("(U(k-i)*(U(i)-1)-U(i-1)*(U(k-i-1)+1))/U(k)");
    public static final Expr ALPHA_SUM = Parser.parse("k-(U(k)-U(k-1)-1)/((x-1)*U(k))");

    /** Entry (i, j) of the inverse of C(u), for i at most j. */
    public static final Expr INVERSE = Parser.parse("U(i-1,phi)*U(k-j,phi)/(u*U(k,phi))");

    public enum Step {
        /** A = C(u) - x 11'. */
        SPLIT,
        /** C(u) times the Chebyshev matrix is I. */
        INVERSE,
        /** A times the Sherman-Morrison matrix is I. */
        SHERMAN_MORRISON,
        /** The entries of C(u)^-1 add up to gamma. */
        GAMMA,
        /** Row i of C(u)^-1 adds up to alpha_i(phi) / (1 - 3u). */
        ALPHA,
        ALPHA_SUM,
        /** 1 + x 1'A^-1 1 is Theorem 1's F. */
        LINEAR,
        /** The sum over X_1, X_2 and X_3 is the cyclic theorem's G. */
        CYCLIC,
        /** 1 - x (dQ/dx) / Q is the same G, for Q = P - x P gamma. */
        SHORT_FORM
    }

    public static Plan<Derivation> of(long k) {
        if (k > MAX_K) {
            return Plan.refused("The proofs are worked for k up to " + MAX_K + ".");
        }
        return new Plan<>(PaperCosts.derivation(k), () -> derive((int) k));
    }

    /** The entries of A(x, t) = I - xM, where M has t for close letters and 1 elsewhere. */
    public static Expr entryOfA(int i, int j) {
        return Parser.parse(i == j ? "1-t*x" : Math.abs(i - j) == 1 ? "-t*x" : "-x");
    }

    /** The entries of C(u) = I - uB. */
    public static Expr entryOfC(int i, int j) {
        return Parser.parse(i == j ? "1-u" : Math.abs(i - j) == 1 ? "-u" : "0");
    }

    private static Derivation derive(int k) {
        // In x and u the functions have far lower degrees than in x and t.
        List<Symbolic> variables = Symbolic.variables(2);
        Symbolic x = variables.get(0);
        Symbolic u = variables.get(1);
        Symbolic one = x.constant(1);
        Symbolic t = one.plus(u.over(x));
        Map<String, Expr> definitions = Theorem.LINEAR.definitions();
        Map<String, Symbolic> values = Map.of("x", x, "t", t, "u", u);
        AtIndices<Symbolic> paper =
                new AtIndices<>(values, Map.of("k", (long) k), name -> Objects.requireNonNull(definitions.get(name)));
        Symbolic gamma = paper.name("gamma");
        AtIndices<Symbolic> atPhi = Theorem.LINEAR.notation(k, paper.name("phi"), t);

        Matrix a = Matrix.of(k, (i, j) -> paper.value(entryOfA(i, j)));
        Matrix c = Matrix.of(k, (i, j) -> paper.value(entryOfC(i, j)));
        Matrix inverseOfC = Matrix.of(
                k,
                (i, j) -> paper.with("i", Math.min(i, j))
                        .with("j", Math.max(i, j))
                        .value(INVERSE));
        List<Symbolic> rows =
                IntStream.rangeClosed(1, k).mapToObj(inverseOfC::rowSum).toList();
        Symbolic sumOfInverse = inverseOfC.sum();
        Symbolic scale = x.over(one.minus(x.times(sumOfInverse)));
        Matrix inverseOfA = Matrix.of(
                k,
                (i, j) -> inverseOfC
                        .at(i, j)
                        .plus(rows.get(i - 1).times(rows.get(j - 1)).times(scale)));
        List<List<List<Integer>>> sets =
                Arrays.stream(Multiset.values()).map(set -> set.matrix(k)).toList();
        Matrix weighted = Matrix.of(k, (j, s) -> {
            IntFunction<Symbolic> count =
                    set -> x.constant(sets.get(set).get(j - 1).get(s - 1));
            return count.apply(0)
                    .times(t.pow(2))
                    .plus(count.apply(1).times(t.plus(t)))
                    .plus(count.apply(2))
                    .times(inverseOfA.at(j, s));
        });
        AtIndices<RationalFunction> inX = Theorem.LINEAR.notation(k, RationalFunction.X, RationalFunction.X);
        List<RationalFunction> alphas = IntStream.rangeClosed(1, k)
                .mapToObj(i -> inX.with("i", i).value(ALPHA))
                .toList();

        Symbolic printedG = Theorem.CYCLIC.evaluate(k, x, t);
        Map<Step, Boolean> steps = new EnumMap<>(Step.class);
        steps.put(Step.SPLIT, a.sameAs(Matrix.of(k, (i, j) -> c.at(i, j).minus(x))));
        steps.put(Step.INVERSE, c.times(inverseOfC).isIdentity());
        steps.put(Step.SHERMAN_MORRISON, a.times(inverseOfA).isIdentity());
        steps.put(Step.GAMMA, sumOfInverse.sameAs(gamma));
        steps.put(
                Step.ALPHA,
                IntStream.rangeClosed(1, k)
                        .allMatch(i -> rows.get(i - 1)
                                .sameAs(atPhi.with("i", i).value(ALPHA).over(one.minus(u.times(u.constant(3)))))));
        steps.put(
                Step.ALPHA_SUM,
                alphas.stream().reduce(RationalFunction::plus).orElseThrow().equals(inX.value(ALPHA_SUM)));
        steps.put(Step.LINEAR, one.plus(x.times(inverseOfA.sum())).sameAs(Theorem.LINEAR.evaluate(k, x, t)));
        steps.put(
                Step.CYCLIC,
                one.plus(x.constant(k).times(t).times(x))
                        .plus(x.pow(2).times(weighted.sum()))
                        .sameAs(printedG));
        Map<Theorem, Boolean> theorems = new EnumMap<>(Theorem.class);
        Arrays.stream(Theorem.values()).forEach(theorem -> theorems.put(theorem, theorem.matchesCalculator(k, x, t)));
        // t = 2 makes u = x.
        AtIndices<RationalFunction> inU =
                Theorem.LINEAR.notation(k, RationalFunction.X, RationalFunction.X.constant(2));
        RationalFunction gammaInU = inU.name("gamma");
        RationalFunction p = inU.value(Parser.parse("U(k,phi)")).times(RationalFunction.X.pow(k));
        steps.put(
                Step.SHORT_FORM,
                shortForm(p.numerator(), p.times(gammaInU).numerator(), x, u).sameAs(printedG));
        return new Derivation(steps, theorems, gammaInU, p, alphas);
    }

    /** With t fixed, x d/dx acts on a polynomial in u as u d/du. */
    private static Symbolic shortForm(Polynomial p, Polynomial n, Symbolic x, Symbolic u) {
        Function<Polynomial, Symbolic> atU =
                polynomial -> Evaluator.evaluate(Exprs.polynomial(polynomial, "u"), u, Map.of("u", u));
        Symbolic q = atU.apply(p).minus(x.times(atU.apply(n)));
        Symbolic slope = atU.apply(p.derivative().shifted(1))
                .minus(x.times(atU.apply(n.shifted(1).derivative())));
        return x.constant(1).minus(slope.over(q));
    }
}
