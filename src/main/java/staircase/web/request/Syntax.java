package staircase.web.request;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import staircase.wording.Naming;

/**
 * How the values of a parameter are read and written.
 *
 * @param allowed what may be typed, to follow "k must be"
 * @param parser throws an {@link IllegalArgumentException} whose message can follow the typed value
 * @param examples for a choice, every value; otherwise a few of different kinds, for the description and the tests
 * @param range the least and the greatest value of a number
 */
public record Syntax<T>(
        String allowed,
        Function<String, T> parser,
        Function<T, String> printer,
        Type type,
        List<String> examples,
        Optional<Range> range) {
    public enum Type {
        NUMBER,
        NUMBER_OR_RANGE,
        CHOICE,
        TEXT,
        /** Text that can be too long for an address, and so may be posted. */
        LONG_TEXT
    }

    public record Range(long least, long most) {}

    /** A value that is past a limit, and not a mistake. */
    static final class TooLarge extends IllegalArgumentException {
        private TooLarge() {
            super("is too large");
        }
    }

    /** For a type whose {@code toString} can be read back. */
    static <T> Syntax<T> of(String allowed, Function<String, T> parser) {
        return of(allowed, parser, String::valueOf);
    }

    static <T> Syntax<T> of(String allowed, Function<String, T> parser, Function<T, String> printer) {
        return new Syntax<>(allowed, parser, printer, Type.TEXT, List.of(), Optional.empty());
    }

    Syntax<T> suchAs(String... values) {
        return new Syntax<>(allowed, parser, printer, type, List.of(values), range);
    }

    /** Every value, if there are only a few; otherwise none. */
    public List<String> choices() {
        return type == Type.CHOICE ? examples : List.of();
    }

    /** It is kept exactly as typed, so that positions in it are true. */
    static Syntax<String> longText(String allowed) {
        return new Syntax<>(allowed, text -> text, text -> text, Type.LONG_TEXT, List.of(), Optional.empty());
    }

    /** A number that sets how much is computed, from this value to 10^18. */
    public static Syntax<Long> size(long least) {
        return size(least, TypedNumbers.MOST);
    }

    static Syntax<Long> size(long least, long most) {
        return number(
                "a whole number from " + least + " to " + TypedNumbers.shown(most),
                new Range(least, most),
                TooLarge::new);
    }

    /** A number that is no size, so that one above its range is a mistake. */
    static Syntax<Long> number(String allowed, long least, long most) {
        return number(allowed, new Range(least, most), () -> new IllegalArgumentException("is too large"));
    }

    private static Syntax<Long> number(String allowed, Range range, Supplier<IllegalArgumentException> tooLarge) {
        Function<String, Long> parser = typed -> {
            BigInteger value = TypedNumbers.atLeast(range.least, typed);
            if (value.compareTo(BigInteger.valueOf(range.most)) > 0) {
                throw tooLarge.get();
            }
            return value.longValue();
        };
        return new Syntax<>(
                allowed,
                parser,
                String::valueOf,
                Type.NUMBER,
                List.of(Long.toString(Math.min(Math.max(range.least + 1, 2), range.most))),
                Optional.of(range));
    }

    static <E extends Enum<E>> Syntax<E> choice(E[] constants) {
        return choice(List.of(constants), Choices::key);
    }

    static <T> Syntax<T> choice(List<T> values, Function<T, String> key) {
        List<String> keys = values.stream().map(key).toList();
        Function<String, T> parser = typed -> values.stream()
                .filter(value -> key.apply(value).equalsIgnoreCase(Choices.read(typed)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("is not one of these"));
        return new Syntax<>(Naming.alternatives(keys), parser, key, Type.CHOICE, keys, Optional.empty());
    }
}
