package staircase.web.request;

import java.util.List;
import java.util.Optional;
import staircase.words.rule.IntegerSet;

/** The value of k for the checker: one alphabet size, or each one in a range. */
public record Alphabets(long from, long to) implements Sized {
    private static final Syntax<Long> ONE = Parameter.K.syntax();

    public static final Parameter<Alphabets> PARAMETER = Parameter.K.as(new Syntax<>(
            ONE.allowed() + ", or a range such as 3..30",
            Alphabets::read,
            String::valueOf,
            Syntax.Type.NUMBER_OR_RANGE,
            List.of("3", "3..5"),
            ONE.range()));

    private static Alphabets read(String typed) {
        if (!typed.matches("(?s).*(?:\\.\\.|…|\\d\\s*(?:[-–]|to)\\s*\\d).*")) {
            long k = ONE.parser().apply(typed);
            return new Alphabets(k, k);
        }
        IntegerSet set = TypedSet.read(typed);
        if (set.ranges().size() != 1 || set.least() < 1 || set.greatest() > TypedNumbers.MOST) {
            throw new IllegalArgumentException("is not one range with a first and a last alphabet size");
        }
        return new Alphabets(set.least(), set.greatest());
    }

    /** Whichever variant of k the question holds. */
    public static Optional<Alphabets> in(Question question) {
        return question.text(Parameter.K).filter(text -> !text.isEmpty()).map(Alphabets::read);
    }

    boolean isRange() {
        return from < to;
    }

    @Override
    public long size() {
        return to;
    }

    @Override
    public String resized(long size) {
        return new Alphabets(Math.min(from, size), size).toString();
    }

    @Override
    public String toString() {
        return isRange() ? from + ".." + to : Long.toString(from);
    }
}
