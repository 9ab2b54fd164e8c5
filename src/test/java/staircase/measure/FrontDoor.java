package staircase.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import staircase.Http;
import staircase.RunningJar;

/** The rate of small calculator pages about words that the server has not seen before, for each built checkout that is named. See docs/performance.md. */
final class FrontDoor {
    /** The rate rises for as long as the compiler is at work, so each round is printed. */
    private static final int ROUNDS = 20;

    private static final int SECONDS = 10;

    private FrontDoor() {}

    /** The jars take turns, so that a drift in the machine's speed falls on all alike. */
    public static void main(String[] paths) throws IOException, InterruptedException {
        List<RunningJar> jars = new ArrayList<>();
        try {
            for (String path : paths) {
                jars.add(RunningJar.start(Path.of(path), RunningJar.THIS_JDK, Map.of()));
            }
            System.out.println("Pages a second in each round: " + String.join(", ", paths));
            for (int round = 1; round <= ROUNDS; round++) {
                List<Integer> rates = new ArrayList<>();
                for (RunningJar jar : jars) {
                    rates.add(visit(jar.http(), round, new AtomicLong(1 + 20_000L * (round - 1))) / SECONDS);
                }
                System.out.println(round + ": " + rates);
            }
        } finally {
            for (RunningJar jar : jars) {
                jar.close();
            }
        }
    }

    private static int visit(Http http, int round, AtomicLong unseen) {
        AtomicInteger pages = new AtomicInteger();
        long end = System.nanoTime() + SECONDS * 1_000_000_000L;
        Timing.together(4, visitor -> {
            Random random = new Random(100L * round + visitor);
            while (System.nanoTime() < end) {
                // The binary digits of a number that never comes again are the differences that are close.
                long number = unseen.getAndIncrement();
                String rule = BitSet.valueOf(new long[] {number}).stream()
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(","));
                String page = "/?k=" + random.nextInt(3, 11) + "&n=" + random.nextInt(4, 21) + "&rule=diff:" + rule
                        + "&shape=" + List.of("linear", "cyclic").get(random.nextInt(2)) + "&family="
                        + List.of("all", "staircase", "hertzsprung").get(random.nextInt(3));
                Timing.require(http.get(page), 200);
                pages.incrementAndGet();
            }
        });
        return pages.get();
    }
}
