package staircase.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import staircase.Http;
import staircase.RunningJar;

/** Finds the largest request of many kinds, and times each alone: the check on the cost estimates. */
final class LimitSurvey {
    /** The * is the size that is pushed to its limit. */
    static final List<String> KINDS = """
            distribution?k=10&n=*
            distribution?k=2&n=*
            distribution?k=1&n=*
            distribution?k=100&n=*&shape=cyclic&d=3
            distribution?k=1000000000&n=*
            distribution?k=1000000000&n=*&shape=cyclic&d=10
            distribution?k=1000000000&n=20&shape=cyclic&d=*
            distribution?k=30&n=*&shape=bracelet
            triangle?k=10&n=*
            triangle?k=1000000000&n=*&shape=bracelet&format=csv
            triangle?k=2&n=*&format=latex
            sequence?k=10&n=*&family=hertzsprung
            sequence?k=1&n=*
            sequence?k=1&n=*&shape=necklace&format=bfile
            sequence?k=100&n=*&family=hertzsprung&shape=cyclic
            sequence?k=1000&n=*&family=hertzsprung
            sequence?k=1000&n=*&family=hertzsprung&shape=cyclic&d=10
            sequence?k=1000000000&n=*&family=staircase&shape=cyclic
            sequence?k=10&n=*&family=close&m=12&shape=bracelet
            sequence?k=10&n=*&family=jumps&m=300&shape=necklace
            term?k=10&n=*&family=hertzsprung
            term?k=40&n=*&family=hertzsprung&shape=cyclic
            term?k=200&n=*&family=staircase
            term?k=6&n=*&family=close&m=6&shape=bracelet
            term?k=*&n=1000000000000000000&family=hertzsprung&shape=cyclic&mod=999999999999999999
            term?k=*&n=6983776800&family=hertzsprung&shape=necklace&mod=999999999999999999
            term?k=5&n=1000000000000000000&family=close&m=*&mod=999999999999999999
            formula?k=*&family=hertzsprung
            formula?k=*&family=staircase&shape=cyclic
            formula?k=*&family=hertzsprung&shape=cyclic&d=20
            formula?k=*&family=hertzsprung&shape=cyclic&d=0
            formula?k=*
            formula?k=*&shape=cyclic&d=3&format=python
            formula?k=5&family=close&m=*&shape=cyclic
            formula?k=2&family=jumps&m=*
            formula?k=*&family=jumps&m=3&format=oeis
            array?k=*&n=100&family=hertzsprung&shape=cyclic
            array?k=*&n=3&family=staircase&shape=bracelet
            array?k=20&n=*&family=close&m=2
            polynomial?n=*&family=hertzsprung&shape=cyclic
            polynomial?n=6&family=staircase&shape=necklace&d=*
            polynomial?n=*&shape=bracelet
            words?k=10&n=*&family=hertzsprung
            words?k=*&n=20&family=close&m=5&shape=cyclic
            sample?k=10&n=*&family=jumps&m=20&shape=cyclic&limit=1000
            sample?k=1000000000&n=*&limit=100
            words?k=*&n=6&shape=bracelet
            check?k=*&family=hertzsprung&claim=a(n)%3Da(n-1000)
            check?k=*&family=hertzsprung&shape=cyclic&claim=(1%2Bx)%5E200/(3-x)%5E200+for+n%3E100
            identities?k=*
            kings?n=*
            distribution?k=10&n=*&rule=diff:1&first=0&starts=1..9&ends=0
            distribution?k=200&n=*&rule=step:-1,2,5&shape=lyndon
            sequence?k=1000&n=*&rule=sum:2..1001&family=staircase&shape=cyclic
            sequence?k=*&n=1000&rule=ring:1,3&family=hertzsprung&shape=bracelet
            term?k=*&n=1000&d=2499&family=hertzsprung&mod=1000000007
            term?k=100000&n=*&d=0&family=hertzsprung
            formula?k=*&rule=sum:2..201,300..&family=staircase
            formula?k=*&rule=step:-2,1,3&family=hertzsprung&starts=1&ends=2
            formula?k=*&rule=diff:1,3&shape=cyclic
            words?k=10&n=20&shape=lyndon&family=hertzsprung&offset=*
            sample?k=10&n=*&shape=bracelet&rule=ring:0..1&family=staircase
            arrangements?n=*&d=2&shape=cyclic
            arrangements?n=5&each=*&shape=necklace
            arrangements?n=26&each=*&d=0
            arrangements?n=*&shape=cyclic
            distribution?k=1000&n=*&run=3
            sequence?k=1000&n=*&run=1000
            formula?k=1000&run=*&total=true
            sequence?k=4&n=*&contain=1%3F%3F%3F2,343&shape=cyclic
            sequence?k=10&n=*&family=hertzsprung&format=note
            polynomial?n=*&d=2
            check?k=3..*&family=hertzsprung&claim=a(n)%3Da(n-1)
            distribution?k=10&n=*&family=staircase&by=rises
            distribution?k=6&n=*&family=staircase&by=sum
            term?k=4&n=*&by=peaks&having=3..9&shape=cyclic
            /?k=*&n=9&family=staircase&d=2&part=formulas
            /?k=9&n=*&family=hertzsprung&part=every-k
            /arrangements?n=*
            /?k=*&n=100&rule=step:1,-2&family=staircase&starts=1
            /?k=10&n=*
            /?k=10&n=*&family=hertzsprung
            /?k=*&n=500&family=hertzsprung&shape=cyclic&d=2
            /array?k=24&n=24&family=close&shape=bracelet&m=3&d=*
            /words?k=10&n=*&family=staircase&seed=1
            /kings?n=*
            /identities/q18?k=*
            /identities/composition?k=20&m=*
            /paper?k=*
            """.lines()
            .map(kind -> kind.startsWith("/") ? kind : "/api/v1/" + kind)
            .toList();

    private LimitSurvey() {}

    /** The largest request of a kind that the server takes, found without computing: "If-None-Match: *" stops at 304. */
    static String largest(Http http, String kind) {
        long low = 1;
        long high = 1_000_000_000_000_000_001L;
        while (high - low > 1) {
            long middle = high / 4 > low ? (long) Math.sqrt((double) low * high) : (low + high) / 2;
            if (http.get(kind.replace("*", "" + middle), "If-None-Match", "*").status() == 304) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return kind.replace("*", "" + low);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        try (RunningJar jar = RunningJar.start(Map.of("CACHE_MB", "0"))) {
            List<Double> refusals = new ArrayList<>();
            boolean allServed = true;
            for (String kind : KINDS.stream()
                    .filter(kind -> args.length == 0
                            || Pattern.compile(args[0]).matcher(kind).find())
                    .toList()) {
                String address = largest(jar.http(), kind);
                AtomicReference<Http.Reply> reply = new AtomicReference<>();
                double seconds = Timing.seconds(() -> reply.set(
                        jar.http().get(address, "Accept-Encoding", address.startsWith("/api") ? "gzip" : "identity")));
                double refusal = Timing.seconds(() -> jar.http().get(kind.replace("*", "1e19")));
                refusals.add(refusal);
                allServed &= reply.get().status() == 200 && seconds < 10;
                System.out.printf(
                        Locale.ROOT,
                        "%d %5.2f s %7.2f MB  refusal %3.0f ms  %s%n",
                        reply.get().status(),
                        seconds,
                        reply.get().bytes().length / 1e6,
                        1000 * refusal,
                        address);
            }
            System.out.printf(
                    Locale.ROOT,
                    "Slowest refusal %.0f ms; peak resident memory %d MB%n",
                    1000 * Timing.percentile(refusals, 100),
                    jar.megabytes("VmHWM"));
            if (!allServed) {
                throw new IllegalStateException("A request within the limit failed or took over 10 s.\n"
                        + jar.log()
                                .lines()
                                .filter(line -> !line.contains(" INFO "))
                                .limit(30)
                                .collect(Collectors.joining("\n")));
            }
        }
    }
}
