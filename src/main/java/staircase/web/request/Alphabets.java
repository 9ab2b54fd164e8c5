package staircase.web.request;

import java.util.List;
import java.util.Optional;
import staircase.words.rule.IntegerSet;
import staircase.words.statistic.ValueRange;

/** The value of k for the checker: one alphabet size, or each one in a range. */
public final class Alphabets {
    private static final Syntax<Long> ONE = Parameter.K.syntax();

    public static final Parameter<ValueRange> PARAMETER = Parameter.K.as(new Syntax<>(
            ONE.allowed() + ", or a range such as 3..30",
            Alphabets::read,
            String::valueOf,
            Syntax.Type.NUMBER_OR_RANGE,
            List.of("3", "3..5"),
            ONE.range()));

    private Alphabets() {}

    private static ValueRange read(String typed) {
        if (!typed.matches("(?s).*(?:\\.\\.|…|\\d\\s*(?:[-–]|to)\\s*\\d).*")) {
            return ValueRange.exactly(ONE.parser().apply(typed));
        }
        IntegerSet set = TypedSet.read(typed);
        if (set.ranges().size() != 1 || set.least() < 1 || set.greatest() > TypedNumbers.MOST) {
            throw new IllegalArgumentException("is not one range with a first and a last alphabet size");
        }
        return new ValueRange(set.least(), set.greatest());
    }

    /** Whichever variant of k the question holds. */
    public static Optional<ValueRange> in(Question question) {
        return question.text(Parameter.K).filter(text -> !text.isEmpty()).map(Alphabets::read);
    }
}
