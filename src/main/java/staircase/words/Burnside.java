package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Divisors;
import staircase.words.count.FixedPairs;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.IntegerSet;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;
import staircase.work.Meter;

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
public final class Burnside {
    /** The divisors of n are found by trial. */
    static final long MAX_LENGTH = 10_000_000_000L;

    /** Where an axis leaves a half: through a letter, or between two equal ones, whose pair is counted or not. */
    public enum Edge {
        LETTER,
        OTHER_PAIR,
        COUNTED_PAIR;

        /** The letters that may stand there. */
        public IntegerSet letters(Closeness close, Pair counted) {
            if (this == LETTER) {
                return IntegerSet.range(0, close.k() - 1);
            }
            boolean isClose = (this == COUNTED_PAIR) == (counted == Pair.CLOSE);
            return isClose ? close.loops() : close.loops().complement(0, close.k() - 1);
        }

        private int countedPairs() {
            return this == COUNTED_PAIR ? 1 : 0;
        }
    }

    /** So many times the cyclic words, or the linear words between two edges, of a length and with m counted pairs. */
    public record Term(long weight, Closure closure, Edge first, Edge last, long length, long m) {}

    /** Linear words with these ends, or cyclic words. */
    record Piece(Closure closure, Ends ends) {
        FixedPairs with(FixedPairs whole, long m) {
            return new FixedPairs(whole.graph().withEnds(ends), closure, whole.pair(), m);
        }
    }

    /** Such words of length n with m counted pairs. */
    interface Source {
        DecimalInteger count(Piece piece, long n, long m);
    }

    private final Shape shape;
    private final Piece whole;
    private final Function<Edge, IntegerSet> letters;

    Burnside(Shape shape, Graph graph, Pair pair) {
        this.shape = shape;
        this.whole = new Piece(shape.closure(), graph.ends());
        this.letters = edge -> edge.letters(graph.close(), pair);
    }

    /** The counts may be residues modulo a multiple of 4n; the result is then right modulo the cofactor. */
    DecimalInteger count(long n, long m, Source source) {
        Meter.check();
        if (m > shape.pairs(n)) {
            return DecimalInteger.ZERO;
        } else if (!shape.upToSymmetry() || n == 0) {
            return source.count(whole, n, m);
        }
        List<Term> terms = terms(shape, n, m);
        return DecimalInteger.dot(
                        terms.stream()
                                .map(term -> DecimalInteger.of(term.weight))
                                .toList(),
                        terms.stream().map(term -> count(term, source)).toList())
                .dividedBy(divisor(shape, n));
    }

    private DecimalInteger count(Term term, Source source) {
        if (term.closure == Closure.CYCLIC) {
            return source.count(whole, term.length, term.m);
        }
        Ends ends = new Ends(whole.ends.k(), letters.apply(term.first), letters.apply(term.last));
        return ends.starts().isEmpty() || ends.ends().isEmpty()
                ? DecimalInteger.ZERO
                : source.count(new Piece(Closure.LINEAR, ends), term.length, term.m);
    }

    /** What the sum of the terms is divided by. */
    public static long divisor(Shape shape, long n) {
        return shape == Shape.BRACELET ? 4 * n : shape.upToSymmetry() ? n : 1;
    }

    /** For n >= 1, and any shape but the linear one. */
    public static List<Term> terms(Shape shape, long n, long m) {
        List<Term> terms = new ArrayList<>();
        long common = shape.upToSymmetry()
                ? BigInteger.valueOf(n).gcd(BigInteger.valueOf(m)).longValue()
                : 1;
        for (Map.Entry<Long, Long> divisor : Divisors.totients(common).entrySet()) {
            long repeats = divisor.getKey();
            long weight = shape == Shape.LYNDON ? Divisors.moebius(repeats) : divisor.getValue();
            if (weight != 0) {
                long times = shape == Shape.BRACELET ? 2 * weight : weight;
                terms.add(new Term(times, Closure.CYCLIC, Edge.LETTER, Edge.LETTER, n / repeats, m / repeats));
            }
        }
        if (shape == Shape.BRACELET) {
            addReflections(terms, n, m);
        }
        return terms;
    }

    /** 2 n R. For odd n each axis meets a letter and a pair; for even n half meet two letters, and half two pairs. */
    private static void addReflections(List<Term> terms, long n, long m) {
        List<Edge> pairs = List.of(Edge.OTHER_PAIR, Edge.COUNTED_PAIR);
        if (n % 2 == 1) {
            pairs.forEach(last -> half(2 * n, Edge.LETTER, last, n / 2 + 1, m).ifPresent(terms::add));
        } else {
            half(n, Edge.LETTER, Edge.LETTER, n / 2 + 1, m).ifPresent(terms::add);
            pairs.forEach(first ->
                    pairs.forEach(last -> half(n, first, last, n / 2, m).ifPresent(terms::add)));
        }
    }

    /** The counted pairs that the axis does not cut stand in both halves alike. */
    private static Optional<Term> half(long weight, Edge first, Edge last, long length, long m) {
        long rest = m - first.countedPairs() - last.countedPairs();
        return rest >= 0 && rest % 2 == 0 && rest / 2 < length
                ? Optional.of(new Term(weight, Closure.LINEAR, first, last, length, rest / 2))
                : Optional.empty();
    }
}
