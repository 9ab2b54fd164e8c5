package staircase.web.request;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.words.Shape;
import staircase.words.rule.Layout;

/** Reads which cells are neighbours, and the blocks to avoid. */
final class TypedLayout {
    static final Syntax<List<Layout.Direction>> DIRECTIONS = Syntax.of(
                    "grid, triangular, king, or some of right, down, down-right, down-left and up-right",
                    TypedLayout::directions,
                    Layout::text)
            .suchAs("grid", "triangular", "king", "right,up-right");

    private static final int MAX_BLOCK_LETTERS = 300;

    private TypedLayout() {}

    static Layout read(Question question, long k, Shape shape) {
        Layout layout = of(question, question.get(Parameter.HEIGHT).intValue(), blocks(question, k));
        if (!layout.equals(Layout.LINE) && shape.upToSymmetry()) {
            throw new BadInput(
                    Parameter.SHAPE,
                    "Windows, grids and forbidden blocks are counted for linear and cyclic words only.");
        }
        return layout;
    }

    static Layout of(Question question, int height, List<List<Long>> avoid) {
        int reach = question.get(Parameter.REACH).intValue();
        if (height > 1 && (reach > 1 || !avoid.isEmpty())) {
            Parameter<?> other = reach > 1 ? Parameter.REACH : Parameter.AVOID;
            throw new BadInput(
                    other,
                    "“" + other.label()
                            + "” is for words of one row, and has no meaning in a grid. Leave it out, or use one row.");
        }
        List<Layout.Direction> neighbours = question.find(Parameter.NEIGHBOURS)
                .or(Parameter.NEIGHBOURS::fallback)
                .orElseThrow();
        return new Layout(reach, height, height > 1 ? neighbours : Layout.LINE.neighbours(), avoid);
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

    /** With the blocks in their one spelling. */
    static Question withCleanBlocks(Question question, long k) {
        return withBlocks(question, new Layout(1, 1, List.of(), blocks(question, k)), question.get(Parameter.FIRST), k);
    }

    static Question withBlocks(Question question, Layout layout, long first, long k) {
        return question.withUnless(Parameter.AVOID, String.join(",", layout.blocks(first, k)), "");
    }

    /** What the text means depends on the alphabet, so it is read only now. */
    private static List<List<Long>> blocks(Question question, long k) {
        Syntax<List<List<Long>>> syntax =
                Syntax.of(Parameter.AVOID.syntax().allowed(), typed -> blocks(typed, question.get(Parameter.FIRST), k));
        return question.find(Parameter.AVOID)
                .map(Parameter.AVOID.as(syntax)::read)
                .orElse(List.of());
    }

    private static List<List<Long>> blocks(String typed, long first, long k) {
        List<List<Long>> blocks = Pattern.compile("[\\s,;{}\"']++")
                .splitAsStream(Typing.plain(typed).toLowerCase(Locale.ROOT))
                .filter(block -> !block.isEmpty())
                .map(block -> block(block, first, k))
                .toList();
        if (blocks.isEmpty() || blocks.stream().mapToInt(List::size).sum() > MAX_BLOCK_LETTERS) {
            throw new IllegalArgumentException(
                    blocks.isEmpty() ? "has no block" : "has more than " + MAX_BLOCK_LETTERS + " letters in all");
        }
        return blocks;
    }

    /** Its letters from 0. With no dash each digit is a letter, and a is the first letter however they are numbered. */
    private static List<Long> block(String typed, long first, long k) {
        List<Long> letters;
        if (typed.matches("[a-z]++")) {
            letters = typed.chars().mapToObj(letter -> (long) letter - 'a').toList();
        } else if (typed.matches("\\d++")) {
            letters = typed.chars().mapToObj(digit -> digit - '0' - first).toList();
        } else if (typed.matches("(?:\\d{1,9}-)++\\d{0,9}")) {
            letters = Pattern.compile("-")
                    .splitAsStream(typed)
                    .map(number -> Long.parseLong(number) - first)
                    .toList();
        } else {
            throw new IllegalArgumentException("has " + UnreadableText.quote(typed) + ", which is not such a block");
        }
        if (letters.stream().anyMatch(letter -> letter < 0 || letter >= k)) {
            throw new IllegalArgumentException("has " + UnreadableText.quote(typed)
                    + ", which is not within the alphabet " + first + " to " + (first + k - 1)
                    + (letters.contains(-1L) ? ". For digits, set “Lowest letter” to 0" : ""));
        }
        return letters;
    }
}
