package staircase.web.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.export.Format;
import staircase.export.Output;
import staircase.export.Table;
import staircase.web.http.Json;
import staircase.web.http.JsonObject;
import staircase.web.request.Address;
import staircase.web.request.Choices;
import staircase.web.request.Input;
import staircase.web.request.Parameter;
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
        return Json.reply(withWriting(result)
                .map(fields -> new JsonObject(
                                input.address().without(Parameter.FORMAT).fields())
                        .andIfAny(
                                "ignored",
                                input.typos().stream().map(Typo::typed).toList())
                        .and(fields)));
    }

    static Reply table(Input input, Format format, Address page, String fileName, Plan<Table> table) {
        return download(format, fileName, table.map(result -> out -> format.print(result, input.origin() + page, out)));
    }

    static Reply download(Format format, String fileName, Plan<Consumer<Output>> body) {
        return Reply.of(format.mediaType(), withWriting(body))
                .with("Content-Disposition", "attachment; filename=\"" + fileName + "." + format.extension() + "\"");
    }

    /** "sequence-k5-n8-cyclic-hertzsprung", from clean values only. */
    static String fileName(Address address) {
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
