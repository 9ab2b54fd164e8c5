package staircase.words;

import java.util.List;
import java.util.stream.IntStream;

/** One word. */
public record Word(List<Long> letters) {
    public Word {
        letters = List.copyOf(letters);
    }

    /** Whether the letter at this index is close to the next; the last letter's next is the first. */
    public boolean closeAt(int index, long d) {
        return Math.abs(letters.get(index) - letters.get((index + 1) % letters.size())) <= d;
    }

    /** s(w) for the linear shape, and cs(w) for the others. */
    public int closePairs(long d, Shape shape) {
        return (int) IntStream.range(0, (int) shape.pairs(letters.size()))
                .filter(i -> closeAt(i, d))
                .count();
    }
}
