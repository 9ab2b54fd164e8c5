package staircase.web.request;

import java.util.List;
import java.util.Optional;

/** What answers at one path. */
public interface Route {
    /**
     * Prepares the reply and estimates its cost, without computing it. This may read a paste or build an automaton, so it
     * runs in a queue like any other work. Throws {@link BadInput}.
     */
    Reply plan(Request request);

    /** All that it reads, with its own defaults. Any other parameter is ignored, and the reply says so. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** The question with these given values: with the defaults, and without what plays no part. It must be quick. */
    default Question complete(Question given) {
        return TypedWords.completed(given, parameters());
    }

    default boolean hasForm() {
        return false;
    }

    /** The parameter whose text may come as the body of a POST, if any. */
    default Optional<Parameter<?>> postedText() {
        return parameters().stream().filter(Parameter::isLongText).findFirst();
    }

    /** The query that stands in for an address with none. */
    default String firstVisit() {
        return "";
    }

    /** This route's own reply to a request that cannot be served. Without one, the problem is sent as JSON. */
    default Optional<Reply> explain(Problem problem, Received received) {
        return Optional.empty();
    }
}
