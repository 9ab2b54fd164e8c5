package staircase.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import staircase.RunningJar;

/** What the first visitor meets after a start, for each built checkout that is named. See docs/performance.md. */
final class ColdStart {
    private static final int STARTS = 7;
    private static final int WARMING_ROUNDS = 20;
    private static final List<String> TEN_PAGES = List.of(
            "/?k=4&n=7",
            "/?k=6&n=9&shape=cyclic&family=hertzsprung",
            "/?k=3&n=12&family=staircase",
            "/words?k=3&n=4&family=staircase",
            "/word?w=423353",
            "/array?k=6&n=6&family=staircase",
            "/?k=8&n=10&shape=cyclic",
            "/kings?n=8",
            "/paper",
            "/check?k=3&family=staircase&claim=a(n)%3D2a(n-1)%2Ba(n-2)");

    private record Seconds(double firstPage, double tenPages, double warm) {}

    private ColdStart() {}

    /** The checkouts take turns, so that a drift in the machine's speed falls on all alike. */
    public static void main(String[] checkouts) throws IOException, InterruptedException {
        System.out.println(
                "| checkout | pause | launch to first page | next ten pages | the ten, warm |\n| --- | --: | --: | --: | --: |");
        for (int pause : new int[] {0, 5}) {
            Map<String, List<Seconds>> results = new LinkedHashMap<>();
            for (int start = 0; start < STARTS; start++) {
                for (String checkout : checkouts) {
                    results.computeIfAbsent(checkout, key -> new ArrayList<>()).add(visit(Path.of(checkout), pause));
                }
            }
            results.forEach((checkout, all) -> System.out.printf(
                    Locale.ROOT,
                    "| %s | %d s | %.2f s | %.2f s | %.2f s |%n",
                    checkout,
                    pause,
                    median(all, Seconds::firstPage),
                    median(all, Seconds::tenPages),
                    median(all, Seconds::warm)));
        }
    }

    /** The visitor reads the first page for so many seconds. */
    private static Seconds visit(Path checkout, int pause) throws IOException, InterruptedException {
        try (RunningJar jar = RunningJar.start(checkout, RunningJar.THIS_JDK, Map.of("CACHE_MB", "0"))) {
            double firstPage = jar.startSeconds() + Timing.seconds(() -> open(jar, "/"));
            Thread.sleep(1000L * pause);
            Runnable tenPages = () -> TEN_PAGES.forEach(page -> open(jar, page));
            double cold = Timing.seconds(tenPages);
            return new Seconds(firstPage, cold, Timing.median(WARMING_ROUNDS, tenPages));
        }
    }

    private static void open(RunningJar jar, String page) {
        Timing.require(jar.http().get(page, "Accept-Encoding", "gzip"), 200);
    }

    private static double median(List<Seconds> all, ToDoubleFunction<Seconds> part) {
        return Timing.percentile(all.stream().map(part::applyAsDouble).toList(), 50);
    }
}
