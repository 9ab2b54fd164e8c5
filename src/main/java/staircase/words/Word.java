package staircase.words;

import java.util.List;
import staircase.words.rule.Layout;

/** One word. */
public record Word(List<Long> letters) {
    public Word {
        letters = List.copyOf(letters);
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
