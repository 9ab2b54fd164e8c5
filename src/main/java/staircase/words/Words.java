package staircase.words;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import staircase.words.count.FixedPairs;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Lettering;
import staircase.words.rule.Rule;
import staircase.words.rule.ToeplitzRule;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.work.Internal;

/**
 * A set of words of every length: the question behind each result.
 *
 * @param k the alphabet size; a {@link Word} has the letters 1..k, however the visitor writes them
 * @param m the number of close pairs or jumps, in a family that takes one; otherwise 0
 */
public record Words(
        long k,
        @Internal Rule rule,
        Shape shape,
        Family family,
        long m,
        @Internal Lettering lettering) {
    @Internal
    public Words {
        if (k < 1 || m < 0 || (m > 0 && !family.takesM()) || rule.size().orElse(k) != k) {
            throw new IllegalArgumentException(
                    "Need k >= 1 and m >= 0, with m = 0 unless the family takes it, and a rule for k letters;"
                            + " got k = " + k + ", m = " + m + " for " + family + " and " + rule);
        } else if (shape != Shape.LINEAR && !lettering.on(k).areFree()) {
            throw new IllegalArgumentException("Only linear words have ends; got " + lettering + " for " + shape);
        }
    }

    /** Under the paper's rule: neighbours that differ by at most d are close. */
    public Words(long k, long d, Shape shape, Family family, long m) {
        this(k, Rule.within(d), shape, family, m, Lettering.PLAIN);
    }

    public Words(long k, long d, Shape shape, Family family) {
        this(k, d, shape, family, 0);
    }

    /** The largest difference of a close pair. Throws {@link IllegalStateException} if the rule is not of that kind. */
    public long d() {
        return band().orElseThrow(() -> new IllegalStateException(rule + " is not a band."));
    }

    /** The d, if on this alphabet the rule is the paper's, however it is written. */
    @Internal
    public OptionalLong band() {
        return rule.band().isPresent() ? rule.band() : closeness().band();
    }

    /** Whether the paper is about these words: d = 1, and any letter at either end. */
    @Internal
    public boolean followsThePaper() {
        return band().equals(OptionalLong.of(1)) && hasFreeEnds();
    }

    @Internal
    public boolean hasFreeEnds() {
        return lettering.on(k).areFree();
    }

    @Internal
    public boolean isSymmetric() {
        return closeness().isSymmetric();
    }

    /** The letters b for which (a, b) is close, all of 1..k. */
    @Internal
    public IntegerSet closeTo(long a) {
        return closeness().after(a - 1).shifted(1);
    }

    /** A matrix does not; nor do bracelets, if their rule is one-way on a larger alphabet. */
    @Internal
    public boolean extendsToEveryK() {
        return rule.size().isEmpty()
                && (shape != Shape.BRACELET || withK(IntegerSet.INFINITY / 4).isSymmetric());
    }

    /** Whether every letter is close to itself. */
    @Internal
    public boolean equalLettersAreClose() {
        return closeness().loops().size() == k;
    }

    public Words withK(long letters) {
        return new Words(letters, rule, shape, family, m, lettering);
    }

    public Words withShape(Shape other) {
        return new Words(k, rule, other, family, m, lettering);
    }

    public Words withFamily(Family other, long pairs) {
        return new Words(k, rule, shape, other, pairs, lettering);
    }

    /** The same set under its simplest name: no jumps is staircase, and all words are staircase for d = k - 1. */
    public Words simplest() {
        OptionalLong d = family == Family.ALL ? OptionalLong.of(k) : band();
        Family named = family.counted == Pair.CLOSE ? Family.HERTZSPRUNG : Family.STAIRCASE;
        return new Words(
                k,
                d.isPresent() ? Rule.within(Math.min(d.getAsLong(), k - 1)) : rule,
                shape,
                m > 0 ? family : named,
                m,
                lettering);
    }

    /**
     * What is equal for the same words, however their rule and their letters are written. The opposite rule with the
     * other family gives the same words. It takes time in proportion to k.
     */
    @Internal
    public Object identity() {
        Closeness close = fixedPairs().graph().close();
        Closeness free = family.counted == Pair.JUMP ? close : close.complement();
        return List.of(
                shape,
                m,
                lettering.on(k),
                LongStream.range(0, k).mapToObj(free::after).toList());
    }

    public boolean contains(Word word) {
        List<Long> letters = word.letters();
        Ends ends = lettering.on(k);
        boolean fits = letters.isEmpty()
                ? ends.areFree()
                : ends.starts().contains(letters.get(0) - 1)
                        && ends.ends().contains(letters.get(letters.size() - 1) - 1);
        return fits && admits(letters.size(), word.closePairs(this));
    }

    /** Whether the words of length n with so many close pairs belong to the family. */
    public boolean admits(long n, long close) {
        return family == Family.ALL || close == family.counted.closePairs(m, shape.pairs(n));
    }

    /** An upper bound on the bits in the count of length n. */
    public double bits(long n) {
        return fixedPairs().bits(n);
    }

    @Internal
    public Closeness closeness() {
        return rule.on(k, lettering.first());
    }

    Graph graph() {
        return Graph.of(closeness(), lettering.on(k));
    }

    /** Counting all words is counting those with no jump when every pair is close. */
    @Internal
    public FixedPairs fixedPairs() {
        return new FixedPairs(
                family == Family.ALL ? Graph.of(ToeplitzRule.band(k, k), lettering.on(k)) : graph(),
                shape.closure(),
                family.counted,
                m);
    }
}
