package staircase.web.request;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.work.Internal;

/** A path with clean parameters in a fixed order: the link that reproduces a result. */
@Internal
public record Question(String path, Map<Parameter, Object> values) {
    /** These stay in a link even at their defaults, to say what it shows. */
    private static final Set<Parameter> ALWAYS = Set.of(Parameter.SHAPE, Parameter.FAMILY);

    /** A proxy allows 8 KB for the request line, so a longer address would not open everywhere. */
    public static final int LONGEST_LINK = 7000;

    /** A proxy allows 4 KB for all the headers of a reply. */
    public static final int LONGEST_IN_HEADER = 2000;

    public Question {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public static Question of(String path) {
        return new Question(path, Map.of());
    }

    public static Question of(String path, Words words) {
        Question address = ofAlphabet(path, words)
                .with(Parameter.SHAPE, Choices.key(words.shape()))
                .with(Parameter.FAMILY, Choices.key(words.family()))
                .withLayout(words);
        Lettering lettering = words.lettering();
        address = lettering.starts().equals(IntegerSet.ALL)
                ? address
                : address.with(Parameter.STARTS, lettering.starts());
        address = lettering.ends().equals(IntegerSet.ALL) ? address : address.with(Parameter.ENDS, lettering.ends());
        return words.family().takesM() ? address.with(Parameter.M, words.bound().written(words.m())) : address;
    }

    /** With whatever sets these words apart from a line. */
    Question withLayout(Words words) {
        Layout layout = words.layout();
        Question address = layout.reach() > 1 ? with(Parameter.REACH, (long) layout.reach()) : this;
        address = layout.isGrid()
                ? address.with(Parameter.HEIGHT, (long) layout.height())
                        .with(Parameter.NEIGHBOURS, Layout.text(layout.neighbours()))
                : address;
        return layout.avoid().isEmpty()
                ? address
                : address.with(
                        Parameter.AVOID,
                        String.join(",", layout.blocks(words.lettering().first(), words.k())));
    }

    /** Whether its words need an automaton. */
    public boolean hasAutomaton() {
        return Parameter.OF_AUTOMATON.stream().anyMatch(values::containsKey)
                || values.get(Parameter.M) instanceof String;
    }

    /** With the letters and the rule only. */
    static Question ofAlphabet(String path, Words words) {
        Question address = of(path).with(Parameter.K, words.k());
        OptionalLong d = words.rule().band();
        address = d.isPresent() && d.getAsLong() <= TypedNumbers.MOST
                ? address.with(Parameter.D, d.getAsLong())
                : address.with(Parameter.RULE, words.rule());
        return words.lettering().first() == 0 ? address.with(Parameter.FIRST, 0L) : address;
    }

    public static Question of(String path, Words words, long n) {
        return of(path, words).with(Parameter.N, n);
    }

    public Question with(Parameter parameter, Object value) {
        Map<Parameter, Object> more = new HashMap<>(values);
        more.put(parameter, value);
        return new Question(path, more);
    }

    /** For JSON: the numbers as such, and the rest as they are written. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        values.forEach(
                (parameter, value) -> fields.put(parameter.key(), value instanceof Number ? value : value.toString()));
        return fields;
    }

    public Question without(Parameter parameter) {
        Map<Parameter, Object> fewer = new HashMap<>(values);
        fewer.remove(parameter);
        return new Question(path, fewer);
    }

    @Override
    public String toString() {
        String query = values.entrySet().stream()
                .filter(entry -> ALWAYS.contains(entry.getKey())
                        || !entry.getValue().toString().equals(entry.getKey().fallback()))
                .map(entry -> entry.getKey().key() + "="
                        + Query.encode(entry.getValue().toString()))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? path : path + "?" + query;
    }
}
