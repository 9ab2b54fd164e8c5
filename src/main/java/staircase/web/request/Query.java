package staircase.web.request;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.util.UrlEncoded;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;

/**
 * The names and values of a request as they came, in their order. A reply lists the unused names in that order,
 * and an error quotes a value whose percent-encoding is broken, so a ready-made map of decoded values would not do.
 */
public record Query(List<Pair> pairs) {
    public static final Query EMPTY = new Query(List.of());
    private static final int MOST_REPEATS = 4;
    private static final Pattern SEPARATOR = Pattern.compile("&(?:amp;)?");

    /**
     * @param key the name in lower case
     * @param text the decoded value; or, if its percent-encoding is broken, the value as it came
     */
    record Pair(String name, String key, String text, boolean broken) {
        Pair(String name, String text, boolean broken) {
            this(name.strip(), name.strip().toLowerCase(Locale.ROOT), text, broken);
        }
    }

    public static Query parse(String query) {
        return new Query(SEPARATOR.splitAsStream(query).map(Query::pair).toList());
    }

    /** A query with nothing that a visitor may have pasted. An unknown name goes too, since it can be a piece of a paste with an & in it. */
    public static String withoutPastes(String query) {
        return SEPARATOR
                .splitAsStream(query)
                .map(written -> Parameter.ALL.stream()
                        .filter(parameter -> parameter.key().equals(pair(written).key))
                        .findFirst()
                        .map(parameter -> parameter.isLongText() ? parameter.key() + "=..." : written)
                        .orElse("..."))
                .distinct()
                .collect(Collectors.joining("&"));
    }

    private static Pair pair(String written) {
        String[] parts = written.split("=", 2);
        String value = parts.length == 2 ? parts[1] : "";
        Optional<String> text = decode(value);
        return new Pair(decode(parts[0]).orElse(parts[0]), text.orElse(value), text.isEmpty());
    }

    public static Query of(String name, String text) {
        return new Query(List.of(new Pair(name, text, false)));
    }

    /** Nothing if the percent-encoding is broken or is not UTF-8, for which Jetty mostly puts the replacement character. */
    private static Optional<String> decode(String value) {
        try {
            return Optional.of(UrlEncoded.decodeString(value))
                    .filter(text -> !text.contains("\uFFFD")
                            || value.toUpperCase(Locale.ROOT).contains("%EF%BF%BD"));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static boolean isBlank(String text) {
        return text.chars().allMatch(c -> Typing.plain(Character.toString(c)).isBlank());
    }

    /** The values of both, so that a parameter given in each with different values is noticed. */
    public Query and(Query other) {
        return new Query(Stream.concat(pairs.stream(), other.pairs.stream()).toList());
    }

    Query with(Parameter<?> parameter, String text) {
        return without(parameter).and(of(parameter.key(), text));
    }

    Query without(Parameter<?>... parameters) {
        Set<String> keys = Arrays.stream(parameters).map(Parameter::key).collect(Collectors.toSet());
        return where(pair -> !keys.contains(pair.key));
    }

    Query where(Predicate<Pair> test) {
        return new Query(pairs.stream().filter(test).toList());
    }

    private Stream<Pair> of(Parameter<?> parameter) {
        return pairs.stream().filter(pair -> pair.key.equals(parameter.key()));
    }

    /** Whether there is a value. A field left blank has none. */
    public boolean has(Parameter<?> parameter) {
        return of(parameter).anyMatch(pair -> !isBlank(pair.text));
    }

    /** What to put back in the parameter's field, whatever is wrong with it. */
    public Optional<String> typed(Parameter<?> parameter) {
        return of(parameter).findFirst().map(Pair::text);
    }

    /** The parameter's one value. Throws {@link BadInput} if there is none, or more than one. */
    <T> T read(Parameter<T> parameter) {
        if (of(parameter).anyMatch(Pair::broken)) {
            throw new BadInput(
                    parameter,
                    parameter.name() + " has broken percent-encoding in "
                            + UnreadableText.quote(of(parameter)
                                    .filter(Pair::broken)
                                    .findFirst()
                                    .orElseThrow()
                                    .text)
                            + ": each % needs two hexadecimal digits, and the text must be UTF-8.");
        }
        List<String> texts = of(parameter).map(Pair::text).distinct().toList();
        if (texts.size() > MOST_REPEATS) {
            throw new BadInput(
                    parameter,
                    parameter.name() + " is given " + texts.size() + " times with different values. Give it once.");
        }
        List<T> values = texts.stream().map(parameter::read).distinct().toList();
        if (values.size() > 1) {
            String given = texts.stream().map(UnreadableText::quote).collect(Collectors.joining(" and "));
            throw new BadInput(
                    parameter,
                    parameter.name() + " is given more than once with different values: " + given + ". Give it once.");
        }
        return values.stream().findFirst().orElseThrow(() -> parameter.fault(400, "it is missing"));
    }
}
