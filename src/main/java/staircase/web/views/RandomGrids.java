package staircase.web.views;

import java.util.List;
import java.util.Optional;
import staircase.web.request.Input;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.words.Engine;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** A few uniformly random grids for the calculator, with the address of the next few. */
@Internal
public record RandomGrids(List<String> pictures, String next) {
    private static final int SHOWN = 4;
    private static final int MOST_CELLS = 400;
    private static final Cost BUDGET = Cost.of(0.3, 15e6);

    /** None for words that are no linear grids, or too large to draw. */
    public static Plan<Optional<RandomGrids>> of(Words words, long n, Input input) {
        if (!words.layout().isGrid()
                || words.shape() != Shape.LINEAR
                || n == 0
                || n > MOST_CELLS / words.layout().height()) {
            return Plan.free(Optional::empty);
        }
        long seed = input.optional(Parameter.SEED).orElse(1);
        String next = Links.calculator(words, n).with(Parameter.SEED, seed + 1) + "#grids";
        input.imply(Question.of("").with(Parameter.SEED, seed));
        Plan<List<Word>> sample = WordList.forSample(Engine.of(words), n, SHOWN).map(list -> list.sample(seed, SHOWN));
        return sample.within(BUDGET, List.of()).map(grids -> {
            List<String> pictures =
                    grids.stream().map(grid -> GridPicture.shaded(grid, words)).toList();
            return grids.isEmpty() ? Optional.empty() : Optional.of(new RandomGrids(pictures, next));
        });
    }
}
