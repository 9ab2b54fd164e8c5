package staircase.words;

import java.util.List;
import java.util.stream.IntStream;
import staircase.words.rule.Layout;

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

    /** Whether the letters in these two cells are close, under the rule of these words. */
    public boolean isClose(Layout.CellPair pair, Words words) {
        return words.closeTo(letters.get(pair.first())).contains(letters.get(pair.second()));
    }

    /** The neighbouring pairs, in the layout and the shape of these words. */
    public List<Layout.CellPair> pairs(Words words) {
        return words.layout().cellPairs(letters.size() / words.layout().height(), words.shape() != Shape.LINEAR);
    }

    /** How many of them are close. */
    public int closePairs(Words words) {
        Words numbered = words.unnamed();
        return (int)
                pairs(words).stream().filter(pair -> isClose(pair, numbered)).count();
    }
}
