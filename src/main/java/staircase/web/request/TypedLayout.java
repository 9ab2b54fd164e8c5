package staircase.web.request;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.words.Shape;
import staircase.words.rule.Layout;

/** Reads which cells are neighbours. */
final class TypedLayout {
    static final Syntax<List<Layout.Direction>> DIRECTIONS = Syntax.of(
                    "grid, triangular, king, or some of right, down, down-right, down-left and up-right",
                    TypedLayout::directions,
                    Layout::text)
            .suchAs("grid", "triangular", "king", "right,up-right");

    private TypedLayout() {}

    static Layout read(Question question, Shape shape) {
        Layout layout = of(question, question.get(Parameter.HEIGHT).intValue());
        if (shape.upToSymmetry()
                && (!layout.equals(Layout.LINE) || ofBlocks(question).isPresent())) {
            throw new BadInput(
                    Parameter.SHAPE, "Windows, grids, blocks and runs are counted for linear and cyclic words only.");
        }
        return layout;
    }

    static Layout of(Question question, int height) {
        int reach = question.get(Parameter.REACH).intValue();
        Optional<Parameter<?>> ofOneRow = reach > 1 ? Optional.of(Parameter.REACH) : ofBlocks(question);
        if (height > 1 && ofOneRow.isPresent()) {
            throw new BadInput(
                    ofOneRow.get(),
                    "“" + ofOneRow.get().label()
                            + "” is for words of one row, and has no meaning in a grid. Leave it out, or use one row.");
        }
        List<Layout.Direction> neighbours = question.find(Parameter.NEIGHBOURS)
                .or(Parameter.NEIGHBOURS::fallback)
                .orElseThrow();
        return new Layout(reach, height, height > 1 ? neighbours : Layout.LINE.neighbours());
    }

    private static Optional<Parameter<?>> ofBlocks(Question question) {
        return Stream.<Parameter<?>>of(Parameter.AVOID, Parameter.CONTAIN, Parameter.RUN)
                .filter(question::has)
                .findFirst();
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
