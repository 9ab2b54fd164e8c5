package staircase.web.request;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.words.statistic.ValueRange;

/** A path with the clean values of its parameters. The link, the cache key and the form of a result come from it. */
public final class Question {
    /** A proxy allows 8 KB for the request line, so a longer address would not open everywhere. */
    public static final int LONGEST_LINK = 7000;

    /** A proxy allows 4 KB for all the headers of a reply. */
    public static final int LONGEST_IN_HEADER = 2000;

    private final String path;
    private final List<Setting<?>> settings;

    /** There is no value if the visitor cleared a field that has a default, which then does not stand in. */
    private record Setting<T>(Parameter<T> parameter, Optional<T> value) {
        String text() {
            return value.map(parameter.syntax().printer()).orElse("");
        }

        boolean isDefault() {
            return value.equals(parameter.fallback());
        }

        boolean isInLink() {
            return !isDefault() || parameter.shown() == Parameter.Shown.IN_LINKS_TOO;
        }
    }

    private Question(String path, Stream<Setting<?>> settings) {
        this.path = path;
        this.settings = settings.sorted(Comparator.comparingInt(setting -> setting.parameter.place()))
                .toList();
    }

    public static Question of(String path) {
        return new Question(path, Stream.empty());
    }

    /** The values that the query gives. One that cannot be read is an error only if it would play a part. */
    static Question read(String path, List<Parameter<?>> parameters, Query query) {
        Question question = of(path);
        Map<Parameter<?>, BadInput> faults = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            try {
                question = question.reading(parameter, query);
            } catch (BadInput e) {
                faults.put(parameter, e);
            }
        }
        for (Map.Entry<Parameter<?>, BadInput> fault : faults.entrySet()) {
            if (question.isUsing(fault.getKey())) {
                throw fault.getValue();
            }
        }
        return question;
    }

    private <T> Question reading(Parameter<T> parameter, Query query) {
        if (query.has(parameter)) {
            return with(parameter, query.read(parameter));
        }
        return query.typed(parameter).isPresent() && parameter.shown() != Parameter.Shown.NOWHERE
                ? withBlank(parameter)
                : this;
    }

    private boolean isUsing(Parameter<?> parameter) {
        return parameter.applies().test(this);
    }

    /** With the defaults of those of these parameters that play a part, and without the others. */
    public Question withDefaults(List<Parameter<?>> parameters) {
        Question question = this;
        for (Parameter<?> parameter : parameters) {
            if (!question.isUsing(parameter)) {
                question = question.without(parameter);
            } else if (setting(parameter).isEmpty()
                    && parameter.fallback().isPresent()
                    && parameter.shown() != Parameter.Shown.NOWHERE) {
                question = question.withDefault(parameter);
            }
        }
        return question;
    }

    /** Without the blank fields, and without the values that are their defaults. */
    public Question withoutDefaults() {
        return new Question(
                path, settings.stream().filter(setting -> setting.value.isPresent() && !setting.isDefault()));
    }

    public String path() {
        return path;
    }

    public Question at(String otherPath) {
        return new Question(otherPath, settings.stream());
    }

    /** The parameters that have a value, in their order. */
    public List<Parameter<?>> parameters() {
        return settings.stream()
                .filter(setting -> setting.value.isPresent())
                .<Parameter<?>>map(Setting::parameter)
                .toList();
    }

    public boolean has(Parameter<?> parameter) {
        return find(parameter).isPresent();
    }

    @SuppressWarnings("unchecked") // a route has one variant of each parameter, which it uses to put and to find
    private <T> Optional<Setting<T>> setting(Parameter<T> parameter) {
        for (Setting<?> setting : settings) {
            if (setting.parameter.equals(parameter)) {
                return Optional.of((Setting<T>) setting);
            }
        }
        return Optional.empty();
    }

    public <T> Optional<T> find(Parameter<T> parameter) {
        return setting(parameter).flatMap(Setting::value);
    }

    /** The value, or else the default. Throws {@link BadInput} if there is neither. */
    public <T> T get(Parameter<T> parameter) {
        Optional<Setting<T>> setting = setting(parameter);
        return setting.map(Setting::value)
                .orElse(parameter.fallback())
                .orElseThrow(() -> parameter.fault(400, setting.isPresent() ? "it is empty" : "it is missing"));
    }

    /** The value as it is written; empty for a blank field, and nothing if the parameter is absent. */
    public Optional<String> text(Parameter<?> parameter) {
        return setting(parameter).map(Setting::text);
    }

    public <T> Question with(Parameter<T> parameter, T value) {
        return with(new Setting<>(parameter, Optional.of(value)));
    }

    /** The value of a numeric parameter; for a range, its end. */
    long size(Parameter<?> parameter) {
        Object value = get(parameter);
        return value instanceof ValueRange range ? range.top() : (Long) value;
    }

    /** With another value of a numeric parameter that it has. A range stays a range. */
    Question resized(Parameter<?> parameter, long size) {
        Object value = get(parameter);
        String text = value instanceof ValueRange range ? range.withTop(size).toString() : Long.toString(size);
        return withText(setting(parameter).orElseThrow().parameter, text);
    }

    private <T> Question withText(Parameter<T> parameter, String text) {
        return with(parameter, parameter.read(text));
    }

    /** With this value, unless it is the usual one. */
    <T> Question withUnless(Parameter<T> parameter, T value, T usual) {
        return value.equals(usual) ? this : with(parameter, value);
    }

    private <T> Question withDefault(Parameter<T> parameter) {
        return with(new Setting<>(parameter, parameter.fallback()));
    }

    private Question withBlank(Parameter<?> parameter) {
        return with(new Setting<>(parameter, Optional.empty()));
    }

    private Question with(Setting<?> setting) {
        return new Question(path, Stream.concat(without(setting.parameter).settings.stream(), Stream.of(setting)));
    }

    /** With all the values of the other, in place of its own. */
    public Question and(Question other) {
        return new Question(
                path,
                Stream.concat(
                        settings.stream()
                                .filter(own -> other.setting(own.parameter).isEmpty()),
                        other.settings.stream()));
    }

    public Question without(Parameter<?>... parameters) {
        List<Parameter<?>> left = List.of(parameters);
        return new Question(path, settings.stream().filter(setting -> !left.contains(setting.parameter)));
    }

    public Question only(Parameter<?>... parameters) {
        List<Parameter<?>> kept = List.of(parameters);
        return new Question(path, settings.stream().filter(setting -> kept.contains(setting.parameter)));
    }

    /** Whether its link is short enough to pass any proxy. */
    public boolean hasLink() {
        return settings.stream().allMatch(setting -> setting.text().length() <= LONGEST_LINK)
                && toString().length() <= LONGEST_LINK;
    }

    /** The path and every value, the defaults too. Two questions are the same if these are. */
    public String key() {
        return written(settings.stream());
    }

    /** The link. Chats and forums cut a last punctuation mark off a link, so it is percent-encoded. */
    @Override
    public String toString() {
        String link = written(settings.stream().filter(Setting::isInLink));
        char last = link.charAt(link.length() - 1);
        boolean safe = link.equals(path) || last == '=' || Character.isLetterOrDigit(last);
        return safe
                ? link
                : link.substring(0, link.length() - 1) + String.format("%%%02X", last == '+' ? (int) ' ' : (int) last);
    }

    private String written(Stream<Setting<?>> some) {
        String query = some.map(setting -> setting.parameter.key() + "=" + encode(setting.text()))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? path : path + "?" + query;
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8)
                .replace("%2C", ",")
                .replace("%3A", ":");
    }
}
