package staircase.web.request;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import staircase.expression.Typing;
import staircase.expression.UnreadableText;
import staircase.words.Words;
import staircase.words.rule.Layout;
import staircase.work.Internal;

/** Reads which cells are neighbours, and the blocks to avoid. */
@Internal
public final class TypedLayout {
    /** The choices of a form, which sends the fields of all three. */
    public static final List<String> KINDS = List.of("line", "window", "grid");

    private static final int MAX_BLOCK_LETTERS = 300;

    private TypedLayout() {}

    /** What the request does not give is as in the base. Values that change nothing stay out of the address. */
    static Layout read(Input input, Words words, Layout base) {
        String kind = !input.isApi() && input.has(Parameter.LAYOUT) ? input.choice(Parameter.LAYOUT, KINDS) : "";
        input.forget(Parameter.LAYOUT);
        int reach = size(input, Parameter.REACH, kind.isEmpty() || kind.equals("window"), base.reach());
        int height = size(input, Parameter.HEIGHT, kind.isEmpty() || kind.equals("grid"), base.height());
        List<Layout.Direction> neighbours =
                base.isGrid() ? base.neighbours() : Layout.directions(Parameter.NEIGHBOURS.fallback());
        if (input.chooses(Parameter.NEIGHBOURS) && (kind.isEmpty() || kind.equals("grid"))) {
            neighbours = Layout.directions(
                    input.read(Parameter.NEIGHBOURS, Parameter.NEIGHBOURS.allowed(), TypedLayout::directions));
        }
        Layout layout =
                new Layout(reach, height, neighbours, input.has(Parameter.AVOID) ? blocks(input, words) : base.avoid());
        if (layout.isGrid() && (reach > 1 || !layout.avoid().isEmpty())) {
            Parameter other = reach > 1 ? Parameter.REACH : Parameter.AVOID;
            throw new BadInput(
                    other,
                    other.key()
                            + " is for words of one row, and has no meaning in a grid. Leave it out, or set the height to 1.");
        } else if (layout.neighbours().isEmpty()) {
            throw new BadInput(
                    Parameter.NEIGHBOURS,
                    "With one row, only “right” pairs any cells. Add it, or set a height above 1.");
        } else if (!layout.equals(Layout.LINE) && words.shape().upToSymmetry()) {
            throw new BadInput(
                    Parameter.SHAPE,
                    "Windows, grids and forbidden blocks are counted for linear and cyclic words only.");
        }
        Stream.of(Parameter.REACH, Parameter.HEIGHT, Parameter.NEIGHBOURS, Parameter.AVOID)
                .forEach(input::forget);
        input.imply(Question.of("").withLayout(words.withLayout(layout)));
        return layout;
    }

    private static int size(Input input, Parameter parameter, boolean applies, int otherwise) {
        return applies && input.chooses(parameter) ? (int) input.whole(parameter) : otherwise;
    }

    /** A failure is an {@link IllegalArgumentException} whose message can follow the value. */
    private static String directions(String typed) {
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
        return Layout.text(directions);
    }

    private static List<List<Long>> blocks(Input input, Words words) {
        return input.read(Parameter.AVOID, Parameter.AVOID.allowed(), typed -> {
            List<List<Long>> blocks = Pattern.compile("[\\s,;{}\"']++")
                    .splitAsStream(Typing.plain(typed).toLowerCase(Locale.ROOT))
                    .filter(block -> !block.isEmpty())
                    .map(block -> block(block, words))
                    .toList();
            if (blocks.isEmpty() || blocks.stream().mapToInt(List::size).sum() > MAX_BLOCK_LETTERS) {
                throw new IllegalArgumentException(
                        blocks.isEmpty() ? "has no block" : "has more than " + MAX_BLOCK_LETTERS + " letters in all");
            }
            return blocks;
        });
    }

    /** Its letters from 0. With no dash each digit is a letter, and a is the first letter however they are numbered. */
    private static List<Long> block(String typed, Words words) {
        long first = words.lettering().first();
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
        if (letters.stream().anyMatch(letter -> letter < 0 || letter >= words.k())) {
            throw new IllegalArgumentException("has " + UnreadableText.quote(typed)
                    + ", which is not within the alphabet " + first + " to " + (first + words.k() - 1)
                    + (letters.contains(-1L) ? ". For digits, let the letters start from 0" : ""));
        }
        return letters;
    }

    /** The choice that a form shows for this request. */
    public static String kind(Input input) {
        if (KINDS.contains(input.typed(Parameter.LAYOUT))) {
            return input.typed(Parameter.LAYOUT);
        }
        Predicate<Parameter> grows = size -> !Set.of("", "1").contains(input.typed(size));
        return grows.test(Parameter.HEIGHT) ? "grid" : grows.test(Parameter.REACH) ? "window" : "line";
    }
}
