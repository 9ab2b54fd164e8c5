package staircase.web.request;

import java.util.List;
import java.util.stream.Stream;
import staircase.words.Shape;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;

/** Reads which cells are neighbours. */
final class TypedLayout {
    static final Syntax<List<Layout.Direction>> DIRECTIONS = Syntax.of(
                    "grid, triangular, king, or some of right, down, down-right, down-left and up-right",
                    TypedLayout::directions,
                    Layout::text)
            .suchAs("grid", "triangular", "king", "right,up-right");

    private TypedLayout() {}

    static Layout read(Question question, long k, Shape shape) {
        Layout layout = of(question, question.get(Parameter.HEIGHT).intValue(), TypedLetters.blocks(question, k));
        if (!layout.equals(Layout.LINE) && shape.upToSymmetry()) {
            throw new BadInput(
                    Parameter.SHAPE, "Windows, grids, blocks and runs are counted for linear and cyclic words only.");
        }
        return layout;
    }

    static Layout of(Question question, int height, Blocks blocks) {
        int reach = question.get(Parameter.REACH).intValue();
        if (height > 1 && (reach > 1 || !blocks.isEmpty())) {
            Parameter<?> other = reach > 1
                    ? Parameter.REACH
                    : Stream.of(Parameter.AVOID, Parameter.CONTAIN, Parameter.RUN)
                            .filter(question::has)
                            .findFirst()
                            .orElseThrow();
            throw new BadInput(
                    other,
                    "“" + other.label()
                            + "” is for words of one row, and has no meaning in a grid. Leave it out, or use one row.");
        }
        List<Layout.Direction> neighbours = question.find(Parameter.NEIGHBOURS)
                .or(Parameter.NEIGHBOURS::fallback)
                .orElseThrow();
        return new Layout(reach, height, height > 1 ? neighbours : Layout.LINE.neighbours(), blocks);
    }

    private static List<Layout.Direction> directions(String typed) {
        List<Layout.Direction> directions;
        try {
            directions = Layout.directions(
                    Choices.read(typed).replaceAll("\\s*+[,;]\\s*+|\\s++", ",").replace("kings", "king"));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("is none of these", e);
        }
        if (directions.containsAll(List.of(Layout.Direction.DOWN_LEFT, Layout.Direction.UP_RIGHT))) {
            throw new IllegalArgumentException("has both down-left and up-right, which pair the same cells");
        }
        return directions;
    }
}
