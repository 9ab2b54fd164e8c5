package staircase.web.api;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.export.Format;
import staircase.export.Output;
import staircase.web.http.Json;
import staircase.web.http.JsonObject;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Typo;
import staircase.work.Internal;
import staircase.work.Plan;
import staircase.work.Unit;

/** The API's replies: JSON that repeats the parameters, or a named download that carries the link to its page. */
@Internal
public final class ApiReplies {
    private ApiReplies() {}

    /** The format that the request asks for, or nothing for JSON. */
    static Optional<Format> chosen(Input input, List<Format> offered) {
        String key = input.choice(Parameter.FORMAT, keys(offered));
        return offered.stream()
                .filter(format -> Choices.key(format).equals(key))
                .findFirst();
    }

    public static List<String> keys(List<Format> offered) {
        return Stream.concat(Stream.of("json"), Choices.keys(offered).stream()).toList();
    }

    /** Adds printing, compressing and spooling, judged by memory. A page adds it too if it fetches digits from the API. */
    public static <T> Plan<T> withWriting(Plan<T> plan) {
        return plan.plus(
                Unit.TASK.times(100).plus(Unit.BYTE_SENT.times(plan.cost().bytes())));
    }

    static Reply json(Input input, Plan<JsonObject> result) {
        return Json.reply(withWriting(result).map(fields -> echo(input).and(fields)));
    }

    private static JsonObject echo(Input input) {
        List<String> ignored = input.typos().stream().map(Typo::typed).toList();
        return new JsonObject(input.address().without(Parameter.FORMAT).fields()).andIfAny("ignored", ignored);
    }

    /** A file that is named after the request. */
    static <T> Reply download(Input input, Format format, Plan<T> result, BiConsumer<T, Output> printer) {
        return download(format, fileName(input.address()), result, printer);
    }

    static <T> Reply download(Format format, String fileName, Plan<T> result, BiConsumer<T, Output> printer) {
        return Reply.of(format.mediaType(), withWriting(result).map(found -> out -> printer.accept(found, out)))
                .with("Content-Disposition", "attachment; filename=\"" + fileName + "." + format.extension() + "\"");
    }

    /** "sequence-k5-n8-cyclic-hertzsprung", from clean values only. */
    private static String fileName(Question address) {
        String path = address.path();
        return address.without(Parameter.FORMAT).values().entrySet().stream()
                .filter(entry ->
                        !entry.getValue().toString().equals(entry.getKey().fallback()))
                .map(entry -> "-" + inFileName(entry.getKey(), entry.getValue().toString()))
                .collect(Collectors.joining("", path.substring(path.lastIndexOf('/') + 1), ""));
    }

    private static String inFileName(Parameter parameter, String value) {
        boolean named = parameter.isNumber() || parameter == Parameter.STARTS || parameter == Parameter.ENDS;
        String text = (named ? parameter.key() : "")
                + value.replace("..", "to").replace("-", "m").replace(":", "").replace(',', '_');
        return text.substring(0, Math.min(30, text.length()));
    }
}
