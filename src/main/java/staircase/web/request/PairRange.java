package staircase.web.request;

import java.util.List;
import staircase.words.Bound;
import staircase.words.rule.IntegerSet;

/** The value of m: exactly, at most or at least so many pairs. */
public record PairRange(long m, Bound bound) implements Sized {
    private static final Syntax<Long> NUMBER = Syntax.size(0);

    static final Syntax<PairRange> SYNTAX = new Syntax<>(
            NUMBER.allowed() + ", or a range such as 0..2 (at most 2) or 1.. (at least 1)",
            PairRange::read,
            String::valueOf,
            Syntax.Type.NUMBER_OR_RANGE,
            List.of("1", "0..2", "1.."),
            NUMBER.range());

    public static PairRange exactly(long m) {
        return new PairRange(m, Bound.EXACTLY);
    }

    /** A number, or a range that starts at 0 or has no end. */
    private static PairRange read(String typed) {
        if (!typed.matches("(?s).*(?:\\.\\.|[<>≤≥…]).*")) {
            return exactly(NUMBER.parser().apply(typed));
        }
        IntegerSet set = TypedSet.read(typed).within(0, IntegerSet.INFINITY);
        if (set.ranges().size() == 1 && set.greatest() == IntegerSet.INFINITY) {
            return new PairRange(set.least(), Bound.AT_LEAST);
        } else if (set.ranges().size() == 1 && set.size() == 1) {
            return exactly(set.least());
        } else if (set.ranges().size() == 1 && set.least() == 0) {
            return new PairRange(set.greatest(), Bound.AT_MOST);
        }
        throw new IllegalArgumentException("is none of these");
    }

    @Override
    public long size() {
        return m;
    }

    @Override
    public String resized(long size) {
        return bound.written(size);
    }

    @Override
    public String toString() {
        return bound.written(m);
    }
}
