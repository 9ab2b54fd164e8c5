package staircase.export;

import java.math.BigInteger;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.claims.Judgement;
import staircase.claims.Numbering;
import staircase.claims.Reading;
import staircase.claims.Report;
import staircase.claims.Verdict;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.PlainText;
import staircase.paste.model.Assertion;
import staircase.work.Internal;

/**
 * A PARI/GP program that decides claims by itself. It builds the transfer matrix from the definition, and bounds the
 * order of each claim from its own expression, so no number that this site computed enters it.
 */
@Internal
public final class ProofProgram {
    private static final String FUNCTION = """
            \\\\ The errors of a rational function obey a recurrence of order at most its degrees plus s.
            isGf(f, from, zeroBefore) =
            {
              my(p = numerator(f), q = denominator(f), v = valuation(q, x));
              my(last = max(from, settled) + max(0, poldegree(p, x)) + poldegree(q, x) + s);
              my(c = (p / x^v + O(x^(last + 1))) / (q / x^v));
              tabulate(last);
              for(n = if(zeroBefore, offset, max(from, offset)), last, if(polcoef(c, n, x) != if(n < from, 0, a(n)), return(0)));
              1;
            }
            """;

    private static final String EQUATION = """
            \\\\ For a symbolic n each power is a new variable, and the monomials bound the order r of the claim.
            power(c, e) = if(type(e) == "t_POL", varhigher("y"), denominator(e) == 1, c^e, root(c)^(2*e));
            bound(p) =
            {
              if(type(p) == "t_RFRAC", p = numerator(p));
              if(type(p) != "t_POL", 1, variable(p) == 'n, #p, vecsum([bound(c) | c <- Vec(p), c != 0]));
            }
            \\\\ r + s zeros in a row, past the first terms, make all later ones 0. The claim reads back as far as a(n - back).
            vanishes(claim, from, back) =
            {
              my(last = max(from, settled + back) + bound(claim('n)) + s);
              for(n = from, last, if(claim(n) != 0, return(0)));
              1;
            }
            """;

    private static final String ROOTS = """
            \\\\ Exact square roots, with one generator for each prime and for -1.
            generators = Map();
            generator(p) = if(!mapisdefined(generators, p), my(w = varlower("w")); mapput(generators, p, Mod(w, w^2 - p))); mapget(generators, p);
            root(c) =
            {
              c = simplify(liftall(c));
              my([free, outside] = core(numerator(c) * denominator(c), 1));
              if(c, outside / denominator(c) * vecprod(apply(generator, factor(free)[, 1]~)), 0);
            }
            """;

    private static final Map<String, String> NAMED = Map.of(
            "Fibonacci",
            "Fibonacci(e) = if(type(e) == \"t_POL\", power(2, e) + power(2, e), fibonacci(e));  \\\\ two powers, by Binet\n",
            "Lucas",
            "Lucas(e) = if(type(e) == \"t_POL\", power(2, e) + power(2, e), fibonacci(e - 1) + fibonacci(e + 1));\n",
            "rootsum",
            "rootsum(P, f) = my(v = f(Mod(r, P))); if(type(v) == \"t_POL\", v * sum(i = 1, poldegree(P), power(2, 'n)), trace(Mod(lift(v), P)));\n",
            "U",
            "U(j, y) = subst(polchebyshev(j, 2, 'u), 'u, y);\n",
            "T",
            "T(j, y) = subst(polchebyshev(j, 1, 'u), 'u, y);\n");

    private ProofProgram() {}

    /** Only linear and cyclic words are walks, and a row or a triangle is not a sequence of counts. */
    public static boolean canDecide(List<Judgement> judgements, Report report) {
        return !report.words().shape().upToSymmetry()
                && judgements.stream()
                        .noneMatch(one -> one.assertion() instanceof Assertion.Terms list
                                && list.layout().kind() != Assertion.Layout.Kind.SEQUENCE);
    }

    static boolean inT(Assertion assertion) {
        return assertion instanceof Assertion.GeneratingFunction function
                ? function.inT()
                : Reading.sides(assertion).stream().anyMatch(side -> Exprs.mentions(side, "t"));
    }

    /** It prints a line for each claim, and last 1 if they all hold and 0 if not. */
    public static String of(List<Judgement> judgements, Report report) {
        String claims = judgements.stream()
                .map(one -> decision(one, report.numbering()))
                .collect(Collectors.joining());
        StringBuilder program = new StringBuilder(
                "\\\\ Decides for all n, from the definition alone. Here " + Verdicts.meaning(report) + ".\n");
        program.append("default(debugmem, 0);\ndefault(parisizemax, 2^31);\nx; t; 'n; r;\n")
                .append(TransferProgram.counts(report.words()))
                .append(terms(report.numbering()));
        program.append(claims.contains("isGf(") ? FUNCTION : "").append(claims.contains("vanishes(") ? EQUATION : "");
        program.append(claims.contains("root(") || claims.matches("(?s).*power\\(.*/.*") ? ROOTS : "");
        new TreeMap<>(NAMED)
                .forEach((name, definition) -> program.append(claims.contains(name + "(") ? definition : ""));
        return program + "\nall = 1;\n" + claims + (judgements.size() > 1 ? "print(all);\n" : "");
    }

    private static String terms(Numbering numbering) {
        String own = numbering.earlier().isEmpty() ? "" : "  \\\\ the entry's own first terms";
        return """
                offset = %d;
                settled = %d;  \\\\ from here on the terms are counts of nonempty words, and obey the recurrence
                given = Map();
                %s
                tabulate(last) = if(#table <= last - (%d), table = counts(last - (%4$d) + 8));
                a(n) = if(type(n) == "t_POL", 0, n < offset, mapget(given, n), %stabulate(n); table[n - (%4$d) + 1]);
                """.formatted(
                        numbering.judgedFrom(),
                        Math.max(numbering.judgedFrom(), Math.max(numbering.index(), numbering.lead() + 1)),
                        own.isEmpty() ? "" : "earlier = " + numbering.earlier() + ";" + own,
                        numbering.lead(),
                        own.isEmpty()
                                ? ""
                                : "n < " + numbering.index() + ", earlier[n - " + numbering.firstIndex() + " + 1], ")
                .replace("\n\n", "\n")
                .replace(" - (0)", "");
    }

    private static String decision(Judgement judgement, Numbering numbering) {
        Assertion assertion = judgement.assertion();
        String setting = "rows = " + (inT(assertion) ? 1 : 0) + "; table = [];\n";
        String holds;
        if (assertion instanceof Assertion.GeneratingFunction function) {
            holds = "isGf(" + gp(function.formula()) + ", " + function.from() + ", " + (function.startsThere() ? 1 : 0)
                    + ")";
        } else if (assertion instanceof Assertion.Equation equation) {
            setting += "claim(n) = " + gp(equation.left()) + " - (" + gp(equation.right()) + ");\n"
                    + given(equation.values(), numbering);
            holds = equation(equation, judgement.verdict(), numbering);
        } else {
            Assertion.Terms list = (Assertion.Terms) assertion;
            int shift = judgement.is(Verdict.Kind.AGREES)
                    ? judgement.verdict().nearly().map(Verdict.Alignment::shift).orElse(0)
                    : 0;
            int first = list.first().orElseThrow() + shift;
            setting += "tabulate(" + (first + list.terms().size()) + ");\n";
            holds = first < numbering.judgedFrom()
                    ? "table[" + (first - numbering.lead() + 1) + ".."
                            + (first - numbering.lead() + list.terms().size()) + "] == " + list.terms()
                    : listed(first, list.terms());
        }
        return setting + "holds = " + holds + ";\nall = all && holds; print(holds);\n";
    }

    private static String listed(int first, List<?> terms) {
        return "vector(" + terms.size() + ", i, a(" + first + " + i - 1)) == " + terms;
    }

    /** First values below the offset are not judged, but the recurrence goes on from them. */
    private static String given(Assertion.FirstValues values, Numbering numbering) {
        int first = values.first().orElseThrow();
        return IntStream.range(
                        first,
                        Math.min(numbering.judgedFrom(), first + values.terms().size()))
                .mapToObj(index ->
                        "mapput(given, " + index + ", " + values.terms().get(index - first) + ");\n")
                .collect(Collectors.joining());
    }

    private static String equation(Assertion.Equation equation, Verdict verdict, Numbering numbering) {
        IntSummaryStatistics shifts = Reading.shifts(equation);
        int back = -shifts.getMin();
        List<BigInteger> values = equation.values().terms();
        int first = equation.values().first().orElseThrow();
        int end = first + values.size();
        int offset = numbering.judgedFrom();
        if (values.isEmpty() && equation.from().isEmpty()) {
            // Claimed from some n on: a proof is rerun from its n, and a refutation past all that can die out.
            return "vanishes(claim, "
                    + (verdict.kind() == Verdict.Kind.PROVED
                            ? Long.toString(Math.max(verdict.n(), offset + back))
                            : "max(1, settled + s + " + back + ")")
                    + ", " + back + ")";
        }
        int known = !values.isEmpty() && end >= offset ? Math.min(first, offset) : offset;
        int from = Math.max(
                Math.max(known + back, offset - shifts.getMax()),
                equation.from().orElse(end - shifts.getMax()));
        String judged = end > offset && !values.isEmpty()
                ? listed(Math.max(first, offset), values.subList(Math.max(0, offset - first), values.size())) + " && "
                : "";
        return judged + "vanishes(claim, " + from + ", " + back + ")";
    }

    /** GP's own sqrt and fractional powers are not exact. */
    private static String gp(Expr formula) {
        return PlainText.of(Exprs.rewrite(formula, part -> {
            if (part instanceof Expr.Power power
                    && Exprs.valueOf(power.exponent()).isEmpty()) {
                return Exprs.call("power", power.base(), power.exponent());
            }
            if (part instanceof Expr.Call call && call.name().equals(Exprs.ROOT_SUM)) {
                return Exprs.call(
                        "rootsum",
                        call.parts().get(0),
                        Exprs.name("r -> " + PlainText.of(call.parts().get(1))));
            }
            return part instanceof Expr.Call call && call.name().equals("sqrt")
                    ? new Expr.Call("root", call.parts())
                    : part;
        }));
    }
}
