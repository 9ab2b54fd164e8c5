package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import staircase.algebra.Decimal;
import staircase.algebra.Divisors;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.work.Deadline;
import staircase.work.Internal;

/**
 * The count for any shape from those for linear and cyclic words, f and g. For n >= 1:
 *
 * <pre>
 * necklaces = (1/n) sum over e | n of phi(n/e) g_e(t^(n/e)), and Lyndon words the same with mu for phi
 * bracelets = (necklaces + R) / 2</pre>
 *
 * R is the mean number of words that a reflection fixes. Such a word is its own half, twice over. Where the axis passes
 * between two letters they are equal, and that pair is close if the letter is close to itself.
 */
@Internal
public final class Burnside {
    /** The divisors of n are found by trial. */
    static final long MAX_LENGTH = 10_000_000_000L;

    /** Linear words with these ends, or cyclic words. */
    public record Piece(Closure closure, Ends ends) {}

    /** Such words of length n with m counted pairs. */
    interface Source {
        Decimal count(Piece piece, long n, long m);
    }

    /** Where an axis leaves a half: the letters that may stand there, and the counted pairs that the axis cuts. */
    private record Edge(IntegerSet letters, int counted) {}

    private final Shape shape;
    private final Piece whole;
    private final Edge throughLetter;
    private final List<Edge> throughPair;

    Burnside(Shape shape, Graph graph, Pair pair) {
        this.shape = shape;
        this.whole = new Piece(Closure.of(shape), graph.ends());
        IntegerSet loops = graph.close().loops();
        this.throughLetter = new Edge(IntegerSet.range(0, graph.k() - 1), 0);
        this.throughPair = Stream.of(
                        new Edge(loops, pair == Pair.CLOSE ? 1 : 0),
                        new Edge(loops.complement(0, graph.k() - 1), pair == Pair.CLOSE ? 0 : 1))
                .filter(edge -> !edge.letters.isEmpty())
                .toList();
    }

    /** The counts may be residues modulo a multiple of 4n; the result is then right modulo the cofactor. */
    Decimal count(long n, long m, Source source) {
        Deadline.check();
        if (m > shape.pairs(n)) {
            return Decimal.ZERO;
        } else if (!shape.upToSymmetry() || n == 0) {
            return source.count(whole, n, m);
        }
        List<Decimal> weights = new ArrayList<>();
        List<Decimal> fixed = new ArrayList<>();
        for (long repeats :
                Divisors.of(BigInteger.valueOf(n).gcd(BigInteger.valueOf(m)).longValue())) {
            long weight = shape == Shape.LYNDON ? Divisors.moebius(repeats) : Divisors.totient(repeats);
            if (weight != 0) {
                weights.add(Decimal.of(weight));
                fixed.add(source.count(whole, n / repeats, m / repeats));
            }
        }
        Decimal rotations = Decimal.dot(weights, fixed);
        return shape == Shape.BRACELET
                ? Decimal.dot(List.of(Decimal.of(2), Decimal.of(n)), List.of(rotations, twiceR(n, m, source)))
                        .dividedBy(4 * n)
                : rotations.dividedBy(n);
    }

    private Decimal twiceR(long n, long m, Source source) {
        List<Decimal> halves = new ArrayList<>();
        for (Edge last : throughPair) {
            if (n % 2 == 1) {
                halves.addAll(Collections.nCopies(2, half(throughLetter, last, n / 2 + 1, m, source)));
            } else {
                throughPair.forEach(first -> halves.add(half(first, last, n / 2, m, source)));
            }
        }
        halves.add(n % 2 == 0 ? half(throughLetter, throughLetter, n / 2 + 1, m, source) : Decimal.ZERO);
        return Decimal.sum(halves);
    }

    private Decimal half(Edge first, Edge last, long length, long m, Source source) {
        long rest = m - first.counted - last.counted;
        Piece piece = new Piece(Closure.LINEAR, new Ends(whole.ends.k(), first.letters, last.letters));
        return rest >= 0 && rest % 2 == 0 && rest / 2 < length ? source.count(piece, length, rest / 2) : Decimal.ZERO;
    }
}
