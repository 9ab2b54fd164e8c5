package staircase.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.Http;
import staircase.Outside;
import staircase.RunningJar;

/** Whole HTTP requests to the jar, with its cache off, beside the same jobs in PARI/GP. See docs/performance.md. */
final class Benchmark {
    /** On two cores the compiler needs about so many to finish. */
    private static final int WARM_UP_ROUNDS = 25;

    private static final int PLAIN_SECONDS = 20;
    private static final String TIMED = "timed(job) = my(start = getwalltime()); Str(job()); getwalltime() - start;\n";

    private record Job(String name, String address, String field, String gp, String plain) {}

    private Benchmark() {}

    private static Job row(String script, int k, int n, boolean cyclic) {
        int flag = cyclic ? 1 : 0;
        return new Job(
                "row, k=%d, n=%d%s".formatted(k, n, cyclic ? ", cyclic" : ""),
                "distribution?k=%d&n=%d&shape=%s".formatted(k, n, cyclic ? "cyclic" : "linear"),
                "counts",
                "%s(%d, %d, %d)".formatted(script, k, n, flag),
                "plainRow(%d, %d, 1, %d)".formatted(k, n, flag));
    }

    private static Job hertzsprung(boolean all, int k, int n) {
        return new Job(
                (all ? "Hertzsprung terms 0..%2$d, k=%1$d" : "one Hertzsprung term, k=%d, n=%d").formatted(k, n),
                "%s?k=%d&n=%d&family=hertzsprung".formatted(all ? "sequence" : "term", k, n),
                all ? "terms" : "value",
                "%s(%d, %d, 0, 0)".formatted(all ? "terms" : "term", k, n),
                "");
    }

    private static List<Job> ruleJobs() {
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
                        "packedRuleRow(ruleMatrix(10, (a, b) -> abs(a - b) == 1), vectorv(10, a, a > 1), ones(10), 1000)",
                        ""),
                new Job(
                        "Hertzsprung terms 0..2000, k=100, `diff:1,3`",
                        "sequence?k=100&n=2000&rule=diff:1,3&family=hertzsprung",
                        "terms",
                        "expanded(1 + linearGf(ruleMatrix(100, (a, b) -> abs(a - b) != 1 && abs(a - b) != 3), ones(100), ones(100)), 2000)",
                        ""),
                new Job(
                        "cyclic staircase terms 0..3000, a random matrix, k=64",
                        "sequence?k=64&n=3000&shape=cyclic&family=staircase&rule=matrix:" + String.join(",", rows),
                        "terms",
                        "expanded(cyclicGf(" + matrix + "), 3000)",
                        ""),
                new Job(
                        "staircase formula, k=200, `sum:2..201`",
                        "formula?k=200&family=staircase&rule=sum:2..201",
                        "signature",
                        "(Q -> -Vecrev(Q / polcoef(Q, 0))[^1])(denominator(linearGf(ruleMatrix(200, (a, b) -> a + b <= 201), ones(200), ones(200))))",
                        ""));
    }

    private static List<Job> stripJobs() {
        String signature = "(Q -> -Vecrev(Q / polcoef(Q, 0))[^1])(denominator(%s))";
        return List.of(
                new Job(
                        "staircase formula, k=8, height 6, king",
                        "formula?k=8&height=6&neighbours=king&family=staircase",
                        "signature",
                        signature.formatted("gf(diffrule(8, [0,1]), grid(6, king))"),
                        ""),
                new Job(
                        "Hertzsprung terms 0..210, k=6, d=0, height 6",
                        "sequence?k=6&d=0&height=6&n=210&family=hertzsprung",
                        "terms",
                        "concat([1], terms(opposite(diffrule(6, [0])), grid(6), 210))",
                        ""),
                new Job(
                        "staircase formula, k=20, reach 8",
                        "formula?k=20&reach=8&family=staircase",
                        "signature",
                        signature.formatted("gf(diffrule(20, [0,1]), window(8))"),
                        ""),
                new Job(
                        "cyclic staircase formula, k=5, height 5",
                        "formula?k=5&height=5&shape=cyclic&family=staircase",
                        "signature",
                        signature.formatted("cyclicgf(diffrule(5, [0,1]), grid(5))"),
                        ""),
                new Job(
                        "row, k=3, height 3, n=200",
                        "distribution?k=3&height=3&n=200",
                        "counts",
                        "Vecrev(row(diffrule(3, [0,1]), grid(3), 200))",
                        ""));
    }

    /** With any argument, the slow parts are left out: plainRow and growth. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<Job> jobs = List.of(
                row("packedRow", 10, 1000, false),
                row("projectedRow", 26, 1000, true),
                row("projectedRow", 100, 500, false),
                row("projectedRow", 1000, 300, true),
                row("packedRow", 10, 3000, false),
                hertzsprung(true, 10, 5000),
                hertzsprung(false, 10, 1_000_000));
        // Some are just past a power of two, where our transforms double in length.
        List<Job> nearby = List.of(
                row("packedRow", 8, 1030, false),
                row("projectedRow", 30, 1100, true),
                row("projectedRow", 90, 520, false),
                row("projectedRow", 900, 260, true),
                row("packedRow", 9, 2100, false),
                hertzsprung(true, 12, 4000),
                hertzsprung(false, 11, 900_000));
        List<Job> rules = ruleJobs();
        try (RunningJar jar = RunningJar.start(Map.of("CACHE_MB", "0"))) {
            for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                Stream.of(jobs, rules, stripJobs())
                        .flatMap(List::stream)
                        .forEach(job -> jar.http().get("/api/v1/" + job.address));
            }
            compare(jar.http(), jobs, args.length == 0);
            compare(jar.http(), nearby, false);
            compare(jar.http(), rules, false);
            compareStrips(jar.http());
            largeSizes(jar.http());
        }
        if (args.length == 0) {
            growth();
        }
    }

    private static void compare(Http http, List<Job> jobs, boolean withPlain) throws IOException, InterruptedException {
        System.out.println(
                "\n| job | ours | GP | ratio | with gzip | to plainRow |\n| --- | --: | --: | --: | --: | --: |");
        List<Double> ratios = new ArrayList<>();
        for (Job job : jobs) {
            String address = "/api/v1/" + job.address;
            double gp = gpSeconds(http, job);
            double ours = Timing.median(9, () -> Timing.require(http.get(address), 200));
            double zipped = Timing.median(5, () -> Timing.require(http.get(address, "Accept-Encoding", "gzip"), 200));
            ratios.add(gp / ours);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f ms | %.0f ms | %.1fx | %.1fx | %s |%n",
                    job.name,
                    1000 * ours,
                    1000 * gp,
                    gp / ours,
                    gp / zipped,
                    withPlain ? plain(job, ours) : "");
        }
        System.out.printf(
                Locale.ROOT,
                "%nGeometric mean, without the single term: %.1fx%n",
                Math.exp(ratios.stream()
                        .limit(6)
                        .mapToDouble(Math::log)
                        .average()
                        .orElseThrow()));
    }

    private static void compareStrips(Http http) throws IOException, InterruptedException {
        Map<Job, List<Double>> times = new HashMap<>();
        for (int round = 0; round < 5; round++) {

            for (Job job : stripJobs()) {
                times.computeIfAbsent(job, key -> new ArrayList<>())
                        .add(Timing.seconds(() -> Timing.require(http.get("/api/v1/" + job.address), 200)));
            }
        }
        System.out.println("\n| job | ours | GP | ratio |\n| --- | --: | --: | --: |");
        double logs = 0;
        for (Job job : stripJobs()) {
            double ours = Timing.percentile(times.get(job), 50);
            double gp = gpSeconds(http, job);
            logs += Math.log(gp / ours);
            System.out.printf(
                    Locale.ROOT, "| %s | %.0f ms | %.0f ms | %.1fx |%n", job.name, 1000 * ours, 1000 * gp, gp / ours);
        }
        System.out.printf(Locale.ROOT, "%nGeometric mean: %.1fx%n", Math.exp(logs / times.size()));
    }

    /** Stops if GP's numbers are not ours. */
    private static double gpSeconds(Http http, Job job) throws IOException, InterruptedException {
        String lines = "print(" + job.gp + "); print(vecsort(vector(5, i, timed(() -> " + job.gp + ")))[3]);";
        List<String> peer = (job.address.matches(".*(height|reach)=.*")
                        ? Outside.gp(Files.readString(Path.of("src/test/resources/strips.gp")) + TIMED + lines)
                        : Outside.peer(lines))
                .lines()
                .toList();
        String digits = Timing.require(http.get("/api/v1/" + job.address), 200)
                .json()
                .get(job.field)
                .toString()
                .replace("\"", "");
        if (!digits.equals(peer.get(0).replace(" ", ""))) {
            throw new IllegalStateException("The numbers differ from GP's for " + job.name);
        }
        return Double.parseDouble(peer.get(1)) / 1000;
    }

    private static String plain(Job job, double ours) throws IOException, InterruptedException {
        if (job.plain.isEmpty()) {
            return "";
        }
        String millis = Outside.peer("print(alarm(" + PLAIN_SECONDS + ", timed(() -> " + job.plain + ")));")
                .strip();
        return millis.matches("\\d+")
                ? String.format(Locale.ROOT, "%.0fx", Double.parseDouble(millis) / 1000 / ours)
                : "unfinished";
    }

    private static void largeSizes(Http http) {
        System.out.println("\n| request | linear | cyclic |\n| --- | --: | --: |");
        """
                distribution?k=10&n=3000&d=2
                distribution?k=1e9&n=300&d=10
                sequence?k=10&n=10000&family=hertzsprung
                sequence?k=1000&n=1000&family=hertzsprung
                term?k=10&n=1e6&family=hertzsprung
                term?k=200&n=1e18&family=hertzsprung&mod=1e18
                formula?k=500&family=staircase
                formula?k=500&family=hertzsprung
                formula?k=200&d=2&family=hertzsprung
                formula?k=60
                """.lines().forEach(request -> System.out.println(Stream.of("linear", "cyclic")
                .map(shape ->
                        Timing.median(3, () -> Timing.require(http.get("/api/v1/" + request + "&shape=" + shape), 200)))
                .map(seconds -> String.format(Locale.ROOT, "%.2f s", seconds))
                .collect(Collectors.joining(" | ", "| `" + request + "` | ", " |"))));
    }

    private static void growth() throws IOException, InterruptedException {
        System.out.println(
                "\n| row at k=10 | first request | warm | reply | peak resident memory | start-up |\n| --- | --: | --: | --: | --: | --: |");
        for (int n : new int[] {300, 1000, 3000}) {
            try (RunningJar jar = RunningJar.start(Map.of("CACHE_MB", "0"))) {
                String address = "/api/v1/distribution?k=10&n=" + n;
                double first = Timing.seconds(() -> Timing.require(jar.http().get(address), 200));
                long peak = jar.megabytes("VmHWM");
                double warm = Timing.median(21, () -> jar.http().get(address));
                System.out.printf(
                        Locale.ROOT,
                        "| n=%d | %.0f ms | %.0f ms | %.2f MB | %d MB | %.2f s |%n",
                        n,
                        1000 * first,
                        1000 * warm,
                        jar.http().get(address).bytes().length / 1e6,
                        peak,
                        jar.startSeconds());
            }
        }
        System.out.println();
    }
}
