package staircase.identify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.oeis.Catalogue;
import staircase.wording.Naming;
import staircase.words.Family;
import staircase.words.PairFormulas;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.Blocks;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;

/** Which words are searched, and which of two is the simpler. */
public final class SearchSpace {
    static final int LARGE = 64;
    static final int SMALL = 16;
    private static final int TINY = 3;
    static final int MOST_PAIRS = 3;
    static final int LATEST_START = 10;

    private static final int LONGEST_RUN = 8;
    private static final int LONGEST_BLOCK = 5;
    private static final int BLOCK_LETTERS = 4;
    private static final int MOST_ROWS = 4;
    private static final int GRID_LETTERS = 5;

    public static final String DESCRIPTION =
            "The search covers staircase and Hertzsprung words of every shape and every d, over up to " + LARGE
                    + " letters. Over up to " + SMALL
                    + " letters it also covers words with up to " + MOST_PAIRS
                    + " close pairs or jumps, tables for one length, simple rules on differences and sums, fixed first and last letters, and limits on runs."
                    + " Over the smallest alphabets it covers every matrix, short blocks, and grids of up to "
                    + MOST_ROWS + " rows. It includes Hertzsprung's kings and the "
                    + Naming.grouped(Catalogue.entries().size())
                    + " OEIS entries that this site knows. The terms may start at any length up to " + LATEST_START
                    + ".";

    /** Grids, matrices and single first letters come last. Then the paper's rule is before others, free ends before fixed ones, and small sizes first. */
    static final Comparator<Words> SIMPLEST = Comparator.comparing((Words words) -> !PairFormulas.answer(words))
            .thenComparing(words -> words.rule().kind() == Rule.Kind.MATRIX)
            .thenComparing(words -> words.k() > 2 && words.lettering().starts().size() == 1)
            .thenComparing(words -> words.rule().band().isEmpty())
            .thenComparing(words -> !words.lettering().equals(Lettering.PLAIN))
            .thenComparing(words -> words.m() > 0)
            .thenComparing(words -> words.shape().upToSymmetry())
            .thenComparingLong(Words::k)
            .thenComparing(Words::shape)
            .thenComparing(words -> words.rule().kind())
            .thenComparingLong(Words::m)
            .thenComparing(words -> !words.rule().equals(Rule.within(1)))
            .thenComparing(Words::family)
            .thenComparingLong(words -> words.lettering().first());

    private SearchSpace() {}

    static List<Rule> rules(int k) {
        List<Rule> rules = new ArrayList<>();
        IntStream.range(0, k).mapToObj(Rule::within).forEach(rules::add);
        for (int j = 1; j < k && k <= SMALL; j++) {
            rules.add(Rule.of(Rule.Kind.DIFF, IntegerSet.range(j, j)));
            rules.add(Rule.of(Rule.Kind.STEP, IntegerSet.range(j, j)));
            rules.add(Rule.of(Rule.Kind.STEP, IntegerSet.range(-j, -j)));
        }
        for (int j = 1; j < k / 2 && k <= SMALL; j++) {
            rules.add(Rule.of(Rule.Kind.RING, IntegerSet.range(0, j)));
        }
        for (int j = 2; j < 2 * k && k <= SMALL; j++) {
            rules.add(Rule.of(Rule.Kind.SUM, IntegerSet.range(2, j)));
        }
        return rules;
    }

    /** As digits. Where the numbering matters, also as letters from 1, with the least in place of the zero. */
    static List<Lettering> noLeadingZero(int k, Rule rule) {
        return LongStream.rangeClosed(0, rule.kind().dependsOnNumbering() ? 1 : 0)
                .filter(first -> k > 1 && k <= SMALL)
                .mapToObj(first -> new Lettering(first, IntegerSet.range(first + 1, first + k - 1), IntegerSet.ALL))
                .toList();
    }

    /**
     * For a band, one first letter, with or without one last letter. Reading a word backwards, or turning the alphabet
     * upside down, keeps the counts, so the first letter is the one nearer to an end of the alphabet.
     */
    static List<Lettering> fixedEnds(int k, Rule rule) {
        List<Lettering> all = new ArrayList<>();
        for (int first = 1;
                2 * first <= k + 1 && k > 1 && k <= SMALL && rule.band().isPresent();
                first++) {
            all.add(new Lettering(1, IntegerSet.range(first, first), IntegerSet.ALL));
            for (int last = first; last <= k + 1 - first; last++) {
                all.add(new Lettering(1, IntegerSet.range(first, first), IntegerSet.range(last, last)));
            }
        }
        return all;
    }

    static List<Rule> matrices(int k) {
        return IntStream.range(0, k > TINY ? 0 : 1 << (k * k))
                .mapToObj(bits -> Integer.toBinaryString(bits | 1 << (k * k)).substring(1))
                .map(cells -> Rule.matrix(IntStream.range(0, k)
                        .mapToObj(row -> cells.substring(k * row, k * row + k))
                        .toList()))
                .toList();
    }

    /** Runs, blocks and grids, the simplest first. */
    static Stream<Words> blocksAndGrids() {
        Stream<Words> runs = IntStream.rangeClosed(2, SMALL)
                .boxed()
                .flatMap(k -> IntStream.rangeClosed(2, LONGEST_RUN)
                        .boxed()
                        .flatMap(run -> allWords(k, new Blocks(List.of(), List.of(), run))));
        Stream<Words> oneBlock = IntStream.rangeClosed(2, BLOCK_LETTERS)
                .boxed()
                .flatMap(k -> blocks(k)
                        .flatMap(block -> Stream.concat(
                                allWords(k, new Blocks(List.of(block), List.of(), Blocks.ANY_RUN)),
                                allWords(k, new Blocks(List.of(), List.of(block), Blocks.ANY_RUN)))));
        Stream<Words> triples = IntStream.range(1, 1 << 8)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .flatMap(set -> Stream.concat(
                        allWords(2, new Blocks(triples(set), List.of(), Blocks.ANY_RUN)),
                        allWords(2, new Blocks(List.of(), triples(set), Blocks.ANY_RUN))));
        return Stream.of(runs, oneBlock, triples, grids()).flatMap(Function.identity());
    }

    private static Stream<Words> allWords(int k, Blocks blocks) {
        return Stream.of(Shape.LINEAR, Shape.CYCLIC)
                .map(shape -> new Words(k, 1, shape, Family.ALL).withBlocks(blocks));
    }

    /** Renaming the letters keeps the counts, so each new letter of a block is the next one of the alphabet. */
    private static Stream<List<Long>> blocks(int k) {
        UnaryOperator<List<List<Long>>> longer = blocks -> blocks.stream()
                .flatMap(block -> LongStream.range(0, Math.min(k, Collections.max(block) + 2))
                        .mapToObj(letter ->
                                Stream.concat(block.stream(), Stream.of(letter)).toList()))
                .toList();
        return Stream.iterate(List.of(List.of(0L)), longer).limit(LONGEST_BLOCK).flatMap(List::stream);
    }

    /** The binary blocks of three letters whose numbers are the set bits. */
    private static List<List<Long>> triples(int set) {
        return LongStream.range(0, 8)
                .filter(block -> (set >> block & 1) == 1)
                .mapToObj(block -> List.of(block >> 2, block >> 1 & 1, block & 1))
                .toList();
    }

    private static Stream<Words> grids() {
        List<Words> lines = new ArrayList<>();
        for (int k = 2; k <= GRID_LETTERS; k++) {
            for (int d = 0; d <= 1; d++) {
                lines.add(new Words(k, d, Shape.LINEAR, Family.STAIRCASE));
                lines.add(new Words(k, d, Shape.LINEAR, Family.HERTZSPRUNG));
            }
        }
        matrices(2).forEach(rule -> lines.add(new Words(2, rule, Shape.LINEAR, Family.STAIRCASE, 0, Lettering.PLAIN)));
        return Stream.of("grid", "triangular", "king")
                .flatMap(neighbours -> lines.stream()
                        .flatMap(line -> IntStream.rangeClosed(2, MOST_ROWS)
                                .boxed()
                                .flatMap(rows -> Stream.of(Shape.LINEAR, Shape.CYCLIC)
                                        .map(shape -> line.withShape(shape)
                                                .withLayout(new Layout(1, rows, Layout.directions(neighbours)))))));
    }
}
