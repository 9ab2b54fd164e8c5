package staircase.paper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.algebra.Element;
import staircase.algebra.RationalFunction;
import staircase.expression.Expr;
import staircase.expression.Exprs;
import staircase.expression.Parser;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Resources;

/**
 * One of the paper's Chebyshev identities, as data from identities.tsv. Its verdict is computed by {@link Finding}.
 *
 * @param corrected the printed right side where that needs no change of its own
 * @param shortForm the right side in U_2k, U_(2k-1), U_k and U_(k-1) alone
 * @param reading how a garbled line of the paper is read, or empty
 */
public record Identity(String id, Expr left, Expr printed, Expr corrected, Expr shortForm, String reading) {
    /** The three preliminary identities, then q0..q41. */
    public static final List<Identity> ALL =
            Resources.table("identities.tsv").stream().map(Identity::of).toList();

    /** How many stand before the first sum. */
    public static final int PRELIMINARY =
            (int) ALL.stream().takeWhile(identity -> !identity.isSum()).count();

    private static Identity of(List<String> row) {
        Expr printed = Parser.parse(row.get(2));
        Expr corrected = row.get(3).isEmpty() ? printed : Parser.parse(row.get(3));
        Expr shortForm = row.get(4).isEmpty() ? printed : Exprs.substitute(Parser.parse(row.get(4)), Map.of());
        return new Identity(row.get(0), Parser.parse(row.get(1)), printed, corrected, shortForm, row.get(5));
    }

    static Optional<Identity> named(String id) {
        return ALL.stream().filter(identity -> identity.id.equals(id)).findFirst();
    }

    static Expr printedSide(String id) {
        return named(id).orElseThrow().printed;
    }

    static Expr correctedSide(String id) {
        return named(id).orElseThrow().corrected;
    }

    public boolean isSum() {
        return id.startsWith("q");
    }

    /** Whether it has a second index, m. */
    public boolean takesM() {
        return left.all().anyMatch(Exprs.name("m")::equals);
    }

    /** The identities that the printed side uses, directly or through others. */
    public List<Identity> references() {
        return printed.all()
                .flatMap(e -> e instanceof Expr.Call call ? named(call.name()).stream() : Stream.empty())
                .flatMap(used -> Stream.concat(Stream.of(used), used.references().stream()))
                .distinct()
                .toList();
    }

    /** The left side, the right side as printed (with the references as printed), and the corrected one. */
    public record Sides<E>(E left, E printed, E corrected) {}

    /** All three as functions of x in lowest terms, so that no removable pole is left. */
    public Plan<Sides<RationalFunction>> expand(long k, long m) {
        double degree = 4.0 * k + (takesM() ? k * (double) m + m : 0) + 20;
        Cost cost = PaperCosts.expansion(degree);
        return new Plan<>(cost, () -> sides(RationalFunction.X, k, m));
    }

    <E extends Element<E>> Sides<E> sides(E x, long k, long m) {
        Map<String, Long> indices = Map.of("k", k, "m", m);
        AtIndices<E> mended = new AtIndices<>(Map.of("x", x), indices, Identity::correctedSide);
        E asPrinted = new AtIndices<>(Map.of("x", x), indices, Identity::printedSide).value(printed);
        return new Sides<>(mended.value(left), asPrinted, mended.value(corrected));
    }
}
