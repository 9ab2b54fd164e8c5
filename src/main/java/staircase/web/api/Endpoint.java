package staircase.web.api;

import java.util.List;
import java.util.stream.Stream;
import staircase.export.Format;
import staircase.web.request.CheckRequest;
import staircase.web.request.Choices;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.Route;

/** One route of the API, described once for the router, the reference page and the OpenAPI document. */
public record Endpoint(
        String name,
        String summary,
        List<Parameter<?>> required,
        List<Parameter<?>> optional,
        List<Format> formats,
        String example,
        Route handler,
        List<Field> fields)
        implements Route {
    /** A field of a reply: its JSON type, with [] for each level of array, | between two types, and ? if it can be absent or null. */
    record Field(String name, String type, String meaning) {}

    public String path() {
        return Links.API + name;
    }

    public List<String> formatKeys() {
        return Stream.concat(Stream.of("json"), Choices.keys(formats).stream()).toList();
    }

    @Override
    public List<Parameter<?>> parameters() {
        Parameter<String> format = Parameter.FORMAT.among(formatKeys()).optional("json");
        return Parameter.with(
                Stream.<Parameter<?>>concat(required.stream().map(Parameter::required), optional.stream())
                        .toList(),
                format);
    }

    /** Those that the API's description offers. */
    public List<Parameter<?>> listed() {
        return parameters().stream().filter(Parameter::listed).toList();
    }

    /** An alphabet or a matrix may give k instead. */
    public boolean requires(Parameter<?> parameter) {
        return required.contains(parameter)
                && !(parameter.equals(Parameter.K) && optional.contains(Parameter.ALPHABET));
    }

    /** The value that means the same as leaving a parameter out; or empty. Beside a paste or an entry, no choice of words does. */
    public String defaultOf(Parameter<?> parameter) {
        return required.contains(Parameter.CLAIM) && Parameter.OF_TABLE.contains(parameter)
                ? ""
                : parameter.fallbackText();
    }

    @Override
    public Question complete(Question given) {
        return required.contains(Parameter.CLAIM) ? CheckRequest.withoutGuessing(given) : Route.super.complete(given);
    }

    @Override
    public Reply plan(Request request) {
        if (ApiReplies.chosen(request).isPresent()) {
            // A table by close pairs holds the counts of every family.
            boolean byClosePairs =
                    formats.contains(Format.CSV) && !request.question().has(Parameter.FAMILY);
            request.ignored().refuseInDownload(byClosePairs ? List.of(Parameter.FAMILY, Parameter.M) : List.of());
        }
        return handler.plan(request);
    }
}
