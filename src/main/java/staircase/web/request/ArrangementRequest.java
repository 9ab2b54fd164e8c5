package staircase.web.request;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.algebra.DecimalInteger;
import staircase.wording.Naming;
import staircase.words.Distribution;
import staircase.words.Family;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.arrangements.Arrangements;
import staircase.words.arrangements.Content;
import staircase.words.rule.Lettering;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * Some letters to arrange, in a shape.
 *
 * @param words the alphabet, the rule and the shape
 * @param letters what they are: "the letters of MISSISSIPPI"
 * @param content absent if there are too many letters to hold
 */
public record ArrangementRequest(Words words, String letters, Optional<Content> content) {
    public static final Parameter<Shape> SHAPE = Parameter.SHAPE
            .as(Syntax.choice(List.of(Shape.LINEAR, Shape.CYCLIC, Shape.NECKLACE), Choices::key))
            .orElse(Shape.LINEAR);

    private static final List<Parameter<?>> SOURCES = List.of(Parameter.W, Parameter.CONTENT, Parameter.N);

    public static final List<Parameter<?>> PARAMETERS = Parameter.with(
            SOURCES,
            Parameter.EACH,
            SHAPE,
            Parameter.D,
            Parameter.RULE,
            TypedWord.FIRST,
            Parameter.K.onlyIf(question -> question.has(Parameter.W)),
            Parameter.ALPHABET.onlyIf(question -> question.has(Parameter.W)));

    private static final int LONGEST_NAME = 30;

    public static ArrangementRequest read(Question question) {
        List<Parameter<?>> given = SOURCES.stream().filter(question::has).toList();
        if (given.size() != 1) {
            throw new BadInput(
                    given.isEmpty() ? Parameter.W : given.get(1),
                    "Give the letters in " + (given.isEmpty() ? "" : "just ")
                            + "one of three ways: as a word (w), as the uses of each letter (content), or as 1 to n (n).");
        }
        return question.has(Parameter.W)
                ? ofWord(question)
                : question.has(Parameter.N) ? ofRange(question) : ofUses(question);
    }

    private static ArrangementRequest ofWord(Question question) {
        TypedWord typed = TypedWord.read(question);
        if (typed.layout().isGrid()) {
            throw new BadInput(
                    Parameter.W,
                    "Only a word of one row can be rearranged here, and this is a grid. Leave out the slashes and line breaks.");
        }
        String text = typed.text();
        String name = text.length() <= LONGEST_NAME
                ? "the letters of " + text
                : "the " + Naming.count(typed.length(), "letter") + " of this word";
        return new ArrangementRequest(typed.words(question.get(SHAPE)), name, Optional.of(typed.content()));
    }

    private static ArrangementRequest ofRange(Question question) {
        long n = question.get(Parameter.N);
        long each = question.get(Parameter.EACH);
        long first = question.get(Parameter.FIRST);
        String name = (n == 0 ? "no letters" : "the letters " + first + " to " + Naming.grouped(n - 1 + first))
                + (each == 1 || n == 0
                        ? ""
                        : " (each used " + (each == 2 ? "twice" : Naming.grouped(each) + " times") + ")");
        Words words = words(question, Math.max(1, n));
        boolean held = n <= Arrangements.MAX_LENGTH / each;
        return new ArrangementRequest(
                words,
                name,
                held
                        ? Optional.of(new Content(
                                words.closeness(),
                                LongStream.range(0, n).boxed().toList(),
                                Collections.nCopies((int) n, (int) each)))
                        : Optional.empty());
    }

    private static ArrangementRequest ofUses(Question question) {
        List<Integer> uses = question.get(Parameter.CONTENT);
        long length = uses.stream().mapToLong(Integer::longValue).sum();
        String listed = uses.stream().map(String::valueOf).collect(Collectors.joining(", "));
        String name = listed.length() <= LONGEST_NAME
                ? "letters that are used " + listed + " times"
                : "these " + Naming.count(length, "letter");
        Words words = words(question, uses.size());
        NavigableMap<Long, Integer> byLetter = new TreeMap<>();
        IntStream.range(0, uses.size()).forEach(letter -> byLetter.put((long) letter, uses.get(letter)));
        return new ArrangementRequest(
                words,
                name,
                Optional.of(Content.of(words.closeness(), byLetter)).filter(any -> length <= Arrangements.MAX_LENGTH));
    }

    private static Words words(Question question, long k) {
        return new Words(
                k,
                TypedWords.rule(question, k),
                question.get(SHAPE),
                Family.ALL,
                0,
                Lettering.from(question.get(Parameter.FIRST)));
    }

    public Plan<Distribution> row() {
        Shape shape = words.shape();
        return content.map(given -> shape == Shape.NECKLACE
                        ? Arrangements.necklaces(given)
                        : Arrangements.row(given, shape == Shape.CYCLIC))
                .orElseGet(() -> Plan.refused(
                        "At most " + Naming.count(Arrangements.MAX_LENGTH, "letter") + " can be arranged."))
                .map(Distribution::new);
    }

    /** The arrangements with no close pair, and all, if the copies of a letter can be told apart as people can. */
    public record ToldApart(DecimalInteger apart, DecimalInteger all) {}

    /**
     * From the row of these arrangements, unless no letter has copies. The copies may change places in any way. No rotation then
     * leaves a round table as it is, so its count is that of the ring divided by the number of seats.
     */
    public Plan<Function<Distribution, Optional<ToldApart>>> toldApart(Room room) {
        Optional<Content> letters = content.filter(Content::hasCopies);
        boolean atTable = letters.isPresent() && words.shape() == Shape.NECKLACE;
        Plan<Optional<Distribution>> ring = room.extraIf(
                atTable, () -> Arrangements.row(letters.orElseThrow(), true).map(Distribution::new));
        long turns = atTable ? letters.orElseThrow().length() : 1;
        return room.extraIf(letters.isPresent(), () -> letters.orElseThrow().swaps())
                .and(
                        ring,
                        (swaps, inRing) -> row -> (atTable ? inRing : Optional.of(row))
                                .flatMap(places -> swaps.map(ways -> new ToldApart(
                                        places.counts().get(0).times(ways).dividedBy(turns),
                                        places.total().times(ways).dividedBy(turns)))));
    }

    /** "arrangements of the letters 1 to 8 in a ring". */
    public String subject() {
        String where = switch (words.shape()) {
            case LINEAR -> "";
            case CYCLIC -> " in a ring";
            default -> " at a round table";
        };
        return "arrangements of " + letters + where;
    }
}
