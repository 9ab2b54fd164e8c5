package staircase.web.request;

import java.util.List;
import java.util.stream.Stream;
import staircase.expression.Typing;
import staircase.wording.Naming;
import staircase.words.Words;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.statistic.Copies;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.Statistics;
import staircase.words.statistic.ValueRange;

/** Reads the statistic of a question, and the ranges that m and having take. */
final class TypedStatistic {
    private static final Syntax<Long> NUMBER = Syntax.size(0);
    private static final List<String> KEYS =
            Statistics.NAMED.stream().map(statistic -> statistic.names().key()).toList();
    private static final String COPIES = Copies.KEY + ":";

    static final Syntax<ValueRange> RANGE = new Syntax<>(
            NUMBER.allowed() + ", or a range such as 1..3, 0..2 (at most 2) or 1.. (at least 1)",
            TypedStatistic::range,
            String::valueOf,
            Syntax.Type.NUMBER_OR_RANGE,
            List.of("1", "0..2", "1..", "1..2"),
            NUMBER.range());

    /** What the blocks mean depends on the alphabet, so they are read once that is known. */
    static final Syntax<String> NAME = Syntax.of(
                    String.join(", ", KEYS) + ", or copies: with blocks, such as copies:11", TypedStatistic::name)
            .suchAs(Stream.concat(KEYS.stream(), Stream.of(COPIES + "12", COPIES + "1,1?2"))
                    .toArray(String[]::new));

    private TypedStatistic() {}

    private static ValueRange range(String typed) {
        if (!typed.matches("(?s).*(?:\\.\\.|[<>≤≥…]|\\d\\s*(?:to|or more|and up)).*|\\s*\\d+\\s*[-–]\\s*\\d+\\s*")) {
            return ValueRange.exactly(NUMBER.parser().apply(typed));
        }
        IntegerSet set = TypedSet.read(typed).within(0, IntegerSet.INFINITY);
        if (set.ranges().size() != 1) {
            throw new IllegalArgumentException("is not one such range");
        }
        return new ValueRange(set.least(), set.greatest());
    }

    private static String name(String typed) {
        String[] parts = Typing.plain(typed).split("[:=]", 2);
        String key = Choices.read(parts[0]);
        if (parts.length == 2 && key.equals(Copies.KEY)) {
            return COPIES + parts[1].strip();
        } else if (parts.length == 2 || !KEYS.contains(key)) {
            throw new IllegalArgumentException(key.equals(Copies.KEY) ? "has no block" : "is not one of these");
        }
        return key;
    }

    static Statistic read(Question question, long k) {
        String name = question.get(Parameter.BY);
        return Statistics.named(name).orElseGet(() -> {
            Lettering lettering = TypedLetters.names(question);
            return Copies.of(
                    TypedLetters.blocks(Parameter.BY, name.substring(COPIES.length()), lettering, k), lettering, k);
        });
    }

    /** These words with the question's statistic and its range. */
    static Words of(Question question, Words words) {
        Statistic by = read(question, words.k());
        String asked = "“" + Naming.capitalised(by.names().many()) + "”";
        if (by == Pairs.CLOSE && question.has(Parameter.HAVING)) {
            throw new BadInput(
                    Parameter.HAVING,
                    "“" + Parameter.HAVING.label()
                            + "” needs a statistic other than close pairs. Choose one, or fix the number of close pairs with m.");
        } else if (by != Pairs.CLOSE && words.shape().upToSymmetry()) {
            throw new BadInput(
                    Parameter.BY,
                    asked
                            + " can be counted in linear and cyclic words only. Choose one of those, or count close pairs.");
        } else if (words.layout().isGrid() && !by.worksInGrids()) {
            throw new BadInput(
                    Parameter.BY,
                    asked
                            + " is about letters in a row, and has no meaning in a grid. Use one row, or count something else.");
        }
        return words.withBy(by, question.find(Parameter.HAVING));
    }
}
