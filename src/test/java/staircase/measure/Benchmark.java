package staircase.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.Http;
import staircase.RunningJar;

/** Whole HTTP requests to the jar, with its cache off, beside the same jobs in PARI/GP and FLINT. See docs/performance.md. */
final class Benchmark {
    /** On two cores the compiler needs about so many to finish. */
    private static final int WARM_UP_ROUNDS = 25;

    private static final int STARTS = 3;
    private static final Map<String, String> NO_CACHE = Map.of("CACHE_MB", "0");

    private Benchmark() {}

    /** With any argument, only the jobs of the paper's rule are run. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<List<Job>> groups = Stream.of(
                        Job.rowsAndSequences(),
                        Job.singleTerms(),
                        Job.rules(),
                        Job.strips(),
                        Job.statistics(),
                        Job.arrangements())
                .limit(args.length == 0 ? Integer.MAX_VALUE : 2)
                .toList();
        try (RunningJar warm = RunningJar.start(NO_CACHE)) {
            for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                groups.stream().flatMap(List::stream).forEach(job -> ask(warm, job));
            }
            System.out.println(
                    "| job | GP | FLINT | ours, fourth request | ratio | ours, warm | ratio |\n| --- | --: | --: | --: | --: | --: | --: |");
            for (List<Job> jobs : groups) {
                compare(warm, jobs);
            }
            if (args.length == 0) {
                largeSizes(warm.http());
            }
        }
    }

    private static void compare(RunningJar jar, List<Job> jobs) throws IOException, InterruptedException {
        double fourthProduct = 1;
        double warmProduct = 1;
        for (Job job : jobs) {
            Peers peers = Peers.of(
                    job, ask(jar, job).json().get(job.field()).toString().replaceAll("[\"\\[\\]]", ""));
            double warm = Timing.median(9, () -> ask(jar, job));
            double fourth = fourthRequest(job);
            fourthProduct *= peers.faster() / fourth;
            warmProduct *= peers.faster() / warm;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %s | %.1f | %s | %.1f |%n",
                    job.name(),
                    millis(peers.gp()),
                    peers.flint().isPresent() ? millis(peers.flint().getAsDouble()) : "",
                    millis(fourth),
                    peers.faster() / fourth,
                    millis(warm),
                    peers.faster() / warm);
        }
        if (jobs.size() > 1) {
            System.out.printf(
                    Locale.ROOT,
                    "| **geometric mean** | | | | **%.1f** | | **%.1f** |%n",
                    Math.pow(fourthProduct, 1.0 / jobs.size()),
                    Math.pow(warmProduct, 1.0 / jobs.size()));
        }
    }

    /** A new server gets this job four times in a row, as soon as it listens. */
    private static double fourthRequest(Job job) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int start = 0; start < STARTS; start++) {
            try (RunningJar jar = RunningJar.start(NO_CACHE)) {
                for (int request = 1; request < 4; request++) {
                    ask(jar, job);
                }
                times.add(Timing.seconds(() -> ask(jar, job)));
            }
        }
        return Timing.percentile(times, 50);
    }

    private static Http.Reply ask(RunningJar jar, Job job) {
        return Timing.require(jar.http().get("/api/v1/" + job.address()), 200);
    }

    private static String millis(double seconds) {
        return Math.round(1000 * seconds) + " ms";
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
}
