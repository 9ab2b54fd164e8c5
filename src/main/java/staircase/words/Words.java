package staircase.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.words.rule.Blocks;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.words.rule.ToeplitzRule;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Copies;
import staircase.words.statistic.Ground;
import staircase.words.statistic.LongRuns;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.ValueRange;
import staircase.words.walks.Pair;

/**
 * A set of words of every length, and the statistic that splits their table: the question behind each result.
 *
 * @param k the alphabet size; a {@link Word} has the letters 1..k, however the visitor writes them
 * @param pairRange how many close pairs or jumps, in a family that takes an m; otherwise 0
 * @param having the range that the statistic must lie in, which then is not the close pairs
 */
public record Words(
        long k,
        Rule rule,
        Shape shape,
        Lettering lettering,
        Layout layout,
        Family family,
        ValueRange pairRange,
        Blocks blocks,
        Statistic by,
        Optional<ValueRange> having) {

    public Words {
        if (k < 1
                || (!pairRange.equals(ValueRange.ZERO) && !family.takesM())
                || rule.size().orElse(k) != k) {
            throw new IllegalArgumentException(
                    "Need k >= 1, m = 0 unless the family takes it, and a rule for k letters; got k = " + k + ", m = "
                            + pairRange + " for " + family + " and " + rule);
        } else if (shape != Shape.LINEAR && !lettering.on(k).areFree()) {
            throw new IllegalArgumentException("Only linear words have ends; got " + lettering + " for " + shape);
        } else if (shape.upToSymmetry()
                && !(layout.equals(Layout.LINE) && blocks.isEmpty() && pairRange.isExact() && by == Pairs.CLOSE)) {
            throw new IllegalArgumentException("Only linear and cyclic words have more than a family; got " + shape);
        }
        // Names belong to one alphabet, so the same words over another have numbers.
        lettering = lettering.names().length() == k || !lettering.isNamed() ? lettering : lettering.named("");
        by = by instanceof Copies copies ? Copies.of(copies.blocks(), lettering, k) : by;
    }

    public Words(long k, Rule rule, Shape shape, Family family, long m, Lettering lettering) {
        this(
                k,
                rule,
                shape,
                lettering,
                Layout.LINE,
                family,
                ValueRange.exactly(m),
                Blocks.NONE,
                Pairs.CLOSE,
                Optional.empty());
    }

    /** Under the paper's rule: neighbours that differ by at most d are close. */
    public Words(long k, long d, Shape shape, Family family, long m) {
        this(k, Rule.within(d), shape, family, m, Lettering.PLAIN);
    }

    public Words(long k, long d, Shape shape, Family family) {
        this(k, d, shape, family, 0);
    }

    /** The number of close pairs or jumps; for a range, its top. */
    public long m() {
        return pairRange.top();
    }

    public Ground ground() {
        return new Ground(k, rule, lettering, layout, shape != Shape.LINEAR);
    }

    public Closeness closeness() {
        return ground().closeness();
    }

    /** All that a word must fulfil, besides its ends: the family, the blocks, the runs and the range of the statistic. */
    public List<Condition> conditions() {
        List<Condition> all = new ArrayList<>();
        if (family != Family.ALL) {
            all.add(new Condition(family.statistic(), pairRange));
        }
        if (!blocks.avoid().isEmpty()) {
            all.add(new Condition(Copies.of(blocks.avoid(), lettering, k), ValueRange.ZERO));
        }
        if (!blocks.contain().isEmpty()) {
            all.add(new Condition(Copies.of(blocks.contain(), lettering, k), ValueRange.atLeast(1)));
        }
        if (blocks.limitsRuns()) {
            all.add(new Condition(new LongRuns(blocks.run()), ValueRange.ZERO));
        }
        having.ifPresent(range -> all.add(new Condition(by, range)));
        return all;
    }

    /** A table by close pairs holds the words of every family, and any other table those that are chosen. */
    public boolean isByClosePairs() {
        return by == Pairs.CLOSE;
    }

    /** Whether the generating function has t in it, since no condition has fixed the statistic. */
    public boolean hasT() {
        return isByClosePairs() ? family == Family.ALL : having.isEmpty();
    }

    /** Whether a visitor asks for the table first, and not for a count. With blocks alone, that is the total. */
    public boolean leadsWithTable() {
        return hasT() && (blocks.isEmpty() || !isByClosePairs());
    }

    /** Whether a total leads, and the table by close pairs is still worth showing after it. */
    public boolean hasSecondTable() {
        return hasT() && !leadsWithTable() && isAboutClosePairs();
    }

    /** Whether close pairs play a part in the question. Under blocks alone they do if a rule was chosen, or three numbers or more. */
    public boolean isAboutClosePairs() {
        boolean mayTell =
                !rule.equals(Rule.within(1)) || !layout.equals(Layout.LINE) || (k > 2 && !lettering.isNamed());
        return family != Family.ALL || (isByClosePairs() && (blocks.isEmpty() || mayTell));
    }

    /** The words that these are a share of: those without the last thing that was asked for. */
    public Words whole() {
        if (having.isPresent()) {
            return withBy(by, Optional.empty());
        }
        return family == Family.ALL ? withBlocks(Blocks.NONE) : withFamily(Family.ALL, 0);
    }

    /** The words that one entry of the table counts. */
    public Words withValue(long value) {
        return isByClosePairs() ? withFamily(Family.CLOSE, value) : withBy(by, Optional.of(ValueRange.exactly(value)));
    }

    /** For a count or a list, where the statistic matters only if it has a range. */
    public Words withoutTable() {
        return having.isPresent() ? this : withBy(Pairs.CLOSE, having);
    }

    /** Whether the paper's formulas hold for these words: on this alphabet d = 1, and any letter is at either end. */
    public boolean followsThePaper() {
        OptionalLong forEveryK = rule.byPlaces(lettering).band();
        OptionalLong d = forEveryK.isPresent() ? forEveryK : closeness().band();
        return d.equals(OptionalLong.of(1)) && hasFreeEnds() && PairFormulas.answer(this);
    }

    /** The neighbouring pairs in a word of length n. */
    public long pairs(long n) {
        return layout.pairs(n, shape != Shape.LINEAR);
    }

    /** Whether there are k to the power of its cells of these words of a length. */
    public boolean areAllArrays() {
        return hasFreeEnds() && !shape.upToSymmetry() && conditions().isEmpty();
    }

    /** Those that are avoided, contained or counted. */
    public Stream<List<Long>> allBlocks() {
        List<List<Long>> counted = by instanceof Copies copies ? copies.blocks() : List.of();
        return Stream.of(blocks.avoid(), blocks.contain(), counted).flatMap(List::stream);
    }

    /** The highest letter, from 0, that a block names; or -1. */
    public long highestLetterOfBlocks() {
        return allBlocks().flatMap(List::stream).reduce(Blocks.WILDCARD, Math::max);
    }

    /** The same words with their letters written as numbers, for a result about every alphabet. */
    public Words unnamed() {
        return withRule(rule.byPlaces(lettering)).named("");
    }

    public Words named(String names) {
        return new Words(k, rule, shape, lettering.named(names), layout, family, pairRange, blocks, by, having);
    }

    /** A word as the rows of its grid, in the letters that the visitor writes. */
    public List<List<Long>> rows(Word word) {
        List<Long> cells = word.letters();
        return IntStream.range(0, layout.height())
                .mapToObj(row -> IntStream.iterate(row, i -> i < cells.size(), i -> i + layout.height())
                        .mapToObj(i -> cells.get(i) - 1 + lettering.first())
                        .toList())
                .toList();
    }

    /** A letter of 1..k as the visitor writes it. */
    public String symbol(long letter) {
        return lettering.symbol(letter - 1);
    }

    /** The rows of a word as text: letters stand side by side if each is one character, and otherwise have spaces between. */
    public List<String> written(Word word) {
        String gap = lettering.isCompact(k) ? "" : " ";
        return rows(word).stream()
                .map(row -> row.stream()
                        .map(number -> lettering.symbol(number - lettering.first()))
                        .collect(Collectors.joining(gap)))
                .toList();
    }

    public boolean hasFreeEnds() {
        return lettering.on(k).areFree();
    }

    public boolean isSymmetric() {
        return closeness().isSymmetric();
    }

    /** The letters b for which (a, b) is close, all of 1..k. */
    public IntegerSet closeTo(long a) {
        return closeness().after(a - 1).shifted(1);
    }

    /** Whether every letter is close to itself. */
    public boolean equalLettersAreClose() {
        return closeness().loops().size() == k;
    }

    /** A matrix is, and so is a rule or a statistic that takes digits as names at their values. */
    public boolean isForOneAlphabet() {
        return rule.byPlaces(lettering).size().isPresent() || (having.isPresent() && lettering.hasDigitsAsNames());
    }

    /** Bracelets do not, if their rule is one-way on a larger alphabet. */
    public boolean extendsToEveryK() {
        return !isForOneAlphabet() && (shape != Shape.BRACELET || forLargeK().isSymmetric());
    }

    /** Over more letters than any rule or end can name, so that nothing holds merely because the alphabet is small. */
    public Words forLargeK() {
        return withK(IntegerSet.INFINITY / 4);
    }

    /** Words that are the same up to this length, without a reach or a limit on runs that no such word is long enough for. */
    Words upTo(long n) {
        boolean linear = shape == Shape.LINEAR;
        // The endless repetition of a cyclic word of one letter breaks every limit on runs, so a limit must stay.
        int run = blocks.run() < Math.max(1, n) ? blocks.run() : linear ? Blocks.ANY_RUN : (int) Math.max(1, n);
        int reach = linear ? (int) Math.max(1, Math.min(layout.reach(), n - 1)) : layout.reach();
        return run == blocks.run() && reach == layout.reach()
                ? this
                : withLayout(new Layout(reach, layout.height(), layout.neighbours()))
                        .withBlocks(new Blocks(blocks.avoid(), blocks.contain(), run));
    }

    public Words withK(long letters) {
        return new Words(letters, rule, shape, lettering, layout, family, pairRange, blocks, by, having);
    }

    Words withRule(Rule other) {
        return new Words(k, other, shape, lettering, layout, family, pairRange, blocks, by, having);
    }

    public Words withShape(Shape other) {
        return new Words(k, rule, other, lettering, layout, family, pairRange, blocks, by, having);
    }

    public Words withLayout(Layout other) {
        return new Words(k, rule, shape, lettering, other, family, pairRange, blocks, by, having);
    }

    public Words withFamily(Family other, long pairs) {
        return withFamily(other, ValueRange.exactly(pairs));
    }

    public Words withFamily(Family other, ValueRange pairs) {
        return new Words(k, rule, shape, lettering, layout, other, pairs, blocks, by, having);
    }

    public Words withBlocks(Blocks other) {
        return new Words(k, rule, shape, lettering, layout, family, pairRange, other, by, having);
    }

    public Words withBy(Statistic other, Optional<ValueRange> range) {
        return new Words(k, rule, shape, lettering, layout, family, pairRange, blocks, other, range);
    }

    /**
     * What is equal for the same words, however their rule and their letters are written. The opposite rule with the other
     * family gives the same words.
     *
     * @param others the conditions besides the family
     * @param uncounted for each letter, those that may follow it without making a pair that the family counts
     */
    public record Identity(
            Shape shape,
            ValueRange pairs,
            Layout layout,
            List<Condition> others,
            Ends ends,
            List<IntegerSet> uncounted) {}

    /** It takes time in proportion to k. */
    public Identity identity() {
        Closeness close = family == Family.ALL ? ToeplitzRule.band(k, k) : closeness();
        Closeness uncounted = family.counted == Pair.JUMP ? close : close.complement();
        List<IntegerSet> rows =
                LongStream.range(0, k).mapToObj(uncounted::after).toList();
        return new Identity(shape, pairRange, layout, withFamily(Family.ALL, 0).conditions(), lettering.on(k), rows);
    }

    /** A grid is given by its cells, down each column. */
    public boolean contains(Word word) {
        return word.letters().size() % layout.height() == 0
                && Breach.first(word, this).isEmpty();
    }

    /** Whether the words of length n with so many close pairs belong to the family. */
    public boolean admits(long n, long close) {
        return family == Family.ALL || pairRange.contains(family.counted.closePairs(close, pairs(n)));
    }
}
