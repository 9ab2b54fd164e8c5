package staircase.words.automaton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.Outside;
import staircase.Sample;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.Recurrence;
import staircase.sequence.Series;
import staircase.sequence.WordSequence;
import staircase.words.Counts;
import staircase.words.Engine;
import staircase.words.Family;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.words.statistic.Copies;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.Statistics;
import staircase.words.statistic.ValueRange;
import staircase.work.Cost;
import staircase.work.Meter;
import staircase.work.Plan;

/** Windows, grids, conditions and statistics against an enumeration that knows only the definitions. */
@Tag("sampled")
class AutomatonTest {
    private static final List<String> DIRECTIONS = List.of("right", "down", "down-right", "down-left", "up-right");
    private static final int[][] STEPS = {{0, 1}, {1, 0}, {1, 1}, {1, -1}, {-1, 1}};

    static IntStream seeds() {
        return IntStream.range(0, Sample.of(240));
    }

    /** With a window, with blocks, as they are, or in a grid. */
    private static Words laidOut(Words line, Random random, int kind) {
        long k = line.k();
        Supplier<List<List<Long>>> some =
                () -> Stream.generate(() -> random.longs(1 + random.nextInt(4), Blocks.WILDCARD, k)
                                .boxed()
                                .toList())
                        .limit(random.nextInt(3))
                        .toList();
        Blocks blocks =
                new Blocks(some.get(), some.get(), random.nextBoolean() ? Blocks.ANY_RUN : 1 + random.nextInt(3));
        List<Layout.Direction> right = Layout.LINE.neighbours();
        int chosen = 1 + random.nextInt(15);
        String directions = IntStream.range(0, 4)
                .filter(i -> (chosen >> i & 1) == 1)
                .mapToObj(i -> DIRECTIONS.get(i == 3 && random.nextBoolean() ? 4 : i))
                .collect(Collectors.joining(","));
        return switch (kind) {
            case 0 -> line.withLayout(new Layout(2 + random.nextInt(3), 1, right));
            case 1 ->
                line.withLayout(new Layout(1 + random.nextInt(2), 1, right)).withBlocks(blocks);
            case 2 -> line;
            default -> line.withLayout(new Layout(1, 2 + random.nextInt(2), Layout.directions(directions)));
        };
    }

    /** The close pairs of an array, or -1 if its ends or a block rule it out. */
    private static int closePairs(Words words, int[] cells, int n) {
        Layout layout = words.layout();
        int height = layout.height();
        boolean cyclic = words.shape() == Shape.CYCLIC;
        long first = words.lettering().first();
        boolean endsFit = n == 0
                ? words.hasFreeEnds()
                : words.lettering().starts().contains(cells[0] + first)
                        && words.lettering().ends().contains(cells[cells.length - 1] + first);
        String text = Arrays.stream(cells)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining())
                .repeat(cyclic ? 6 : 1);
        Predicate<List<Long>> occurs = block -> Pattern.compile(block.stream()
                        .map(letter -> letter < 0 ? "." : letter.toString())
                        .collect(Collectors.joining()))
                .matcher(text)
                .find();
        Blocks blocks = words.blocks();
        boolean blocked = blocks.avoid().stream().anyMatch(occurs)
                || (!blocks.contain().isEmpty() && blocks.contain().stream().noneMatch(occurs))
                || (blocks.limitsRuns() && text.matches(".*(.)\\1{" + blocks.run() + "}.*"));
        int close = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            for (Layout.Direction direction : layout.neighbours()) {
                int[] step = STEPS[DIRECTIONS.indexOf(direction.key())];
                for (int far = 1; far <= layout.reach(); far++) {
                    int row = cell % height + step[0];
                    int column =
                            cyclic ? Math.floorMod(cell / height + far * step[1], n) : cell / height + far * step[1];
                    boolean inside = row >= 0 && row < height && column >= 0 && column < n;
                    close += inside && words.closeTo(cells[cell] + 1L).contains(cells[column * height + row] + 1L)
                            ? 1
                            : 0;
                }
            }
        }
        return endsFit && !blocked ? close : -1;
    }

    private static Stream<int[]> arrays(Words words, int n) {
        int k = (int) words.k();
        int size = n * words.layout().height();
        return IntStream.range(0, (int) Math.pow(k, size))
                .mapToObj(index -> IntStream.iterate(index, rest -> rest / k)
                        .limit(size)
                        .map(rest -> rest % k)
                        .toArray());
    }

    private static Word word(int[] cells) {
        return new Word(Arrays.stream(cells).mapToObj(cell -> cell + 1L).toList());
    }

    private static long[] row(Words words, int n) {
        long[] row = new long[(int) words.pairs(n) + 1];
        arrays(words, n)
                .mapToInt(cells -> closePairs(words, cells, n))
                .filter(close -> close >= 0)
                .forEach(close -> row[close]++);
        return row;
    }

    /** Each shape, layout and family in turn. */
    private static Words words(int seed) {
        Random random = new Random(1000L * seed + 7);
        int k = 2 + random.nextInt(2);
        Words all = laidOut(
                new RandomRules(random.nextLong()).next(k, seed % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC),
                random,
                seed / 2 % 5);
        Family family = List.of(Family.values()).get((seed / 10 + seed) % Family.values().length);
        return all.withFamily(family, family.takesM() ? range(random) : ValueRange.ZERO);
    }

    private static ValueRange range(Random random) {
        int least = random.nextInt(3);
        return random.nextInt(3) == 0 ? ValueRange.atLeast(least) : new ValueRange(least, least + random.nextInt(3));
    }

    /** The value of a statistic, from its definition on the text of the word. */
    private static int valueOf(String key, Words words, int[] cells, int n) {
        String text = Arrays.stream(cells).mapToObj(Integer::toString).collect(Collectors.joining());
        IntFunction<Stream<String>> stretches =
                size -> IntStream.range(0, words.shape() == Shape.CYCLIC ? n : n - size + 1)
                        .mapToObj(start -> text.repeat(size + 1).substring(start, start + size));
        Function<String, Integer> pairs = rule -> closePairs(
                new Words(words.k(), Rule.parse(rule), words.shape(), Family.ALL, 0, Lettering.PLAIN)
                        .withLayout(words.layout()),
                cells,
                n);
        return switch (key) {
            case "rises" -> pairs.apply("step:1..");
            case "levels" -> pairs.apply("diff:0");
            case "falls" -> pairs.apply("step:..-1");
            case "sum" ->
                Arrays.stream(cells)
                        .map(cell -> cell + (int) words.lettering().first())
                        .sum();
            case "valleys" ->
                (int) stretches
                        .apply(3)
                        .filter(three -> three.charAt(0) > three.charAt(1) && three.charAt(1) < three.charAt(2))
                        .count();
            case "peaks" ->
                (int) stretches
                        .apply(3)
                        .filter(three -> three.charAt(0) < three.charAt(1) && three.charAt(1) > three.charAt(2))
                        .count();
            case "copies" ->
                (int) IntStream.rangeClosed(1, 3)
                        .boxed()
                        .flatMap(stretches::apply)
                        .filter(stretch -> stretch.matches("1|0.|01|0.0"))
                        .count();
            default -> throw new AssertionError("The statistic " + key + " needs its definition here.");
        };
    }

    static Stream<Arguments> statistics() {
        List<List<Long>> blocks =
                List.of(List.of(1L), List.of(0L, Blocks.WILDCARD), List.of(0L, 1L), List.of(0L, Blocks.WILDCARD, 0L));
        return Stream.concat(Statistics.NAMED.stream().skip(1), Stream.of(Copies.of(blocks, Lettering.PLAIN, 2)))
                .flatMap(by -> IntStream.range(0, 10 + Sample.of(70))
                        .mapToObj(seed ->
                                words(seed + 10 * (seed / 2)).withBy(by, Optional.of(range(new Random(seed * 7919L))))))
                .filter(words -> words.by().worksInGrids() || !words.layout().isGrid())
                .map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource("statistics")
    void aStatisticsRowsCountsListsAndFunctionAgreeWithEnumeration(Words having) {
        Words all = having.whole();
        String key = all.by().names().key().replaceFirst(":.*", "");
        int longest = (all.k() == 2 ? 7 : 5) / all.layout().height();
        List<List<DecimalInteger>> rows = Engine.of(all).triangle(longest).run();
        List<DecimalInteger> terms = Counts.sequence(having, longest).run();
        for (int n = 0; n <= longest; n++) {
            int length = n;
            List<int[]> chosen = arrays(all, n)
                    .sorted(Arrays::compare)
                    .filter(cells -> all.withoutTable().contains(word(cells)))
                    .toList();
            int[] values = chosen.stream()
                    .mapToInt(cells -> valueOf(key, all, cells, length))
                    .toArray();
            long[] row = new long[Arrays.stream(values).max().orElse(0) + 1];
            Arrays.stream(values).forEach(value -> row[value]++);
            assertEquals(Arrays.toString(row), rows.get(n).toString(), all + " at " + n);

            List<Word> kept = IntStream.range(0, values.length)
                    .filter(i -> having.having().orElseThrow().contains(values[i]))
                    .mapToObj(i -> word(chosen.get(i)))
                    .toList();
            assertEquals(DecimalInteger.of(kept.size()), terms.get(n), having + " at " + n);
            assertEquals(
                    kept,
                    chosen.stream()
                            .map(AutomatonTest::word)
                            .filter(having::contains)
                            .toList());
            if (!kept.isEmpty()) {
                assertEquals(
                        kept.size() / 2,
                        WordList.place(Engine.of(having), kept.get(kept.size() / 2))
                                .run()
                                .intValue());
            }
        }
        Cost quick = Cost.of(0.02, 1e8);
        Optional.of(Engine.of(all).functionOfRows())
                .filter(plan -> plan.cost().fits(quick))
                .map(Plan::run)
                .ifPresent(function ->
                        assertEquals(rows.stream().map(Polynomial::of).toList(), function.rows(longest)));
        Optional.of(Engine.of(having).function())
                .filter(plan -> plan.cost().fits(quick))
                .map(Plan::run)
                .ifPresent(function -> assertEquals(terms, new Recurrence(function).terms(longest)));
    }

    @Test
    @Tag("slow")
    void theProofsOwnMatrixGivesTheSameCountsInGp() throws Exception {
        Outside.require("gp", "the matrix of a proof");
        StringBuilder script = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        for (Words having : statistics().map(one -> (Words) one.get()[0]).toList()) {
            WordSequence counts = new WordSequence(having);
            Optional<String> ofCounts = counts.series()
                    .map(series -> series.recurrent("a"))
                    .filter(small -> small.order().intValue() < 40)
                    .flatMap(Series.Recurrent::program);
            ofCounts.ifPresent(program -> script.append(program + "print(counts(5));\n"));
            ofCounts.ifPresent(program -> expected.append(counts.terms(5).run() + "\n"));
            Optional<String> ofRows = new WordSequence(having.whole())
                    .rows()
                    .map(rows -> rows.recurrent("a"))
                    .filter(small -> small.order().intValue() < 40)
                    .flatMap(Series.Recurrent::program);
            ofRows.ifPresent(
                    program -> script.append(program + "v = counts(4)[5]; print(if(v == 0, [0], Vecrev(v)));\n"));
            ofRows.ifPresent(program ->
                    expected.append(Counts.row(having.whole(), 4).run().counts() + "\n"));
        }
        assertTrue(expected.toString().lines().count() > 50);
        assertEquals(expected.toString(), Outside.gp(script.toString()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void countsRowsAndListsAgreeWithEnumeration(int seed) {
        Words words = words(seed);
        Words all = words.withFamily(Family.ALL, 0);
        Family family = words.family();
        int longest = (words.k() == 2 ? 9 : 6) / all.layout().height();
        List<DecimalInteger> terms = Counts.sequence(words, 40).run();
        for (int n = 0; n <= longest; n++) {
            long[] row = row(all, n);
            long count = 0;
            for (int close = 0; close < row.length; close++) {
                long counted = family == Family.CLOSE || family == Family.HERTZSPRUNG ? close : row.length - 1 - close;
                boolean fits = counted >= words.pairRange().least()
                        && counted <= words.pairRange().most();
                count += family == Family.ALL || fits ? row[close] : 0;
            }
            String where = words + " at " + n;
            assertEquals(Arrays.toString(row), Counts.row(all, n).run().counts().toString(), where);
            assertEquals(DecimalInteger.of(count), terms.get(n), where);
            List<Word> inOrder = arrays(words, n)
                    .sorted(Arrays::compare)
                    .map(AutomatonTest::word)
                    .filter(words::contains)
                    .toList();
            assertEquals(count, inOrder.size(), where);
            WordList list = WordList.forSample(Engine.of(words), n, 8).run();
            assertEquals(count, list.total().longValueExact(), where);
            int middle = inOrder.size() / 2;
            assertEquals(
                    inOrder.subList(middle, Math.min(inOrder.size(), middle + 8)),
                    list.page(BigInteger.valueOf(middle), 8),
                    where);
        }
    }

    @Test
    void theGeneratingFunctionGivesTheCounts() {
        int compared = 0;
        for (Words words : seeds().mapToObj(AutomatonTest::words).toList()) {
            Plan<Recurrence> recurrence = Engine.of(words).function().map(Recurrence::new);
            if (recurrence.cost().fits(Cost.of(0.3, 1e8))) {
                assertEquals(Counts.sequence(words, 40).run(), recurrence.run().terms(40), words.toString());
                compared++;
            }
        }
        assertTrue(compared > Sample.of(200), "only " + compared);
    }

    @Test
    void aRangeOfMNeedsNoAutomatonForItsCounts() {
        Words atMostOne = new Words(2000, 1, Shape.LINEAR, Family.ALL).withFamily(Family.CLOSE, new ValueRange(0, 1));
        Engine engine = Engine.of(atMostOne);
        DecimalInteger none =
                Counts.term(atMostOne.withFamily(Family.CLOSE, 0), 5).run();
        DecimalInteger one =
                Counts.term(atMostOne.withFamily(Family.CLOSE, 1), 5).run();
        assertEquals(DecimalInteger.sum(List.of(none, one)), engine.term(5).run());
        assertEquals(Cost.NONE, engine.automata().cost());
    }

    @Test
    void anAutomatonIsBuiltOnceForAllPlans() {
        Words grids =
                new Words(4, 1, Shape.LINEAR, Family.STAIRCASE).withLayout(new Layout(1, 6, Layout.directions("king")));
        Automata automata = new Automata();
        assertThrows(Meter.Spent.class, () -> new Meter(Cost.NONE).run(() -> new Engine(grids, automata).term(3)));
        DecimalInteger count = new Engine(grids, automata).term(3).run();
        assertEquals(
                count,
                new Meter(Cost.NONE)
                        .run(() -> new Engine(grids, automata).sequence(3))
                        .run()
                        .get(3));
    }

    @Test
    void theFunctionInXAndTGivesTheRows() {
        int compared = 0;
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(1000L * seed + 8);
            Words all = laidOut(
                    new RandomRules(random.nextLong()).next(2, seed % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC),
                    random,
                    seed / 2 % 4);
            Plan<BivariateFunction> plan = Engine.of(all).functionOfRows();
            if (plan.cost().fits(Cost.of(0.05, 1e8))) {
                BivariateFunction function = plan.run();
                int longest = 9 / all.layout().height();
                Bivariate product = new Bivariate(IntStream.rangeClosed(0, longest)
                                .mapToObj(n -> Polynomial.of(row(all, n)))
                                .toList())
                        .times(function.denominator());
                for (int n = 0; n <= longest; n++) {
                    assertEquals(function.numerator().coefficient(n), product.coefficient(n), all + " at " + n);
                }
                compared++;
            }
        }
        assertTrue(compared > 50, "only " + compared);
    }

    @Test
    void theRowsOfWordsWithShortRunsAgreeWithEnumeration() {
        RandomRules rules = new RandomRules(33);
        int withoutAutomaton = 0;
        for (int i = 0; i < 90; i++) {
            Words words = rules.next(1 + i % 3, i % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC)
                    .withBlocks(new Blocks(List.of(), List.of(), 1 + i / 6 % 3));
            Engine engine = Engine.of(words);
            List<List<DecimalInteger>> rows = engine.triangle(6).run();
            for (int n = 0; n <= 6; n++) {
                assertEquals(Arrays.toString(row(words, n)), rows.get(n).toString(), words + " at " + n);
            }
            withoutAutomaton += engine.automata().cost().equals(Cost.NONE) ? 1 : 0;
        }
        assertTrue(withoutAutomaton > 50, "only " + withoutAutomaton);
    }

    /** With one close pair, a run of two is the longest there can be. */
    @Test
    void runsAreCountedByTheirClosePairsOverAHugeAlphabet() {
        Words oneClosePair = new Words(1_000_000, 1, Shape.CYCLIC, Family.CLOSE, 1);
        Words shortRuns = oneClosePair.withBlocks(new Blocks(List.of(), List.of(), 2));
        assertEquals(
                Counts.term(oneClosePair, 40).run(), Counts.term(shortRuns, 40).run());
    }

    /** The closed form for runs against the rows, which add up to the same totals. */
    @Test
    void runsAloneNeedNoAutomaton() {
        RandomRules rules = new RandomRules(30);
        for (int i = 0; i < 120; i++) {
            Words words = rules.next(1 + i % 5, i % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC)
                    .withBlocks(new Blocks(List.of(), List.of(), 1 + i / 10 % 4));
            Engine engine = Engine.of(words);
            List<DecimalInteger> totals = engine.sequence(20).run();
            Optional<BigDecimal> rate =
                    engine.series().growth(engine.function().run()).rate();
            assertEquals(Cost.NONE, engine.automata().cost());
            assertEquals(
                    engine.triangle(20).run().stream().map(DecimalInteger::sum).toList(), totals, words.toString());
            assertEquals(totals.get(19).isZero() && totals.get(20).isZero(), rate.isEmpty(), words.toString());
        }
    }

    /** A long row alone is found from two halves, and a triangle is not. */
    @Tag("slow")
    @Test
    void aLongRowIsTheLastOfItsTriangle() {
        Words staircase = new Words(3, 1, Shape.LINEAR, Family.STAIRCASE);
        for (Statistic by : Statistics.NAMED) {
            Layout layout = by.worksInGrids() ? new Layout(1, 3, Layout.directions("triangular")) : Layout.LINE;
            Engine engine = Engine.of(
                    staircase.withK(layout.isGrid() ? 2 : 4).withLayout(layout).withBy(by, Optional.empty()));
            assertEquals(
                    engine.triangle(201).run().get(201), engine.row(201).run().counts(), by.toString());
        }
    }
}
