package staircase.words;

import java.util.List;
import java.util.stream.IntStream;
import staircase.work.Internal;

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

    /** Whether the letter at this index is close to the next, under the rule of these words. */
    @Internal
    public boolean closeAt(int index, Words words) {
        return words.closeTo(letters.get(index)).contains(letters.get((index + 1) % letters.size()));
    }

    /** The close pairs under the rule and in the shape of these words. */
    @Internal
    public int closePairs(Words words) {
        return (int) IntStream.range(0, (int) words.shape().pairs(letters.size()))
                .filter(i -> closeAt(i, words))
                .count();
    }
}
