package staircase.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.Recurrence;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.Oracles;
import staircase.words.Shape;
import staircase.words.Words;

/**
 * True and slightly false claims of every kind, in every notation. Each comes with the terms that it gives, expanded
 * here in plain integers, and the counts come from the transfer matrix.
 */
public final class RandomClaims {
    static final int TERMS = 60;

    /**
     * A claim, with the true counts.
     *
     * @param terms what the claim gives for each n; null where it says nothing
     * @param eventually whether it is claimed only from some n on
     */
    public record Sample(
            Words words, String text, List<BigInteger> counts, List<BigInteger> terms, boolean eventually) {
        public boolean isTrue() {
            return firstFailure(eventually ? TERMS / 2 : 0, 0) < 0;
        }

        int firstFailure(long from, int shift) {
            return IntStream.range((int) from, TERMS - 10)
                    .filter(n -> terms.get(n) != null && !terms.get(n).equals(counts.get(n + shift)))
                    .findFirst()
                    .orElse(-1);
        }
    }

    private record ClosedForm(Words words, String text, int from) {}

    private static final List<ClosedForm> CLOSED_FORMS = List.of(
            new ClosedForm(words(3, 1, Shape.LINEAR, Family.STAIRCASE), "((1+sqrt(2))^(n+1) + (1-sqrt(2))^(n+1))/2", 0),
            new ClosedForm(
                    words(3, 1, Shape.LINEAR, Family.STAIRCASE),
                    "\\frac{(1+\\sqrt{2})^{n+1} + (1-\\sqrt2)^{n+1}}{2}",
                    0),
            new ClosedForm(words(3, 1, Shape.CYCLIC, Family.STAIRCASE), "1 + (1+2^(1/2))^n + (1-√2)^n", 1),
            new ClosedForm(words(4, 1, Shape.LINEAR, Family.STAIRCASE), "2*Fibonacci(2*n+1)", 1),
            new ClosedForm(words(4, 1, Shape.LINEAR, Family.STAIRCASE), "2(phi^(2n+1) + phi^(-2n-1))/sqrt(5)", 1),
            new ClosedForm(words(4, 1, Shape.CYCLIC, Family.STAIRCASE), "Lucas(2n) + L_{n}", 1),
            new ClosedForm(words(4, 1, Shape.CYCLIC, Family.HERTZSPRUNG), "(1 + (-1)^n)*Lucas(n)", 1),
            new ClosedForm(words(3, 0, Shape.CYCLIC, Family.HERTZSPRUNG), "2^n + 2*(-1)^n", 1),
            new ClosedForm(words(3, 0, Shape.LINEAR, Family.HERTZSPRUNG), "(3*4^(n/2) - 0^n)/2", 0),
            new ClosedForm(new Words(2, 0, Shape.LINEAR, Family.JUMPS, 2), "2*binomial(n-1, 2)", 1),
            new ClosedForm(new Words(3, 0, Shape.LINEAR, Family.CLOSE, 1), "3(n-1)*2^(n-2)", 1));

    private final Random random;
    private final Map<Words, List<BigInteger>> counts = new HashMap<>();

    public RandomClaims(long seed) {
        this.random = new Random(seed);
    }

    private static Words words(int k, int d, Shape shape, Family family) {
        return new Words(k, d, shape, family);
    }

    private List<BigInteger> counts(Words words) {
        return counts.computeIfAbsent(words, key -> {
            List<Polynomial> rows = Oracles.transferMatrix(
                    (int) words.k(), (int) words.rule().d().orElseThrow(), words.shape() == Shape.CYCLIC, TERMS);
            return IntStream.rangeClosed(0, TERMS)
                    .mapToObj(n -> IntStream.rangeClosed(0, n)
                            .filter(close -> words.admits(n, close))
                            .mapToObj(rows.get(n)::coefficient)
                            .reduce(BigInteger.ZERO, BigInteger::add))
                    .toList();
        });
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** With no label and no credit. */
    public Sample bare() {
        Family family = List.of(Family.values()).get(random.nextInt(5));
        Words words = new Words(
                3 + random.nextInt(4),
                random.nextInt(2),
                random.nextBoolean() ? Shape.LINEAR : Shape.CYCLIC,
                family,
                family.takesM() ? 1 : 0);
        return switch (random.nextInt(5)) {
            case 0, 1 -> function(words);
            case 2, 3 -> recurrence(words);
            default -> closedForm(CLOSED_FORMS.get(random.nextInt(CLOSED_FORMS.size())));
        };
    }

    public Sample next() {
        Sample bare = bare();
        boolean program = bare.text.matches("(?s).*(Vec|Series|LinearRec|:=|\\\\[\\[(]).*");
        String text = program
                ? bare.text + pick("", " (* A. Name, May 01 2020 *)")
                : pick("", "", "Conjecture: ", "Empirical: ", "%F A000000 ", "From _A. Name_, May 01 2020: (Start)\n")
                        + bare.text
                        + pick("", ".", ". - _A. Name_, May 01 2020", " [A. Name, May 01 2020]", " (conjectured).");
        return new Sample(bare.words, text, bare.counts, bare.terms, bare.eventually);
    }

    /** Half the time, one coefficient is off by one. */
    private Polynomial spoiled(Polynomial p, int from) {
        return random.nextBoolean()
                ? p
                : p.plus(Polynomial.of(random.nextBoolean() ? 1 : -1).shifted(from + random.nextInt(p.degree() + 3)));
    }

    private Sample function(Words words) {
        RationalFunction truth = Engine.of(words).function().run();
        Polynomial above = spoiled(truth.numerator(), 0).shifted(random.nextInt(8) == 0 ? 1 : 0);
        Polynomial below = random.nextInt(3) == 0 ? spoiled(truth.denominator(), 1) : truth.denominator();
        List<BigInteger> terms = new ArrayList<>();
        for (int n = 0; n <= TERMS; n++) {
            BigInteger term = above.coefficient(n);
            for (int j = 1; j <= n; j++) {
                term = term.subtract(below.coefficient(j).multiply(terms.get(n - j)));
            }
            terms.add(term);
        }
        String p = PlainText.of(Exprs.polynomial(above, "x"));
        String q = PlainText.of(Exprs.polynomial(below, "x"));
        String fraction = "(" + p + ")/(" + q + ")";
        String text = pick(
                "G.f.: " + fraction,
                "o.g.f. A(z) = " + fraction.replace("x", "z").replace("*", "").replace("-", "−"),
                "G.f.: P(x)/Q(x), where P(x) = " + p + " and Q(x) = " + q,
                "(PARI) Vec(" + fraction + " + O(x^30))",
                "CoefficientList[Series[" + fraction.replace("*", " ") + ", {x, 0, 30}], x]",
                "gf := " + fraction.replace("^", "**") + ":",
                "\\[ \\sum_{n \\ge 0} a(n) x^{n} = \\dfrac{" + p.replace("*", " ") + "}{" + q.replace("*", "\\cdot ")
                        + "} \\]",
                "\\({" + p + " \\over " + q + "}\\)");
        return new Sample(words, text, counts(words), terms, false);
    }

    private Sample recurrence(Words words) {
        Recurrence truth = new Recurrence(Engine.of(words).function().run());
        Polynomial below = random.nextInt(3) == 0
                ? spoiled(truth.function().denominator(), 1)
                : truth.function().denominator();
        int order = below.degree();
        if (order == 0) {
            return function(words);
        }
        int start = Math.max(order, truth.validFrom() - 1 + random.nextInt(3));
        int kind = random.nextInt(4);
        boolean defined = kind >= 2;
        List<BigInteger> counts = counts(words);
        List<BigInteger> terms = new ArrayList<>();
        int skipped = random.nextInt(8) == 0 ? 1 : 0;
        for (int n = 0; n < start; n++) {
            terms.add(
                    defined
                            ? counts.get(n + skipped).add(BigInteger.valueOf(random.nextInt(4 * start) == 0 ? 1 : 0))
                            : null);
        }
        for (int n = start; n <= TERMS; n++) {
            BigInteger term = BigInteger.ZERO;
            for (int j = 1; j <= order; j++) {
                term = term.subtract(below.coefficient(j).multiply((defined ? terms : counts).get(n - j)));
            }
            terms.add(term);
        }
        String term = pick("a(%s)", "f(%s)", "u_{%s}", "a[%s]");
        String index = pick("n", "n", "j", "m", "k");
        String rule = term.formatted(index) + " = "
                + IntStream.rangeClosed(1, order)
                        .mapToObj(j ->
                                below.coefficient(j).negate() + pick("*", "", " ") + term.formatted(index + "-" + j))
                        .collect(Collectors.joining(" + "))
                        .replace("+ -", "- ");
        String values = IntStream.range(0, start)
                .mapToObj(n -> term.formatted(n) + pick("=", " = ") + terms.get(n))
                .collect(Collectors.joining(", "));
        String signature = IntStream.rangeClosed(1, order)
                .mapToObj(j -> below.coefficient(j).negate().toString())
                .collect(Collectors.joining(","));
        String text = switch (kind) {
            case 0 -> pick(rule, "signature (" + signature + ")");
            case 1 ->
                pick(
                        rule + " for " + index + " > " + (start - 1),
                        "For " + index + " >= " + start + ", " + rule,
                        rule + " (" + index + " ≥ " + start + ")");
            case 2 ->
                pick(
                        rule + ", " + values,
                        values + "; " + rule,
                        rule + " with " + values,
                        values + ", and for " + index + " > " + (start - 1) + ", " + rule);
            default ->
                "LinearRecurrence[{" + signature + "}, "
                        + terms.subList(0, start).toString().replace('[', '{').replace(']', '}') + ", 30]";
        };
        if (kind == 0) {
            IntStream.range(order, start)
                    .forEach(n -> terms.set(
                            n,
                            IntStream.rangeClosed(1, order)
                                    .mapToObj(j -> below.coefficient(j).negate().multiply(counts.get(n - j)))
                                    .reduce(BigInteger.ZERO, BigInteger::add)));
        }
        return new Sample(words, text, counts, terms, kind == 0);
    }

    /** A false one has n (n - 1) ... (n - late + 1) added, which shows only from n = late on. */
    private Sample closedForm(ClosedForm form) {
        int late = random.nextBoolean() ? 0 : 1 + random.nextInt(12);
        List<BigInteger> counts = counts(form.words);
        List<BigInteger> terms = new ArrayList<>();
        for (int n = 0; n <= TERMS; n++) {
            int at = n;
            BigInteger error = IntStream.range(0, late)
                    .mapToObj(i -> BigInteger.valueOf((long) at - i))
                    .reduce(BigInteger::multiply)
                    .orElse(BigInteger.ZERO);
            terms.add(n < form.from ? null : counts.get(n).add(error));
        }
        String error = late == 0
                ? ""
                : IntStream.range(0, late).mapToObj(i -> "(n-" + i + ")").collect(Collectors.joining("*", " + ", ""));
        return new Sample(
                form.words,
                pick("a(n)", "a_n", "b(n)") + " = " + form.text + error + " for n >= " + form.from,
                counts,
                terms,
                false);
    }

    /** Prose, other kinds of formula, and broken ones: none can be judged, and none may touch its neighbours. */
    public String noise() {
        return pick(
                "This is a bisection of another sequence.",
                "Dirichlet g.f.: zeta(s).",
                "Limit of the ratios is 1 + sqrt(2)",
                "G.f.: (1+x/(1-2*x",
                "See also the second link (and its references",
                "G.f. of the odd terms: 1/(1-x).",
                "Sum_{k=0..n} binomial(n,k) counts subsets.",
                "💥 <em>");
    }
}
