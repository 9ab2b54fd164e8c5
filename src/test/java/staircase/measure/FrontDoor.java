package staircase.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import staircase.Http;
import staircase.RunningJar;

/** The rate of small uncached calculator pages, for each jar that is named. See docs/performance.md. */
final class FrontDoor {
    private static final int WARM_UP_SECONDS = 90;
    private static final int SECONDS = 10;

    private FrontDoor() {}

    public static void main(String[] jars) throws IOException, InterruptedException {
        for (String path : jars) {
            try (RunningJar jar = RunningJar.start(Path.of(path), Map.of("CACHE_MB", "0"))) {
                visit(jar.http(), WARM_UP_SECONDS);
                Queue<Double> times = visit(jar.http(), SECONDS);
                System.out.printf(
                        Locale.ROOT,
                        "%s: %d pages a second, p99 %.0f ms%n",
                        path,
                        times.size() / SECONDS,
                        1000 * Timing.percentile(times, 99));
            }
        }
    }

    private static Queue<Double> visit(Http http, int seconds) {
        Queue<Double> times = new ConcurrentLinkedQueue<>();
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        Timing.together(4, visitor -> {
            Random random = new Random(100L * seconds + visitor);
            while (System.nanoTime() < end) {
                String page = "/?k=" + random.nextInt(3, 11) + "&n=" + random.nextInt(4, 21)
                        + "&shape=" + List.of("linear", "cyclic").get(random.nextInt(2))
                        + "&family="
                        + List.of("all", "staircase", "hertzsprung").get(random.nextInt(3));
                times.add(Timing.seconds(() -> Timing.require(http.get(page), 200)));
            }
        });
        return times;
    }
}
