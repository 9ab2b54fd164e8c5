package staircase.words;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.words.rule.Blocks;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.words.rule.ToeplitzRule;
import staircase.words.walks.Pair;

/**
 * A set of words of every length: the question behind each result.
 *
 * @param k the alphabet size; a {@link Word} has the letters 1..k, however the visitor writes them
 * @param m the number of close pairs or jumps, in a family that takes one; otherwise 0
 */
public record Words(
        long k, Rule rule, Shape shape, Family family, long m, Lettering lettering, Layout layout, Bound bound) {
    public Words {
        if (k < 1 || m < 0 || (m > 0 && !family.takesM()) || rule.size().orElse(k) != k) {
            throw new IllegalArgumentException(
                    "Need k >= 1 and m >= 0, with m = 0 unless the family takes it, and a rule for k letters;"
                            + " got k = " + k + ", m = " + m + " for " + family + " and " + rule);
        } else if (shape != Shape.LINEAR && !lettering.on(k).areFree()) {
            throw new IllegalArgumentException("Only linear words have ends; got " + lettering + " for " + shape);
        } else if (shape.upToSymmetry() && (!layout.equals(Layout.LINE) || bound != Bound.EXACTLY)) {
            throw new IllegalArgumentException(
                    "Only linear and cyclic words have a layout or a range of m; got " + shape);
        }
        // Names belong to one alphabet, so the same words over another have numbers.
        lettering = lettering.names().length() == k ? lettering : lettering.named("");
    }

    public Words(long k, Rule rule, Shape shape, Family family, long m, Lettering lettering) {
        this(k, rule, shape, family, m, lettering, Layout.LINE, Bound.EXACTLY);
    }

    /** Under the paper's rule: neighbours that differ by at most d are close. */
    public Words(long k, long d, Shape shape, Family family, long m) {
        this(k, Rule.within(d), shape, family, m, Lettering.PLAIN);
    }

    public Words(long k, long d, Shape shape, Family family) {
        this(k, d, shape, family, 0);
    }

    /** Whether the paper's formulas hold for these words: on this alphabet d = 1, and any letter is at either end. */
    public boolean followsThePaper() {
        OptionalLong forEveryK = rule.byPlaces(lettering).band();
        return (forEveryK.isPresent() ? forEveryK : closeness().band()).equals(OptionalLong.of(1))
                && hasFreeEnds()
                && isPlain();
    }

    /** Whether only letters side by side are neighbours, blocks play no part, and m is exact. */
    public boolean isPlain() {
        return layout.equals(Layout.LINE) && bound == Bound.EXACTLY;
    }

    /** The neighbouring pairs in a word of length n. */
    public long pairs(long n) {
        return layout.pairs(n, shape != Shape.LINEAR);
    }

    /** Whether there are k to the power of its cells of all words of a length. */
    public boolean allowsEveryArray() {
        return hasFreeEnds() && !shape.upToSymmetry() && layout.blocks().isEmpty();
    }

    /** Whether the blocks alone choose the words, so that their total is what a visitor asks for first. */
    public boolean leadsWithTotal() {
        return family == Family.ALL && !layout.blocks().isEmpty();
    }

    /** The same words, with their letters written as numbers. */
    public Words unnamed() {
        return new Words(k, rule.byPlaces(lettering), shape, family, m, lettering.named(""), layout, bound);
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

    /** A matrix is, and so is a rule that takes digits as names at their values. */
    public boolean isForOneAlphabet() {
        return rule.byPlaces(lettering).size().isPresent();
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
    public Words upTo(long n) {
        Blocks blocks = layout.blocks();
        boolean linear = shape == Shape.LINEAR;
        // The endless repetition of a cyclic word of one letter breaks every limit on runs, so a limit must stay.
        int run = blocks.run() < Math.max(1, n) ? blocks.run() : linear ? Blocks.ANY_RUN : (int) Math.max(1, n);
        int reach = linear ? (int) Math.max(1, Math.min(layout.reach(), n - 1)) : layout.reach();
        return withLayout(new Layout(
                reach, layout.height(), layout.neighbours(), new Blocks(blocks.avoid(), blocks.contain(), run)));
    }

    /** Whether every letter is close to itself. */
    public boolean equalLettersAreClose() {
        return closeness().loops().size() == k;
    }

    public Words withK(long letters) {
        return new Words(letters, rule, shape, family, m, lettering, layout, bound);
    }

    public Words withShape(Shape other) {
        return new Words(k, rule, other, family, m, lettering, layout, bound);
    }

    public Words withFamily(Family other, long pairs) {
        return withFamily(other, pairs, Bound.EXACTLY);
    }

    /** At most 0 is exactly 0. */
    public Words withFamily(Family other, long pairs, Bound how) {
        Bound simplest = pairs == 0 && how == Bound.AT_MOST ? Bound.EXACTLY : how;
        return new Words(k, rule, shape, other, pairs, lettering, layout, simplest);
    }

    public Words withLayout(Layout other) {
        return new Words(k, rule, shape, family, m, lettering, other, bound);
    }

    /**
     * What is equal for the same words, however their rule and their letters are written. The opposite rule with the other
     * family gives the same words.
     *
     * @param uncounted for each letter, those that may follow it without making a pair that the family counts
     */
    public record Identity(Shape shape, long m, Bound bound, Layout layout, Ends ends, List<IntegerSet> uncounted) {}

    /** It takes time in proportion to k. */
    public Identity identity() {
        Closeness close = family == Family.ALL ? ToeplitzRule.band(k, k) : closeness();
        Closeness uncounted = family.counted == Pair.JUMP ? close : close.complement();
        List<IntegerSet> rows =
                LongStream.range(0, k).mapToObj(uncounted::after).toList();
        return new Identity(shape, m, bound, layout, lettering.on(k), rows);
    }

    /** A grid is given by its cells, down each column. */
    public boolean contains(Word word) {
        List<Long> letters = word.letters();
        Ends ends = lettering.on(k);
        boolean fits = letters.isEmpty()
                ? ends.areFree()
                : ends.starts().contains(letters.get(0) - 1)
                        && ends.ends().contains(letters.get(letters.size() - 1) - 1);
        boolean wholeColumns = letters.size() % layout.height() == 0;
        return fits
                && wholeColumns
                && layout.blocks()
                        .allow(letters.stream().map(letter -> letter - 1).toList(), shape != Shape.LINEAR)
                && admits(letters.size() / layout.height(), word.closePairs(this));
    }

    /** Whether the words of length n with so many close pairs belong to the family. */
    public boolean admits(long n, long close) {
        long counted = family.counted.closePairs(close, pairs(n));
        return family == Family.ALL || bound.allows(counted, m);
    }

    /** An upper bound on the bits in the count of length n. */
    public double bits(long n) {
        return Engine.of(this).bits(n);
    }

    public Closeness closeness() {
        return rule.byPlaces(lettering).on(k, lettering.first());
    }
}
