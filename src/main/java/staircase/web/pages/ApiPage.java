package staircase.web.pages;

import java.util.List;
import java.util.stream.Stream;
import staircase.web.api.Endpoints;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.work.Internal;
import staircase.work.Plan;

/** The API's reference, at /api. */
@Internal
public final class ApiPage extends Page {
    record Model(List<Endpoints.Endpoint> endpoints, List<Parameter> parameters, String openApi) {}

    public ApiPage() {
        super("api");
    }

    @Override
    Plan<View> view(Input input) {
        List<Parameter> used = Stream.concat(
                        Endpoints.ALL.stream().flatMap(Endpoints.Endpoint::parameters), Stream.of(Parameter.FORMAT))
                .distinct()
                .sorted()
                .toList();
        Model model = new Model(Endpoints.ALL, used, Links.OPEN_API);
        return Plan.free(
                () -> new View("API", "Exact counts, formulas and words as JSON, by permanent addresses.", model));
    }
}
