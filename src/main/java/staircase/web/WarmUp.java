package staircase.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import staircase.web.request.Links;
import staircase.web.request.Received;
import staircase.web.request.Request;
import staircase.web.request.Route;

/**
 * Answers a few requests to nobody, while the server starts. A visitor's first request then finds the templates
 * parsed and the classes loaded, which otherwise takes longer than its own work.
 */
final class WarmUp {
    private static final List<String> ADDRESSES =
            List.of("/identify?q=A126360", "/?family=staircase", Links.API + "identify?q=7,30,130,562");

    private WarmUp() {}

    static void begin(Map<String, Route> routes) {
        Thread thread = new Thread(() -> ADDRESSES.forEach(address -> answer(address, routes)), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void answer(String address, Map<String, Route> routes) {
        Received received = Received.of(address);
        Route route = Objects.requireNonNull(routes.get(received.path()));
        route.plan(Request.read(route, received)).bytes();
    }
}
