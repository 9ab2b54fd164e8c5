package staircase.web.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import staircase.paste.Paste;
import staircase.paste.model.PasteLimits;
import staircase.words.Engine;
import staircase.words.Words;
import staircase.words.automaton.Automata;

/**
 * A question, with all else that its reply may depend on.
 *
 * @param origin the scheme and host, for links that leave the site inside an export
 * @param prepared what planning has made so far; the nearby questions that are tried for a limit share it
 */
public record Request(
        Question question, Ignored ignored, String origin, boolean htmx, Optional<Posted> posted, Prepared prepared) {
    /** The automata and the pastes, by their text. One thread uses them at a time. */
    record Prepared(Automata automata, Map<String, Paste> pastes) {
        Prepared() {
            this(new Automata(), new HashMap<>());
        }
    }

    /** Reads the parameters, which is quick, and prepares nothing. Throws {@link BadInput}. */
    public static Request read(Route route, Received received) {
        Query sent = route.postedText().map(received::withFile).orElse(received.query());
        Query query = route.hasForm() ? FormFields.asParameters(sent, route.parameters()) : sent;
        Question question = route.complete(Question.read(received.path(), route.parameters(), query));
        Ignored ignored = Ignored.of(route, received.query(), question::has, received.htmx());
        return new Request(question, ignored, received.origin(), received.htmx(), received.posted(), new Prepared());
    }

    /** Requests with the same key get the same reply, unless they were posted. */
    public String key() {
        Function<Query, List<String>> exactly = query -> query.pairs().stream()
                .flatMap(pair -> Stream.of(pair.name(), pair.text()))
                .map(text -> text.length() + ":" + text)
                .toList();
        return List.of(origin + question.key(), exactly.apply(ignored.listed()), exactly.apply(ignored.waiting()), htmx)
                .toString();
    }

    /** Another question, which may use what has been prepared for this one. */
    Request asking(Question other) {
        return new Request(other, ignored, origin, htmx, posted, prepared);
    }

    /** The question that was answered in the end. The values that it does not share with this one were ignored. */
    public Request answering(Question answered) {
        Query replaced = question.parameters().stream()
                .filter(parameter -> !parameter.equals(Parameter.FORMAT))
                .filter(parameter -> !question.text(parameter).equals(answered.text(parameter)))
                .map(parameter ->
                        Query.of(parameter.key(), question.text(parameter).orElseThrow()))
                .reduce(Query.EMPTY, Query::and);
        return new Request(answered, ignored.and(replaced), origin, htmx, posted, prepared);
    }

    /** The same request, holding nothing. */
    public Request unprepared() {
        return new Request(question, ignored, origin, htmx, posted, new Prepared());
    }

    /** The same request with its pastes, for a try whose automata are dropped afterwards. */
    Request withNoAutomata() {
        return new Request(question, ignored, origin, htmx, posted, new Prepared(new Automata(), prepared.pastes));
    }

    public <T> T get(Parameter<T> parameter) {
        return question.get(parameter);
    }

    public Engine engine(Words words) {
        return new Engine(words, prepared.automata);
    }

    /** The parameter's text as a paste, about this entry unless it names its own. */
    Paste paste(Parameter<String> parameter, Optional<String> entry) {
        if (get(parameter).contains("\0")) {
            throw new BadInput(
                    parameter,
                    "This is not plain text: it may be a workbook, or UTF-16 with no byte-order mark. Save the sheet as CSV, or the text as UTF-8, and choose that file.");
        }
        try {
            return prepared.pastes.computeIfAbsent(get(parameter), text -> Paste.read(text, entry));
        } catch (PasteLimits.Passed e) {
            throw new BadInput(422, parameter.key(), String.valueOf(e.getMessage()));
        }
    }

    /** The question as a reply repeats it: without posted text that is too long for a link. */
    public Question repeated() {
        return posted.isEmpty() || question.hasLink()
                ? question
                : question.without(question.parameters().stream()
                        .filter(Parameter::isLongText)
                        .toArray(Parameter<?>[]::new));
    }
}
