package staircase.web;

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
import staircase.claims.Claim;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;

/**
 * One request, read parameter by parameter. It remembers each clean value that it hands out, and those make the
 * address, the cache key and the form: a reply can depend on nothing else.
 */
final class Input {
    private final String path;
    private final Query query;
    private final String origin;
    private final boolean htmx;
    private final Parsed parsed;
    private final Map<Parameter, Object> accepted = new EnumMap<>(Parameter.class);

    /** Long text is parsed once for a request and all the nearby ones that {@link Limits} plans. */
    private record Parsed(Map<String, BigInteger> numbers, Map<String, List<Claim>> claims) {}

    Input(String path, Query query, String origin, boolean htmx) {
        this(path, query, origin, htmx, new Parsed(new HashMap<>(), new HashMap<>()));
    }

    private Input(String path, Query query, String origin, boolean htmx, Parsed parsed) {
        this.parsed = parsed;
        this.path = path;
        this.query = query;
        this.origin = origin;
        this.htmx = htmx;
    }

    String path() {
        return path;
    }

    /** The scheme and host, for links that leave the site inside an export. */
    String origin() {
        return origin;
    }

    boolean htmx() {
        return htmx;
    }

    Address address() {
        return new Address(path, accepted);
    }

    /** The same request, unread, with one number changed. */
    Input with(Parameter parameter, long value) {
        return new Input(path, query.with(parameter, Long.toString(value)), origin, htmx, parsed);
    }

    /** The same request, unread, with each number that is above its range lowered to the top of it. */
    Input clamped() {
        Input clamped = new Input(path, query, origin, htmx, parsed);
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
        return parsed.numbers.computeIfAbsent(number, Numbers::whole);
    }

    List<Claim> claims(String text) {
        return parsed.claims.computeIfAbsent(text, Claim::read);
    }

    private Optional<BigInteger> typedNumber(Parameter parameter) {
        try {
            return Optional.of(parse(query.typed(parameter)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A number that has been read. */
    OptionalLong number(Parameter parameter) {
        return accepted.get(parameter) instanceof Long value ? OptionalLong.of(value) : OptionalLong.empty();
    }

    /** Whether a number was typed, and is this one. */
    boolean says(Parameter parameter, long value) {
        return typedNumber(parameter).equals(Optional.of(BigInteger.valueOf(value)));
    }

    /** What was typed; for a choice, as its key, so that the right button is marked. */
    String typed(Parameter parameter) {
        return parameter == Parameter.SHAPE || parameter == Parameter.FAMILY
                ? Choices.read(query.typed(parameter))
                : query.typed(parameter);
    }

    /** Whether there is a value. An optional field left blank has none. */
    boolean has(Parameter parameter) {
        return query.values(parameter).stream()
                .anyMatch(value -> !Typing.plain(value).isBlank());
    }

    long whole(Parameter parameter) {
        return whole(parameter, parameter.least());
    }

    /** For a route that needs more than the parameter's own least value. */
    long whole(Parameter parameter, long least) {
        String allowed = least == parameter.least() ? parameter.allowed() : "a whole number from " + least + " up";
        return read(parameter, allowed, typed -> {
            BigInteger value = parse(typed);
            if (value.compareTo(BigInteger.valueOf(least)) < 0) {
                throw new IllegalArgumentException("is too small");
            } else if (value.compareTo(BigInteger.valueOf(parameter.most())) > 0) {
                boolean size = parameter != Parameter.FIRST && parameter != Parameter.SEED;
                throw new BadInput(
                        size ? 422 : 400,
                        parameter.key(),
                        fault(parameter, allowed, UnreadableText.quote(typed) + " is too large"));
            }
            return value.longValue();
        });
    }

    OptionalLong optional(Parameter parameter) {
        return has(parameter) ? OptionalLong.of(whole(parameter)) : OptionalLong.empty();
    }

    BigInteger offset() {
        return read(Parameter.OFFSET, Parameter.OFFSET.allowed(), typed -> {
            BigInteger offset = parse(typed);
            if (offset.signum() < 0) {
                throw new IllegalArgumentException("is too small");
            }
            return offset;
        });
    }

    Fraction fraction(Parameter parameter) {
        return read(parameter, parameter.allowed(), Numbers::fraction);
    }

    /** One of the keys. */
    String choice(Parameter parameter, List<String> keys) {
        return read(
                parameter,
                Choices.listed(keys),
                typed -> keys.stream()
                        .filter(Choices.read(typed)::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("is not one of these")));
    }

    <E extends Enum<E>> E choice(Parameter parameter, E[] constants) {
        List<String> keys = Choices.keys(List.of(constants));
        return constants[keys.indexOf(choice(parameter, keys))];
    }

    /** Text exactly as typed, so that positions in it are true. */
    String text(Parameter parameter, String allowed) {
        return read(parameter, allowed, typed -> typed);
    }

    /** All words of some alphabet and shape, from k, shape and d. */
    Words alphabet() {
        return new Words(whole(Parameter.K), whole(Parameter.D), choice(Parameter.SHAPE, Shape.values()), Family.ALL);
    }

    /** The words that k, d, shape, family and m ask for. */
    Words words() {
        return family(alphabet());
    }

    Words family(Words alphabet) {
        Family family = choice(Parameter.FAMILY, Family.values());
        return alphabet.withFamily(family, family.takesM() ? whole(Parameter.M) : 0);
    }

    private <T> T read(Parameter parameter, String allowed, Function<String, T> reader) {
        List<String> typed = query.values(parameter);
        Set<T> values = new LinkedHashSet<>();
        for (String text : typed) {
            if (Typing.plain(text).isBlank()) {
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
}
