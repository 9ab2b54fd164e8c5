package staircase.measure;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.wording.Naming;

/**
 * A request of the benchmark, with the same job for its peers.
 *
 * @param field where the reply has the numbers
 * @param flint the arguments of flint_peer.py, or none if it has no script for this job
 */
record Job(String name, String address, String field, String gp, List<String> flint) {
    Job(String name, String address, String field, String gp) {
        this(name, address, field, gp, List.of());
    }

    /** The paper's rule. Some sizes are just past a power of two, where our transforms double in length. */
    static List<Job> rowsAndSequences() {
        return List.of(
                row("packedRow", 10, 1000, false),
                row("projectedRow", 26, 1030, true),
                row("projectedRow", 120, 520, false),
                row("projectedRow", 1000, 300, true),
                row("packedRow", 10, 3000, false),
                hertzsprung("terms", 10, 4800));
    }

    static List<Job> singleTerms() {
        return List.of(hertzsprung("term", 10, 1_000_000));
    }

    private static Job row(String script, int k, int n, boolean cyclic) {
        return new Job(
                "row, k=%d, n=%d%s".formatted(k, n, cyclic ? ", cyclic" : ""),
                "distribution?k=%d&n=%d&shape=%s".formatted(k, n, cyclic ? "cyclic" : "linear"),
                "counts",
                "%s(%d, %d, %d)".formatted(script, k, n, cyclic ? 1 : 0),
                cyclic ? List.of() : List.of("row", "" + k, "" + n));
    }

    private static Job hertzsprung(String script, int k, int n) {
        boolean all = script.equals("terms");
        return new Job(
                (all ? "Hertzsprung terms 0..%2$d, k=%1$d" : "one Hertzsprung term, k=%d, n=%d").formatted(k, n),
                "%s?k=%d&n=%d&family=hertzsprung".formatted(all ? "sequence" : "term", k, n),
                all ? "terms" : "value",
                "%s(%d, %d, 0, 0)".formatted(script, k, n),
                List.of(script, "" + k, "" + n));
    }

    static List<Job> rules() {
        Random random = new Random(64);
        List<String> rows = Stream.generate(
                        () -> random.ints(64, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining()))
                .limit(64)
                .toList();
        String matrix =
                rows.stream().map(row -> String.join(",", row.split("", 0))).collect(Collectors.joining(";", "[", "]"));
        return List.of(
                new Job(
                        "row, k=10, `diff:1`, no leading zero, n=1000",
                        "distribution?k=10&n=1000&rule=diff:1&first=0&starts=1..9",
                        "counts",
                        "packedRuleRow(ruleMatrix(10, (a, b) -> abs(a - b) == 1), vectorv(10, a, a > 1), ones(10), 1000)"),
                new Job(
                        "Hertzsprung terms 0..2000, k=100, `diff:1,3`",
                        "sequence?k=100&n=2000&rule=diff:1,3&family=hertzsprung",
                        "terms",
                        "expanded(1 + linearGf(ruleMatrix(100, (a, b) -> abs(a - b) != 1 && abs(a - b) != 3), ones(100), ones(100)), 2000)"),
                new Job(
                        "cyclic staircase terms 0..3000, a random matrix, k=64",
                        "sequence?k=64&n=3000&shape=cyclic&family=staircase&rule=matrix:" + String.join(",", rows),
                        "terms",
                        "expanded(cyclicGf(" + matrix + "), 3000)"),
                new Job(
                        "staircase formula, k=200, `sum:2..201`",
                        "formula?k=200&family=staircase&rule=sum:2..201",
                        "signature",
                        "(Q -> -Vecrev(Q / polcoef(Q, 0))[^1])(denominator(linearGf(ruleMatrix(200, (a, b) -> a + b <= 201), ones(200), ones(200))))"));
    }

    static List<Job> strips() {
        String signature = "(Q -> -Vecrev(Q / polcoef(Q, 0))[^1])(denominator(%s))";
        return List.of(
                new Job(
                        "staircase formula, k=8, height 6, king",
                        "formula?k=8&height=6&neighbours=king&family=staircase",
                        "signature",
                        signature.formatted("gf(diffrule(8, [0,1]), grid(6, king))")),
                new Job(
                        "Hertzsprung terms 0..210, k=6, d=0, height 6",
                        "sequence?k=6&d=0&height=6&n=210&family=hertzsprung",
                        "terms",
                        "concat([1], terms(opposite(diffrule(6, [0])), grid(6), 210))"),
                new Job(
                        "staircase formula, k=20, reach 8",
                        "formula?k=20&reach=8&family=staircase",
                        "signature",
                        signature.formatted("gf(diffrule(20, [0,1]), window(8))")),
                new Job(
                        "cyclic staircase formula, k=5, height 5",
                        "formula?k=5&height=5&shape=cyclic&family=staircase",
                        "signature",
                        signature.formatted("cyclicgf(diffrule(5, [0,1]), grid(5))")),
                new Job(
                        "row, k=3, height 3, n=200",
                        "distribution?k=3&height=3&n=200",
                        "counts",
                        "Vecrev(row(diffrule(3, [0,1]), grid(3), 200))"));
    }

    static List<Job> statistics() {
        return List.of(
                byStatistic("staircase", "rises", 10, 1000),
                byStatistic("hertzsprung", "peaks", 8, 800),
                byStatistic("staircase", "sum", 6, 900),
                byStatistic("staircase", "levels", 100, 300));
    }

    private static Job byStatistic(String family, String by, int k, int n) {
        return new Job(
                "%s words by %s, k=%d, n=%d".formatted(family, by, k, n),
                "distribution?k=%d&n=%d&family=%s&by=%s".formatted(k, n, family, by),
                "counts",
                "by%s(%d, %d, %s)".formatted(Naming.capitalised(by), k, n, family));
    }

    static List<Job> arrangements() {
        return List.of(
                new Job(
                        "permutations of 16, d=2",
                        "arrangements?n=16&d=2",
                        "counts",
                        "Vecrev(counted(vector(16, a, 1), band(16, 2), 0), 16)"),
                new Job(
                        "5 letters 9 times each",
                        "arrangements?n=5&each=9",
                        "counts",
                        "Vecrev(counted(vector(5, a, 9), band(5, 1), 0), 45)"),
                new Job(
                        "26 letters 40 times each, d=0",
                        "arrangements?n=26&each=40&d=0",
                        "counts",
                        "Vecrev(equalOnly(vector(26, a, 40), 0), 1040)"));
    }
}
