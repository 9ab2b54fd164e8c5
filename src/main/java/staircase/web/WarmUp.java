package staircase.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import staircase.web.pages.CalculatorPage;
import staircase.web.request.Links;
import staircase.web.request.Received;
import staircase.web.request.Request;
import staircase.web.request.Route;

/**
 * Answers some requests for nobody after a start, so that a visitor finds the templates parsed, the tables read and the
 * inner loops compiled. The answers are thrown away.
 */
public final class WarmUp {
    static final List<String> PAGES = List.of(
            "/?k=4&n=6&shape=cyclic&family=hertzsprung",
            "/?k=6&n=7&family=staircase&part=formulas",
            "/?k=3&n=7&avoid=11&part=method",
            "/words?k=4&n=3&family=hertzsprung",
            "/word?w=1231",
            "/array?k=4&n=5&family=hertzsprung",
            "/arrangements?n=6",
            "/kings?n=6",
            "/check?k=4&family=staircase&claim=a(n)%3D3a(n-1)-a(n-2)",
            "/paper?k=3");

    /** Each is just large enough for its inner loops: transforms, remainders, recurrences and printing. */
    static final List<String> COUNTS = List.of(
            Links.API + "distribution?k=30&n=400",
            Links.API + "distribution?k=500&n=200&shape=cyclic",
            Links.API + "sequence?k=7&n=2500&family=hertzsprung",
            Links.API + "term?k=7&n=150000&family=hertzsprung");

    static final String SEARCH = "/identify?q=7,30,130,562";
    private static final int ROUNDS = 6;

    private static final Duration QUIET = Duration.ofMillis(500);

    private WarmUp() {}

    /** Meant to run while the server starts. */
    public static void frontPage() {
        Route calculator = new CalculatorPage();
        inBackground(() -> answer("/", calculator));
    }

    /** Each request waits for a moment in which the server has no visitor. */
    public static void otherRoutes(Server server) {
        List<String> addresses = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            addresses.addAll(PAGES);
            addresses.addAll(COUNTS);
        }
        addresses.add(PAGES.size() + COUNTS.size(), SEARCH);
        inBackground(() -> {
            awaitQuiet(server);
            Map<String, Route> routes = Routes.all();
            for (String address : addresses) {
                awaitQuiet(server);
                answer(
                        address,
                        Objects.requireNonNull(routes.get(Received.of(address).path())));
            }
        });
    }

    private static void awaitQuiet(Server server) {
        while (!server.isQuietFor(QUIET)) {
            LockSupport.parkNanos(QUIET.toNanos() / 5);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void answer(String address, Route route) {
        route.plan(Request.read(route, Received.of(address))).bytes();
    }
}
