package staircase.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Query;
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
        String[] parts = address.split("\\?", 2);
        Route route = Objects.requireNonNull(routes.get(parts[0]));
        Input.Source source = new Input.Source(parts[0], "", false, route.defaults());
        route.plan(new Input(source, Query.parse(parts[1]))).bytes();
    }
}
