package staircase.web.views;

import java.util.List;
import staircase.web.request.Parameter;
import staircase.web.request.Question;
import staircase.words.Engine;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.work.Plan;

/** A few uniformly random grids for the calculator, with the address of the next few. */
public record RandomGrids(List<String> pictures, String legend, String next) {
    private static final int SHOWN = 4;
    private static final int MOST_CELLS = 400;

    /** They are drawn for linear grids that are not too large. */
    public static boolean areDrawn(Question question) {
        long height = question.get(Parameter.HEIGHT);
        long n = question.find(Parameter.N).orElse(0L);
        return height > 1 && question.get(Parameter.SHAPE) == Shape.LINEAR && n > 0 && n <= MOST_CELLS / height;
    }

    static Plan<RandomGrids> of(Engine engine, Question question) {
        long seed = question.find(Parameter.SEED).orElse(1L);
        String next = question.with(Parameter.SEED, seed + 1) + "#grids";
        Plan<List<Word>> sample =
                WordList.forSample(engine, question.get(Parameter.N), SHOWN).map(list -> list.sample(seed, SHOWN));
        return sample.map(grids -> new RandomGrids(
                grids.stream()
                        .map(grid -> GridPicture.shaded(grid, engine.words()))
                        .toList(),
                GridPicture.legend(engine.words()),
                next));
    }
}
