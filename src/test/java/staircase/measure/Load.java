package staircase.measure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import staircase.Http;
import staircase.RunningJar;
import staircase.words.Family;
import staircase.words.Shape;

/** The jar under load on loopback: a burst of the largest requests, a class, and a mixed run. See docs/performance.md. */
final class Load {
    private static final int BURST = 16;
    private static final int VISITORS = 8;

    private final RunningJar jar;
    private final Http http;
    private final List<String> faults = Collections.synchronizedList(new ArrayList<>());

    /** From 5 KB to just under the 8 MB that an upload may have. */
    private final List<byte[]> bFiles;

    private int smallPages;

    private Load(RunningJar jar) {
        this.jar = jar;
        this.http = jar.http();
        this.bFiles = IntStream.of(100, 1000, 4350)
                .mapToObj(n -> http.get("/api/v1/sequence?k=10&family=hertzsprung&format=bfile&n=" + n)
                        .bytes())
                .toList();
    }

    /** The argument is the minutes of the mixed run, 5 by default. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (RunningJar jar = RunningJar.start(Map.of())) {
            Load load = new Load(jar);
            List<String> largest = LimitSurvey.KINDS.stream()
                    .map(kind -> LimitSurvey.largest(jar.http(), kind))
                    .toList();
            load.burst(
                    "of different kinds",
                    IntStream.range(0, BURST)
                            .mapToObj(i -> largest.get(i * largest.size() / BURST))
                            .toList());
            load.burst(
                    "that need the most memory",
                    IntStream.range(0, BURST)
                            .mapToObj(i -> LimitSurvey.largest(
                                    jar.http(),
                                    "/api/v1/" + (i % 2 == 0 ? "sequence" : "term") + "?n=*&family=hertzsprung&k="
                                            + (8 + i / 2)))
                            .toList());
            load.classOfThirty();
            load.uploads();
            load.mixed(args.length == 0 ? 5 : Integer.parseInt(args[0]), largest);
            long peak = jar.megabytes("VmHWM");
            System.out.println("Peak resident memory: " + peak + " MB");
            load.expect(peak < 512, "resident memory reached " + peak + " MB");
            load.expect(!jar.log().contains("ERROR"), "the log has errors");
            if (!load.faults.isEmpty()) {
                throw new IllegalStateException(String.join("\n", load.faults));
            }
        }
    }

    private void expect(boolean condition, String otherwise) {
        if (!condition) {
            faults.add(otherwise);
        }
    }

    private static long checksum(Http.Reply reply) {
        CRC32 sum = new CRC32();
        sum.update(reply.bytes());
        return sum.getValue();
    }

    /** Each answer is compared with the same request alone. The htmx header leaves API replies as they are but misses the cache. */
    private void burst(String name, List<String> addresses) {
        Map<String, Long> answered = new ConcurrentHashMap<>();
        AtomicInteger running = new AtomicInteger(BURST);
        List<Double> small = new ArrayList<>();
        Timing.together(BURST + 1, i -> {
            if (i < BURST) {
                try {
                    Http.Reply reply = http.get(addresses.get(i));
                    expect(
                            reply.status() == 200
                                    || (reply.status() == 503
                                            && !reply.header("Retry-After").isEmpty()),
                            reply.status() + " for " + addresses.get(i));
                    if (reply.status() == 200) {
                        answered.put(addresses.get(i), checksum(reply));
                    }
                } finally {
                    running.decrementAndGet();
                }
            }
            while (i == BURST && running.get() > 0) {
                small.add(smallPage());
            }
        });
        answered.forEach((address, sum) -> expect(
                checksum(http.get(address, "HX-Request", "" + address.startsWith("/api"))) == sum,
                "another answer alone for " + address));
        System.out.printf(
                Locale.ROOT,
                "%d largest requests %s: %d answered, the rest 503. Meanwhile %d small uncached pages: median %.0f ms, slowest %.0f ms%n",
                BURST,
                name,
                answered.size(),
                small.size(),
                1000 * Timing.percentile(small, 50),
                1000 * Timing.percentile(small, 100));
    }

    /** The seconds that a small page takes. Its address is new each time, so that it is not in the cache. */
    private double smallPage() {
        String page = "/?family=hertzsprung&n=9&k=" + (3 + smallPages % 9) + "&page=" + ++smallPages;
        double seconds = Timing.seconds(() -> Timing.require(http.get(page), 200));
        expect(seconds < 1, "a small page took " + seconds + " s");
        return seconds;
    }

    private void classOfThirty() {
        double seconds = Timing.seconds(() -> Timing.together(
                30,
                i -> expect(
                        http.get("/?k=" + (10 + i) + "&n=" + (100 + 10 * i)).status() == 200,
                        "a student was turned away")));
        System.out.printf(
                Locale.ROOT, "30 different pages at once, k = 10..39 and n = 100..390: all done in %.1f s%n", seconds);
    }

    private void uploads() {
        Map<Integer, Integer> statuses = Collections.synchronizedMap(new TreeMap<>());
        byte[] file = bFiles.get(bFiles.size() - 1);
        double seconds = Timing.seconds(() -> Timing.together(BURST, i -> {
            Http.Reply reply = http.post("/api/v1/check?k=10&family=hertzsprung", "text/plain", file);
            statuses.merge(reply.status(), 1, Integer::sum);
            expect(
                    reply.status() == 503
                            || reply.json().path("verdict").asText().equals("agrees"),
                    "a true b-file got " + reply.status() + " and no agreement");
        }));
        System.out.printf(
                Locale.ROOT,
                "%d uploads of %.1f MB at once: replies by status %s in %.1f s%n",
                BURST,
                file.length / 1e6,
                statuses,
                seconds);
    }

    private void mixed(int minutes, List<String> largest) throws IOException {
        Map<Integer, Integer> statuses = Collections.synchronizedMap(new TreeMap<>());
        for (int minute = 1; minute <= minutes; minute++) {
            long end = System.nanoTime() + Duration.ofMinutes(1).toNanos();
            int seed = VISITORS * minute;
            List<Double> small = new ArrayList<>();
            Timing.together(VISITORS + 1, visitor -> {
                Random random = new Random(seed + (long) visitor);
                while (System.nanoTime() < end) {
                    if (visitor < VISITORS) {
                        statuses.merge(visit(random, largest).status(), 1, Integer::sum);
                    } else {
                        small.add(smallPage());
                        LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
                    }
                }
            });
            System.out.printf(
                    Locale.ROOT,
                    "Minute %d: resident %d MB, live heap %d MB, small pages: median %.0f ms, slowest %.0f ms; replies by status %s%n",
                    minute,
                    jar.megabytes("VmRSS"),
                    liveHeap(),
                    1000 * Timing.percentile(small, 50),
                    1000 * Timing.percentile(small, 100),
                    statuses);
        }
        expect(Set.of(200, 400, 422, 503).containsAll(statuses.keySet()), "unexpected statuses");
    }

    /** Of a hundred requests, one is at a limit and one is an upload. */
    private Http.Reply visit(Random random, List<String> largest) {
        int kind = random.nextInt(100);
        if (kind == 0) {
            String route = List.of("/check", "/api/v1/check", "/identify", "/api/v1/identify")
                    .get(random.nextInt(4));
            return http.post(
                    route + "?k=10&family=hertzsprung", "text/plain", bFiles.get(random.nextInt(bFiles.size())));
        }
        String address = kind == 1 ? largest.get(random.nextInt(largest.size())) : everyday(random);
        return http.get(address, "Accept-Encoding", random.nextBoolean() ? "gzip" : "identity");
    }

    /** After a full collection, by the JDK's jcmd. */
    private long liveHeap() throws IOException {
        Process jcmd = new ProcessBuilder(
                        RunningJar.THIS_JDK.resolve("bin/jcmd").toString(),
                        "" + jar.process().pid(),
                        "GC.class_histogram")
                .start();
        Matcher total = Pattern.compile("Total +\\d+ +(\\d+)")
                .matcher(new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        return total.find() ? Long.parseLong(total.group(1)) >> 20 : -1;
    }

    private static String everyday(Random random) {
        List<String> routes = List.of(
                "/?",
                "/?",
                "/?",
                "/words?",
                "/array?",
                "/kings?",
                "/identities/q7?",
                "/check?claim=1,2,3&",
                "/check?claim=a(n)%3D2a(n-1)%2B" + random.nextInt(100) + "%5En&",
                "/check?claim=a(n)%3DSum_%7Bj%3D0..n%7Dbinomial(n,j)*" + random.nextInt(9) + "%5Ej&",
                "/identify?q=3,7,17,41," + random.nextInt(200) + "&",
                "/arrangements?each=" + random.nextInt(1, 6) + "&",
                "/api/v1/arrangements?",
                "/api/v1/sequence?format=note&",
                "/api/v1/sequence?format=oeis&",
                "/api/v1/polynomial?",
                "/api/v1/check?claim=a(1)%3Dk&",
                "/word?w=" + random.nextInt(1_000_000) + "&",
                "/api/v1/distribution?",
                "/api/v1/sequence?format=bfile&",
                "/api/v1/formula?",
                "/api/v1/sample?",
                "/api/v1/term?mod=97&");
        List<String> rules = List.of("d=", "d=", "rule=diff:1,", "rule=step:-1,", "rule=ring:", "rule=sum:5..1");
        List<String> layouts = List.of(
                "",
                "",
                "",
                "",
                "height=2&",
                "height=3&neighbours=king&",
                "reach=3&",
                "avoid=1%3F1&",
                "run=2&",
                "contain=12,21&");
        String route = routes.get(random.nextInt(routes.size()));
        return route + layouts.get(random.nextInt(layouts.size()))
                + (route.startsWith("/api/v1/check") ? "k=2.." : "k=")
                + random.nextInt(25) + "&n=" + random.nextInt(random.nextBoolean() ? 15 : 200)
                + "&" + rules.get(random.nextInt(rules.size())) + random.nextInt(3) + "&m=" + random.nextInt(3)
                + "&shape=" + List.of(Shape.values()).get(random.nextInt(Shape.values().length))
                + "&family=" + List.of(Family.values()).get(random.nextInt(Family.values().length));
    }
}
