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
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import staircase.Sample;
import staircase.algebra.Bivariate;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.Recurrence;
import staircase.words.Bound;
import staircase.words.Counts;
import staircase.words.Engine;
import staircase.words.Engines;
import staircase.words.Family;
import staircase.words.RandomRules;
import staircase.words.Shape;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.Layout;
import staircase.work.Cost;
import staircase.work.Meter;
import staircase.work.Plan;

/** Windows, grids, blocks and ranges of m against an enumeration that knows only the definitions. */
@Tag("sampled")
class AutomatonTest {
    private static final List<String> DIRECTIONS = List.of("right", "down", "down-right", "down-left", "up-right");
    private static final int[][] STEPS = {{0, 1}, {1, 0}, {1, 1}, {1, -1}, {-1, 1}};

    static IntStream seeds() {
        return IntStream.range(0, Sample.of(240));
    }

    private static Layout layout(Random random, int k, int kind) {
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
            case 0 -> new Layout(2 + random.nextInt(3), 1, right);
            case 1 -> new Layout(1 + random.nextInt(2), 1, right, blocks);
            case 2 -> Layout.LINE;
            default -> new Layout(1, 2 + random.nextInt(2), Layout.directions(directions));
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
        Blocks blocks = layout.blocks();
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
        Words all = new RandomRules(random.nextLong())
                .next(k, seed % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC)
                .withLayout(layout(random, k, seed / 2 % 5));
        Family family = List.of(Family.values()).get(seed / 10 % Family.values().length);
        return family.takesM()
                ? all.withFamily(
                        family, random.nextInt(3), List.of(Bound.values()).get(random.nextInt(3)))
                : all.withFamily(family, 0);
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
                boolean fits =
                        counted == words.m() || words.bound() == (counted < words.m() ? Bound.AT_MOST : Bound.AT_LEAST);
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
        Words atMostOne = new Words(2000, 1, Shape.LINEAR, Family.ALL).withFamily(Family.CLOSE, 1, Bound.AT_MOST);
        Engine engine = Engine.of(atMostOne);
        DecimalInteger none =
                Counts.term(atMostOne.withFamily(Family.CLOSE, 0), 5).run();
        DecimalInteger one =
                Counts.term(atMostOne.withFamily(Family.CLOSE, 1), 5).run();
        assertEquals(DecimalInteger.sum(List.of(none, one)), engine.term(5).run());
        assertEquals(Cost.NONE, engine.engines().cost());
    }

    @Test
    void anAutomatonIsBuiltOnceForAllPlans() {
        Words grids =
                new Words(4, 1, Shape.LINEAR, Family.STAIRCASE).withLayout(new Layout(1, 6, Layout.directions("king")));
        Engines engines = new Engines();
        assertThrows(
                Meter.Spent.class,
                () -> new Meter(Cost.NONE).run(() -> engines.of(grids).term(3)));
        DecimalInteger count = engines.of(grids).term(3).run();
        assertEquals(
                count,
                new Meter(Cost.NONE)
                        .run(() -> engines.of(grids).sequence(3))
                        .run()
                        .get(3));
    }

    @Test
    void theFunctionInXAndTGivesTheRows() {
        int compared = 0;
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(1000L * seed + 8);
            Words all = new RandomRules(random.nextLong())
                    .next(2, seed % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC)
                    .withLayout(layout(random, 2, seed / 2 % 4));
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
                    .withLayout(Layout.LINE.with(new Blocks(List.of(), List.of(), 1 + i / 6 % 3)));
            Engine engine = Engine.of(words);
            List<List<DecimalInteger>> rows = engine.triangle(6).run();
            for (int n = 0; n <= 6; n++) {
                assertEquals(Arrays.toString(row(words, n)), rows.get(n).toString(), words + " at " + n);
            }
            withoutAutomaton += engine.engines().cost().equals(Cost.NONE) ? 1 : 0;
        }
        assertTrue(withoutAutomaton > 50, "only " + withoutAutomaton);
    }

    /** With one close pair, a run of two is the longest there can be. */
    @Test
    void runsAreCountedByTheirClosePairsOverAHugeAlphabet() {
        Words oneClosePair = new Words(1_000_000, 1, Shape.CYCLIC, Family.CLOSE, 1);
        Words shortRuns = oneClosePair.withLayout(Layout.LINE.with(new Blocks(List.of(), List.of(), 2)));
        assertEquals(
                Counts.term(oneClosePair, 40).run(), Counts.term(shortRuns, 40).run());
    }

    /** The closed form for runs against the rows, which add up to the same totals. */
    @Test
    void runsAloneNeedNoAutomaton() {
        RandomRules rules = new RandomRules(30);
        for (int i = 0; i < 120; i++) {
            Words words = rules.next(1 + i % 5, i % 2 == 0 ? Shape.LINEAR : Shape.CYCLIC)
                    .withLayout(Layout.LINE.with(new Blocks(List.of(), List.of(), 1 + i / 10 % 4)));
            Engine engine = Engine.of(words);
            List<DecimalInteger> totals = engine.sequence(20).run();
            Optional<BigDecimal> rate = engine.growth(engine.function().run()).rate();
            assertEquals(Cost.NONE, engine.engines().cost());
            assertEquals(
                    engine.triangle(20).run().stream().map(DecimalInteger::sum).toList(), totals, words.toString());
            assertEquals(totals.get(19).isZero() && totals.get(20).isZero(), rate.isEmpty(), words.toString());
        }
    }
}
