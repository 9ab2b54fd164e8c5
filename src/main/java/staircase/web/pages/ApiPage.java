package staircase.web.pages;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import staircase.web.api.Endpoint;
import staircase.web.api.Endpoints;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Request;
import staircase.work.Plan;

/** The API's reference, at /api. */
public final class ApiPage extends Page {
    record Model(List<Endpoint> endpoints, List<Parameter<?>> parameters, String openApi) {}

    public ApiPage() {
        super("api");
    }

    @Override
    Plan<View> view(Request request) {
        Set<Parameter<?>> offered = Endpoints.ALL.stream()
                .flatMap(endpoint -> endpoint.listed().stream())
                .collect(Collectors.toSet());
        List<Parameter<?>> used =
                Parameter.ALL.stream().filter(offered::contains).toList();
        Model model = new Model(Endpoints.ALL, used, Links.OPEN_API);
        return Plan.free(
                () -> new View("API", "Exact counts, formulas and words as JSON, by permanent addresses.", model));
    }
}
