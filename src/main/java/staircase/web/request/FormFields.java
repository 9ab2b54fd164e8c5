package staircase.web.request;

import static staircase.web.request.Parameter.ALPHABET;
import static staircase.web.request.Parameter.CONTENT;
import static staircase.web.request.Parameter.D;
import static staircase.web.request.Parameter.HEIGHT;
import static staircase.web.request.Parameter.INDEX;
import static staircase.web.request.Parameter.K;
import static staircase.web.request.Parameter.KIND;
import static staircase.web.request.Parameter.LAYOUT;
import static staircase.web.request.Parameter.N;
import static staircase.web.request.Parameter.NEIGHBOURS;
import static staircase.web.request.Parameter.REACH;
import static staircase.web.request.Parameter.RULE;
import static staircase.web.request.Parameter.SOURCE;
import static staircase.web.request.Parameter.W;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import staircase.words.rule.Rule;
import staircase.words.statistic.Copies;

/**
 * Translates between a form's fields and ordinary parameters. A form sends the fields of every kind of rule and of every
 * layout, even the hidden ones, and fields of its own say which of them are meant.
 */
public final class FormFields {
    private FormFields() {}

    static boolean areIn(Query query) {
        return query.has(KIND) || query.has(LAYOUT);
    }

    static Query asParameters(Query sent, List<Parameter<?>> parameters) {
        Query query = parameters.contains(KIND) && sent.has(KIND) ? withChosenRule(sent) : sent;
        query = parameters.contains(LAYOUT) && sent.has(LAYOUT) ? withChosenLayout(query) : query;
        query = parameters.contains(INDEX) && sent.has(INDEX) ? withChosenIndex(query) : query;
        query = parameters.contains(SOURCE) && sent.has(SOURCE) ? withChosenSource(query) : query;
        boolean countsCopies = parameters.contains(Parameter.COPIES)
                && areIn(sent)
                && sent.typed(Parameter.BY).equals(Optional.of(Copies.KEY));
        query = countsCopies ? query.with(Parameter.BY, Copies.KEY + ":" + query.read(Parameter.COPIES)) : query;
        return query.without(KIND, LAYOUT, INDEX, SOURCE, Parameter.COPIES);
    }

    /** The rule that these fields hold, if it can be read. */
    public static Optional<Rule> rule(Map<String, String> form) {
        Query fields = Stream.of(KIND, D, RULE)
                .map(field -> Query.of(field.key(), form.getOrDefault(field.key(), "")))
                .reduce(Query.EMPTY, Query::and);
        try {
            Query chosen = withChosenRule(fields);
            return Optional.of(chosen.has(RULE) ? chosen.read(RULE) : Rule.within(chosen.has(D) ? chosen.read(D) : 1));
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }

    private static Query withChosenRule(Query query) {
        String kind = query.read(KIND);
        return kind.equals(TypedRule.WITHIN)
                ? query.without(RULE)
                : query.without(D)
                        .with(RULE, query.read(RULE.as(TypedRule.syntax(kind))).toString());
    }

    private static Query withChosenLayout(Query query) {
        return switch (query.read(LAYOUT)) {
            case "window" -> filled(query, REACH).without(HEIGHT, NEIGHBOURS);
            case "grid" -> filled(query, HEIGHT).without(REACH);
            default -> query.without(REACH, HEIGHT, NEIGHBOURS);
        };
    }

    private static Query withChosenSource(Query query) {
        return switch (query.read(SOURCE)) {
            case "w" -> filled(query, W).without(CONTENT, N);
            case "content" -> filled(query, CONTENT).without(W, N);
            default -> filled(query, N).without(W, CONTENT);
        };
    }

    /** A formula in k is about one length and every alphabet, and one in n about the reverse. */
    private static Query withChosenIndex(Query query) {
        if (query.read(INDEX).equals("n")) {
            return query.without(N);
        }
        if (query.has(RULE) && query.read(RULE).size().isPresent()) {
            throw new BadInput(
                    RULE,
                    "A matrix is a rule for one alphabet only, so there is no formula in k. Choose another rule, or a formula in n.");
        }
        if (query.has(ALPHABET)) {
            throw new BadInput(
                    ALPHABET,
                    "Named letters are one alphabet only, so there is no formula in k. Clear this field, or choose a formula in n.");
        }
        return filled(query, N).without(K);
    }

    /** An empty size would give something else than what was chosen. */
    private static Query filled(Query query, Parameter<?> size) {
        if (query.typed(size).isPresent() && !query.has(size)) {
            throw size.fault(400, "it is empty");
        }
        return query;
    }

    /** What each field shows, by its key, when the parameters have these texts. Those that are not given have their defaults. */
    public static Map<String, String> of(
            List<Parameter<?>> fields, Function<Parameter<?>, String> text, Predicate<Parameter<?>> given) {
        Map<String, String> form = new HashMap<>();
        for (Parameter<?> field : fields) {
            String typed = text.apply(field);
            form.put(field.key(), field.syntax().choices().isEmpty() ? typed : Choices.read(typed));
        }
        if (fields.contains(LAYOUT)) {
            putLayout(form);
        }
        if (fields.contains(INDEX) && !INDEX.syntax().choices().contains(form.get(INDEX.key()))) {
            form.put(INDEX.key(), given.test(N) && !given.test(K) ? "k" : "n");
        }
        if (fields.contains(SOURCE) && !SOURCE.syntax().choices().contains(form.get(SOURCE.key()))) {
            form.put(SOURCE.key(), given.test(N) ? N.key() : given.test(CONTENT) ? CONTENT.key() : W.key());
        }
        // The part has no field in which a visitor could mend it.
        form.computeIfPresent(
                Parameter.PART.key(),
                (key, part) -> Parameter.PART.syntax().choices().contains(part) ? part : Parameter.PART.fallbackText());
        String by = form.getOrDefault(Parameter.BY.key(), "");
        if (by.startsWith(Copies.KEY + ":")) {
            form.put(Parameter.BY.key(), Copies.KEY);
            form.put(Parameter.COPIES.key(), by.substring(Copies.KEY.length() + 1));
        }
        if (fields.contains(KIND)) {
            String typed = form.getOrDefault(RULE.key(), "");
            TypedRule rule = TypedRule.of(form.getOrDefault(KIND.key(), ""), typed);
            form.put(KIND.key(), rule.isOfKnownKind() ? rule.kind() : "diff");
            form.put(RULE.key(), rule.isOfKnownKind() ? rule.text() : typed);
        }
        return form;
    }

    /** The size of a layout that is not chosen waits at 2, the least that differs from a line. */
    private static void putLayout(Map<String, String> form) {
        Predicate<Parameter<?>> grows = size -> !Set.of("", "1").contains(form.get(size.key()));
        String layout = form.getOrDefault(LAYOUT.key(), "");
        if (!LAYOUT.syntax().choices().contains(layout)) {
            layout = grows.test(HEIGHT) ? "grid" : grows.test(REACH) ? "window" : "line";
        }
        form.put(LAYOUT.key(), layout);
        if (!layout.equals("window")) {
            form.replace(REACH.key(), "1", "2");
        }
        if (!layout.equals("grid")) {
            form.replace(HEIGHT.key(), "1", "2");
        }
    }
}
