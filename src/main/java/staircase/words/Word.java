package staircase.words;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import staircase.words.rule.Layout;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.WordCells;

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
        return cells(words).total(Pairs.CLOSE).intValueExact();
    }

    /** As a statistic reads it. */
    public WordCells cells(Words words) {
        return new WordCells(letters.stream().map(letter -> letter - 1).toList(), words.ground());
    }

    /** Whether it is a shorter word several times over. */
    boolean repeats() {
        int n = letters.size();
        return IntStream.range(1, n)
                .anyMatch(
                        period -> n % period == 0 && letters.subList(period, n).equals(letters.subList(0, n - period)));
    }

    /** The word that stands for it in a list: for a necklace or a bracelet, the least of its rotations and reflections. */
    Word listed(Shape shape) {
        int n = letters.size();
        long[] least = letters.stream().mapToLong(Long::longValue).toArray();
        for (int direction :
                shape == Shape.BRACELET ? new int[] {1, -1} : shape.upToSymmetry() ? new int[] {1} : new int[0]) {
            long[] twice = IntStream.range(0, 2 * n)
                    .mapToLong(i -> letters.get(Math.floorMod(direction * i, n)))
                    .toArray();
            for (int start = 0; start < n; start++) {
                least = Arrays.compare(twice, start, start + n, least, 0, n) < 0
                        ? Arrays.copyOfRange(twice, start, start + n)
                        : least;
            }
        }
        return new Word(Arrays.stream(least).boxed().toList());
    }
}
