package staircase.web.pages;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.RationalFunction;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Latex;
import staircase.expression.Parser;
import staircase.expression.PlainText;
import staircase.paper.Derivation;
import staircase.paper.Multiset;
import staircase.paper.Theorem;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Request;
import staircase.web.sections.Typeset;
import staircase.web.views.Method;
import staircase.wording.Description;
import staircase.words.Engine;
import staircase.work.Plan;

/** The paper's theorems and their proofs, worked for one k, at /paper. */
public final class PaperPage extends Page {
    record Statement(String number, String subject, List<Typeset> lines, boolean holds, String calculator) {}

    /** One of X_1, X_2, X_3. */
    record Shaded(String number, List<List<Cell>> cells, boolean asPrinted, boolean corrected) {}

    /** The shade runs from 0 to 4. */
    public record Cell(int value, int shade) {}

    record Model(
            long k,
            Method method,
            Map<String, Statement> statements,
            Map<String, Boolean> steps,
            Map<String, Typeset> maths,
            List<Typeset> alphas,
            List<Typeset> determinant,
            List<Shaded> multisets) {}

    public PaperPage() {
        super("paper", Parameter.K.orElse(5L));
    }

    @Override
    Plan<View> view(Request request) {
        long k = request.get(Parameter.K);
        String description =
                "The theorems of Sela Fried's paper on staircase words, with each step of the proofs computed exactly for k = "
                        + k + ", and the errata.";
        return Derivation.of(k)
                .map(derivation -> new View("The paper, worked for k = " + k, description, model(derivation, (int) k)));
    }

    private static Model model(Derivation derivation, int k) {
        Map<String, Statement> statements = new LinkedHashMap<>();
        derivation
                .theorems()
                .forEach((theorem, holds) -> statements.put(Choices.key(theorem), statement(theorem, holds, k)));
        Map<String, Boolean> steps = new HashMap<>();
        derivation.steps().forEach((step, holds) -> steps.put(Choices.key(step), holds));
        Map<String, Typeset> maths = Map.of(
                "a",
                matrix("A(x, t)", k, Derivation::entryOfA),
                "c",
                matrix("C(u)", k, Derivation::entryOfC),
                "inverse",
                Typeset.of(Derivation.INVERSE),
                "gamma",
                inU(Exprs.name("gamma"), derivation.gamma()),
                "alpha",
                Typeset.of(Parser.parse("alpha(i)"), Derivation.ALPHA),
                "alphaSum",
                Typeset.of(Parser.parse("sum(i,1,k,alpha(i))"), Derivation.ALPHA_SUM));
        List<Typeset> alphas = IntStream.range(0, (k + 1) / 2)
                .mapToObj(i -> Typeset.of(
                        Exprs.call("alpha", Exprs.number(i + 1L)),
                        Exprs.rational(derivation.alphas().get(i), "x")))
                .toList();
        List<Typeset> determinant = List.of(
                inU(Typeset.function("P", "u"), derivation.determinant()),
                inU(Typeset.function("N", "u"), derivation.determinant().times(derivation.gamma())));
        List<Shaded> multisets =
                Arrays.stream(Multiset.values()).map(set -> shade(set, k)).toList();
        return new Model(
                k,
                Method.of(Engine.of(Theorem.LINEAR.words(k))).orElseThrow(),
                statements,
                steps,
                maths,
                alphas,
                determinant,
                multisets);
    }

    private static Statement statement(Theorem theorem, boolean holds, int k) {
        String calculator = Links.calculator(theorem.words(k), 8).toString();
        String subject = Description.name(theorem.words(k));
        return new Statement(theorem.number(), subject, Typeset.theorem(theorem, Map.of()), holds, calculator);
    }

    private static Typeset inU(Expr name, RationalFunction function) {
        return Typeset.of(name, Exprs.rational(function, "u"));
    }

    private static Typeset matrix(String name, int k, BiFunction<Integer, Integer, Expr> entry) {
        String tex = rows(k, entry.andThen(Latex::of), " & ").collect(Collectors.joining(" \\\\ "));
        String plain = rows(k, entry.andThen(PlainText::of), ", ").collect(Collectors.joining("; "));
        return new Typeset(name + " = \\begin{pmatrix}" + tex + "\\end{pmatrix}", name + " = [" + plain + "]");
    }

    private static Stream<String> rows(int k, BiFunction<Integer, Integer, String> entry, String between) {
        return IntStream.rangeClosed(1, k)
                .mapToObj(i -> IntStream.rangeClosed(1, k)
                        .mapToObj(j -> entry.apply(i, j))
                        .collect(Collectors.joining(between)));
    }

    private static Shaded shade(Multiset set, int k) {
        List<List<Integer>> matrix = set.matrix(k);
        int least = matrix.stream().flatMap(List::stream).min(Integer::compare).orElseThrow();
        Function<Integer, Cell> cell = value -> new Cell(value, Math.min(4, value - least));
        List<List<Cell>> cells =
                matrix.stream().map(row -> row.stream().map(cell).toList()).toList();
        boolean asPrinted = matrix.equals(set.byCases(k, false));
        return new Shaded(set.name().substring(1), cells, asPrinted, matrix.equals(set.byCases(k, true)));
    }
}
