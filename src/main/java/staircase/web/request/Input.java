package staircase.web.request;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import staircase.algebra.Fraction;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.paste.ANumber;
import staircase.paste.Paste;
import staircase.paste.model.PasteLimits;
import staircase.wording.Naming;
import staircase.words.rule.Rule;
import staircase.work.Internal;

/**
 * One request, read parameter by parameter. It remembers each clean value that it hands out, and those make the
 * address, the cache key and the form: a reply can depend on nothing else.
 */
@Internal
public final class Input {
    private final Source source;
    private final Query query;
    private final Optional<Posted> posted;
    private final Parsed parsed;
    private final Map<Parameter, Object> accepted = new EnumMap<>(Parameter.class);
    private boolean textLeftOut;

    /**
     * Where a request came from and went to.
     *
     * @param origin the scheme and host, for links that leave the site inside an export
     * @param defaults the values that stand in for absent parameters on this route
     */
    public record Source(String path, String origin, boolean htmx, Map<Parameter, String> defaults) {}

    /** Long text is parsed once for a request and all the nearby ones that {@link Limits} plans. */
    private record Parsed(Map<String, BigInteger> numbers, Map<TypedRule, Rule> rules, Map<Parameter, Paste> pastes) {
        Parsed() {
            this(new HashMap<>(), new HashMap<>(), new HashMap<>());
        }
    }

    public Input(Source source, Query query) {
        this(source, query, Optional.empty(), new Parsed());
    }

    private Input(Source source, Query query, Optional<Posted> posted, Parsed parsed) {
        this.source = source;
        this.query = query;
        this.posted = posted;
        this.parsed = parsed;
    }

    public String path() {
        return source.path;
    }

    public String origin() {
        return source.origin;
    }

    public boolean htmx() {
        return source.htmx;
    }

    public Optional<Posted> posted() {
        return posted;
    }

    public List<Typo> typos() {
        return query.typos();
    }

    public Question address() {
        return new Question(source.path, accepted);
    }

    /** Whether the address holds the whole request, and is short enough to pass any proxy. */
    public boolean hasLink() {
        return !textLeftOut && address().toString().length() <= Question.LONGEST_LINK;
    }

    /** The same request, unread, with its body. */
    public Input with(Posted body) {
        return new Input(source, query.and(body.fields()), Optional.of(body), new Parsed());
    }

    /** Another request to the same route. */
    public Input instead(Query other) {
        return new Input(source, other);
    }

    /** The same request, as far as it has been read, if it also had this value. */
    public Input supposing(Parameter parameter, String value) {
        Input supposed = new Input(source, query.with(parameter, value));
        supposed.accepted.putAll(accepted);
        return supposed;
    }

    /** Whether the request itself gives a value, other than the one that this route would take anyway. */
    boolean chooses(Parameter parameter) {
        return gives(parameter) && !isFormDefault(parameter);
    }

    /** A form sends every field, chosen or not. The API has no form, so there every value is a choice. */
    private boolean isFormDefault(Parameter parameter) {
        return !isApi() && typed(parameter).equals(source.defaults.getOrDefault(parameter, parameter.fallback()));
    }

    /** Puts values into the address that follow from those that were read. */
    public void imply(Question address) {
        accepted.putAll(address.values());
    }

    private Query filled() {
        return query.withDefaults(source.defaults);
    }

    /** The same request, unread, with one number changed. */
    public Input with(Parameter parameter, long value) {
        return new Input(source, query.with(parameter, Long.toString(value)), posted, parsed);
    }

    /** The same request, unread, with each number that is above its range lowered to the top of it. */
    Input clamped() {
        Input clamped = new Input(source, query, posted, parsed);
        for (Parameter p : Parameter.values()) {
            if (p.isNumber()
                    && typedNumber(p)
                            .filter(value -> value.compareTo(BigInteger.valueOf(p.most())) > 0)
                            .isPresent()) {
                clamped = clamped.with(p, p.most());
            }
        }
        return clamped;
    }

    private BigInteger parse(String number) {
        return parsed.numbers.computeIfAbsent(number, TypedNumbers::whole);
    }

    /** The file, if one was chosen, or else the field's text. */
    public String pasted(Parameter parameter, String allowed) {
        return posted.flatMap(Posted::file)
                .map(file -> kept(parameter, file.text()))
                .orElseGet(() -> text(parameter, allowed));
    }

    public Paste paste(Parameter parameter, String allowed, Optional<String> entry) {
        String text = pasted(parameter, allowed);
        try {
            return parsed.pastes.computeIfAbsent(parameter, unused -> Paste.read(text, entry));
        } catch (PasteLimits.Passed e) {
            throw new BadInput(422, parameter.key(), String.valueOf(e.getMessage()));
        }
    }

    /** Whether there is a text or a file. */
    public boolean hasPaste(Parameter parameter) {
        return posted.flatMap(Posted::file).isPresent() || has(parameter);
    }

    /** Posted text that is too long for a link stays out of the address. */
    private String kept(Parameter parameter, String text) {
        accepted.put(parameter, text);
        if (posted.isPresent() && (text.length() > Question.LONGEST_LINK || !hasLink())) {
            accepted.remove(parameter);
            textLeftOut = true;
        }
        return text;
    }

    private Optional<BigInteger> typedNumber(Parameter parameter) {
        try {
            return Optional.of(parse(filled().typed(parameter)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A number that has been read. */
    public OptionalLong number(Parameter parameter) {
        return accepted.get(parameter) instanceof Long value ? OptionalLong.of(value) : OptionalLong.empty();
    }

    /** Whether a number was typed, and is this one. */
    boolean says(Parameter parameter, long value) {
        return typedNumber(parameter).equals(Optional.of(BigInteger.valueOf(value)));
    }

    /** What was typed; for a choice, as its key, so that the right button is marked. */
    public String typed(Parameter parameter) {
        return parameter == Parameter.SHAPE || parameter == Parameter.FAMILY
                ? Choices.read(filled().typed(parameter))
                : filled().typed(parameter);
    }

    /** Whether there is a value. An optional field left blank has none. */
    public boolean has(Parameter parameter) {
        return filled().values(parameter).stream().anyMatch(value -> !isBlank(value));
    }

    private static boolean isBlank(String text) {
        return text.chars().allMatch(c -> Typing.plain(Character.toString(c)).isBlank());
    }

    public long whole(Parameter parameter) {
        return whole(parameter, parameter.least());
    }

    /** For a route that needs more than the parameter's own least value. */
    public long whole(Parameter parameter, long least) {
        String allowed = least == parameter.least() ? parameter.allowed() : "a whole number from " + least + " up";
        return read(parameter, allowed, typed -> {
            BigInteger value = parse(typed);
            if (value.compareTo(BigInteger.valueOf(least)) < 0) {
                throw new IllegalArgumentException("is too small");
            } else if (value.compareTo(BigInteger.valueOf(parameter.most())) > 0) {
                String fault = fault(parameter, allowed, UnreadableText.quote(typed) + " is too large");
                throw new BadInput(parameter.isSize() ? 422 : 400, parameter.key(), fault);
            }
            return value.longValue();
        });
    }

    public OptionalLong optional(Parameter parameter) {
        return has(parameter) ? OptionalLong.of(whole(parameter)) : OptionalLong.empty();
    }

    public BigInteger offset() {
        return read(Parameter.OFFSET, Parameter.OFFSET.allowed(), typed -> {
            BigInteger offset = parse(typed);
            if (offset.signum() < 0) {
                throw new IllegalArgumentException("is too small");
            }
            return offset;
        });
    }

    public Fraction fraction(Parameter parameter) {
        return read(parameter, parameter.allowed(), TypedNumbers::fraction);
    }

    /** One of the keys. */
    public String choice(Parameter parameter, List<String> keys) {
        return read(parameter, Naming.alternatives(keys), typed -> key(typed, keys));
    }

    private static String key(String typed, List<String> keys) {
        return keys.stream()
                .filter(Choices.read(typed)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("is not one of these"));
    }

    public <E extends Enum<E>> E choice(Parameter parameter, E[] constants) {
        List<String> keys = Choices.keys(List.of(constants));
        return constants[keys.indexOf(choice(parameter, keys))];
    }

    /** Text exactly as typed, so that positions in it are true. */
    public String text(Parameter parameter, String allowed) {
        return kept(parameter, read(parameter, allowed, typed -> typed));
    }

    /** An A-number, in any case, with or without its zeros, or as its address. */
    public String entry() {
        return read(
                Parameter.ENTRY,
                "an A-number, such as A001333",
                typed -> ANumber.in(typed).orElseThrow(() -> new IllegalArgumentException("is not one")));
    }

    /** With the kind that a form gives, or else an empty one. */
    public Rule rule(String kind) {
        String allowed = kind.isEmpty()
                ? TypedRule.ALLOWED
                : kind.equals("matrix") ? "rows of 0 and 1, such as 110,011,101" : "a set, such as 1,3 or 2..4";
        return read(
                Parameter.RULE,
                allowed,
                typed -> parsed.rules.computeIfAbsent(TypedRule.of(kind, typed), TypedRule::read));
    }

    /** Takes a value out of the address, where another says the same. */
    void forget(Parameter parameter) {
        accepted.remove(parameter);
    }

    boolean isApi() {
        return source.path.startsWith(Links.API);
    }

    public <T> T read(Parameter parameter, String allowed, Function<String, T> reader) {
        List<String> typed = filled().values(parameter);
        Set<T> values = new LinkedHashSet<>();
        for (String text : typed) {
            if (isBlank(text)) {
                throw new BadInput(parameter, fault(parameter, allowed, "it is empty"));
            }
            try {
                values.add(reader.apply(text));
            } catch (IllegalArgumentException e) {
                throw new BadInput(
                        parameter,
                        fault(parameter, allowed, UnreadableText.quote(text.strip()) + " " + e.getMessage()));
            }
        }
        if (values.size() != 1) {
            String given = typed.stream().map(UnreadableText::quote).collect(Collectors.joining(" and "));
            throw new BadInput(
                    parameter,
                    values.isEmpty()
                            ? fault(parameter, allowed, "it is missing")
                            : parameter.key() + " is given more than once with different values: " + given
                                    + ". Give it once.");
        }
        T value = values.iterator().next();
        accepted.put(parameter, value);
        return value;
    }

    private static String fault(Parameter parameter, String allowed, String reason) {
        return parameter.key() + " must be " + allowed + ", but " + reason + ".";
    }

    /** Whether the request itself has a value, whatever this route's default is. */
    boolean gives(Parameter parameter) {
        return query.given().containsKey(parameter) && has(parameter);
    }
}
