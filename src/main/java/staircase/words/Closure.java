package staircase.words;

/** Whether a word's last letter is next to its first. Every other shape is counted from these two. */
enum Closure {
    LINEAR,
    CYCLIC;

    static Closure of(Shape shape) {
        return shape == Shape.LINEAR ? LINEAR : CYCLIC;
    }

    long pairs(long n) {
        return (this == LINEAR ? Shape.LINEAR : Shape.CYCLIC).pairs(n);
    }
}
