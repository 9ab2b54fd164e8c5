package staircase.web.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import staircase.export.Format;
import staircase.export.Output;
import staircase.web.http.Json;
import staircase.web.http.JsonObject;
import staircase.web.http.Release;
import staircase.web.request.Choices;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.work.Plan;
import staircase.work.Unit;

/** The API's replies: JSON that repeats the parameters, or a named download that carries the link to its page. */
public final class ApiReplies {
    private ApiReplies() {}

    /** The format that the request asks for, or nothing for JSON. */
    static Optional<Format> chosen(Request request) {
        String key = request.get(Parameter.FORMAT);
        return Arrays.stream(Format.values())
                .filter(format -> Choices.key(format).equals(key))
                .findFirst();
    }

    /** Adds printing, compressing and spooling, judged by memory. A page adds it too if it fetches digits from the API. */
    public static <T> Plan<T> withWriting(Plan<T> plan) {
        return plan.plus(
                Unit.TASK.times(100).plus(Unit.BYTE_SENT.times(plan.cost().bytes())));
    }

    static Reply json(Request request, Plan<JsonObject> result) {
        return Json.reply(withWriting(result).map(fields -> echo(request).and(fields)));
    }

    private static JsonObject echo(Request request) {
        return fields(request.repeated().without(Parameter.FORMAT))
                .andIfAny("ignored", request.ignored().names());
    }

    /** Each parameter with its value. */
    static JsonObject fields(Question question) {
        return question.parameters().stream()
                .map(parameter -> field(
                        parameter.key(), parameter, question.text(parameter).orElseThrow()))
                .reduce(JsonObject.EMPTY, JsonObject::and);
    }

    /** A parameter's value: a number as such, and anything else as it is written. */
    static JsonObject field(String name, Parameter<?> parameter, String text) {
        boolean number = parameter.syntax().range().isPresent() && !text.contains("..");
        return text.isEmpty() ? JsonObject.EMPTY : JsonObject.of(name, number ? Long.valueOf(text) : text);
    }

    /** A file that is named after the request, or as the OEIS names those of an entry. */
    static <T> Reply download(Request request, Format format, Plan<T> result, BiConsumer<T, Output> printer) {
        String name = request.question()
                .find(Parameter.ENTRY)
                .filter(number -> format == Format.BFILE)
                .map(number -> number.replace('A', 'b'))
                .orElseGet(() -> fileName(request.question()));
        return Reply.of(format.mediaType(), withWriting(result).map(found -> out -> printer.accept(found, out)))
                .with("Content-Disposition", "attachment; filename=\"" + name + format.ending() + "\"");
    }

    /** "sequence-k5-n8-cyclic-hertzsprung". */
    private static String fileName(Question question) {
        String path = question.path();
        return question.without(Parameter.FORMAT).withoutDefaults().parameters().stream()
                .map(parameter ->
                        "-" + inFileName(parameter, question.text(parameter).orElseThrow()))
                .collect(Collectors.joining(
                        "", path.substring(path.lastIndexOf('/') + 1).replace("check", "proof"), ""));
    }

    /** A choice speaks for itself. A value that a name cannot hold is told from others by its hash. */
    private static String inFileName(Parameter<?> parameter, String value) {
        if (!parameter.syntax().choices().isEmpty() || parameter.equals(Parameter.ENTRY)) {
            return value.equals("true") ? parameter.key() : value;
        }
        String text = value.replace("..", "to").replace(',', '_').replace(":", "");
        return parameter.key()
                + (text.matches("\\w{1,30}") ? text : Release.digest(value).substring(0, 8));
    }
}
