package staircase.words.statistic;

import staircase.words.rule.IntegerSet;

/** The values from one number to another. With no upper end, the most is {@link IntegerSet#INFINITY}. */
public record ValueRange(long least, long most) {
    public static final ValueRange ZERO = exactly(0);
    public static final ValueRange ANY = atLeast(0);

    public ValueRange {
        if (least < 0 || least > most) {
            throw new IllegalArgumentException("Need 0 <= least <= most; got " + least + " and " + most);
        }
    }

    public static ValueRange exactly(long value) {
        return new ValueRange(value, value);
    }

    public static ValueRange atLeast(long value) {
        return new ValueRange(value, IntegerSet.INFINITY);
    }

    public boolean isExact() {
        return least == most;
    }

    public boolean isOpen() {
        return most == IntegerSet.INFINITY;
    }

    public boolean contains(long value) {
        return value >= least && value <= most;
    }

    /** How far one must count to know whether a value is inside: to the upper end, or to the lower one if there is none. */
    public long top() {
        return isOpen() ? least : most;
    }

    /** A range of the same kind with another top. */
    public ValueRange withTop(long top) {
        return isOpen() ? atLeast(top) : new ValueRange(isExact() ? top : Math.min(least, top), top);
    }

    public String inWords() {
        if (isExact() || isOpen()) {
            return (isExact() ? "exactly " : "at least ") + least;
        }
        return least == 0 ? "at most " + most : least + " to " + most;
    }

    /** As in an address: 2, 0..2 or 1.. */
    @Override
    public String toString() {
        return IntegerSet.range(least, most).toString();
    }
}
