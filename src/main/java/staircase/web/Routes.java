package staircase.web;

import java.util.LinkedHashMap;
import java.util.Map;
import staircase.paper.Identity;
import staircase.web.api.Endpoints;
import staircase.web.api.OpenApi;
import staircase.web.http.Json;
import staircase.web.pages.ApiPage;
import staircase.web.pages.ArrangementsPage;
import staircase.web.pages.ArrayPage;
import staircase.web.pages.CalculatorPage;
import staircase.web.pages.CheckPage;
import staircase.web.pages.IdentifyPage;
import staircase.web.pages.IdentitiesPage;
import staircase.web.pages.IdentityPage;
import staircase.web.pages.KingsPage;
import staircase.web.pages.NotFoundPage;
import staircase.web.pages.PaperPage;
import staircase.web.pages.WordPage;
import staircase.web.pages.WordsPage;
import staircase.web.request.Links;
import staircase.web.request.Reply;
import staircase.web.request.Route;
import staircase.work.Plan;
import staircase.work.Resources;

/** Every path but the health checks and the static files. */
final class Routes {
    private Routes() {}

    static Map<String, Route> all() {
        Map<String, Route> routes = new LinkedHashMap<>();
        routes.put("/", new CalculatorPage());
        routes.put("/array", new ArrayPage());
        routes.put("/words", new WordsPage());
        routes.put("/word", new WordPage());
        routes.put("/check", new CheckPage());
        routes.put("/identify", new IdentifyPage());
        routes.put("/kings", new KingsPage());
        routes.put(Links.ARRANGEMENTS, new ArrangementsPage());
        routes.put("/paper", new PaperPage());
        routes.put("/identities", new IdentitiesPage());
        Identity.ALL.forEach(identity -> routes.put("/identities/" + identity.id(), new IdentityPage(identity)));
        routes.put("/api", new ApiPage());
        Endpoints.ALL.forEach(endpoint -> routes.put(endpoint.path(), endpoint));
        routes.put(Links.OPEN_API, request -> Json.reply(Plan.free(OpenApi::document)));

        routes.put("/api/*", new NotFoundPage());
        routes.put("/robots.txt", file("text/plain", "static/robots.txt"));
        routes.put("/favicon.ico", file("image/svg+xml", "static/favicon.svg"));
        return routes;
    }

    /** For a file that crawlers and browsers look for at a fixed address. */
    private static Route file(String mediaType, String resource) {
        return request -> Reply.of(mediaType, Plan.free(() -> out -> out.bytes(Resources.bytes(resource))));
    }
}
