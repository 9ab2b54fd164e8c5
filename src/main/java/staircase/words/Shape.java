package staircase.words;

import staircase.words.walks.Closure;

/** How a word's ends are joined, and which words count as the same. */
public enum Shape {
    LINEAR,
    CYCLIC,
    /** Cyclic, up to rotation. */
    NECKLACE,
    /** Cyclic, up to rotation and reflection. */
    BRACELET,
    /** The necklaces with no shorter period. */
    LYNDON;

    /** The neighbouring pairs in a word of length n. A cyclic word of one letter is its own neighbour. */
    public long pairs(long n) {
        return closure().pairs(n);
    }

    /** Whether words are identified under symmetry, which leaves no rational generating function in general. */
    public boolean upToSymmetry() {
        return this != LINEAR && this != CYCLIC;
    }

    /** The words that this shape is counted from. */
    Closure closure() {
        return this == LINEAR ? Closure.LINEAR : Closure.CYCLIC;
    }
}
