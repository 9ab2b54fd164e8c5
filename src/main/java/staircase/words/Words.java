package staircase.words;

/**
 * A set of words of every length: the question behind each result.
 *
 * @param k the letters are 1..k
 * @param d neighbours that differ by at most d are close
 * @param m the number of close pairs or jumps, in a family that takes one; otherwise 0
 */
public record Words(long k, long d, Shape shape, Family family, long m) {
    public Words {
        if (k < 1 || d < 0 || m < 0 || (m > 0 && !family.takesM())) {
            throw new IllegalArgumentException("Need k >= 1, d >= 0 and m >= 0, with m = 0 unless the family takes it;"
                    + " got k = " + k + ", d = " + d + ", m = " + m + " for " + family);
        }
    }

    public Words(long k, long d, Shape shape, Family family) {
        this(k, d, shape, family, 0);
    }

    public Words withK(long letters) {
        return new Words(letters, d, shape, family, m);
    }

    public Words withShape(Shape other) {
        return new Words(k, d, other, family, m);
    }

    public Words withFamily(Family other, long pairs) {
        return new Words(k, d, shape, other, pairs);
    }

    /** The same set under its simplest name: no jumps is staircase, and all words are staircase for d = k - 1. */
    public Words simplest() {
        Family named = m > 0 ? family : family.counted == Pair.CLOSE ? Family.HERTZSPRUNG : Family.STAIRCASE;
        return new Words(k, band().d(), shape, named, m);
    }

    public boolean contains(Word word) {
        return admits(word.letters().size(), word.closePairs(d, shape));
    }

    /** Whether the words of length n with so many close pairs belong to the family. */
    public boolean admits(long n, long close) {
        return family == Family.ALL || close == family.counted.closePairs(m, shape.pairs(n));
    }

    /** An upper bound on the bits in the count of length n. */
    public double bits(long n) {
        return fixed().bits(n);
    }

    /** Counting all words is counting those with no jump when every pair is close. */
    Band band() {
        return new Band(k, family == Family.ALL ? k : d);
    }

    FixedPairs fixed() {
        return new FixedPairs(band(), shape != Shape.LINEAR, family.counted, m);
    }
}
