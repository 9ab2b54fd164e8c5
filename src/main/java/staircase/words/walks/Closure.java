package staircase.words.walks;

import staircase.words.Shape;
import staircase.work.Internal;

/** Whether a word's last letter is next to its first. Every other shape is counted from these two. */
@Internal
public enum Closure {
    LINEAR,
    CYCLIC;

    public static Closure of(Shape shape) {
        return shape == Shape.LINEAR ? LINEAR : CYCLIC;
    }

    public long pairs(long n) {
        return (this == LINEAR ? Shape.LINEAR : Shape.CYCLIC).pairs(n);
    }
}
