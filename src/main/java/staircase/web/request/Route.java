package staircase.web.request;

import java.util.Map;
import java.util.Optional;
import staircase.work.Internal;

/** What answers at one path. */
@Internal
public interface Route {
    /** Reads the request and plans the reply, without doing any of the work. Throws {@link BadInput}. */
    Reply plan(Input input);

    /** The values that stand in for absent parameters here, besides each parameter's own default. */
    default Map<Parameter, String> defaults() {
        return Map.of();
    }

    /** The parameter whose text may come as the body of a POST, if any. */
    default Optional<Parameter> postedText() {
        return Optional.empty();
    }

    /** The query that stands in for an address with none. */
    default String firstVisit() {
        return "";
    }

    /** This route's own reply to a request that cannot be served. Without one, the problem is sent as JSON. */
    default Optional<Reply> explain(Problem problem, Input input) {
        return Optional.empty();
    }
}
