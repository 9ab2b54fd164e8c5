package staircase.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.algebra.Modular.FIELD;
import static staircase.algebra.Modular.assertCongruent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.words.arrangements.Content;
import staircase.words.count.FixedPairs;
import staircase.words.rule.Closeness;
import staircase.words.rule.Ends;
import staircase.words.rule.ExplicitMatrix;
import staircase.words.rule.HankelRule;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.ToeplitzRule;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Pair;

/** A rule on a few letters from 0, beside its plain definition, from which its words are counted one by one. */
public record SmallRule(Closeness closeness, BiPredicate<Integer, Integer> isClose) {
    /** Two bands, a rule that is not symmetric, a rule of sums, and a matrix with no pattern. */
    public static final List<SmallRule> SAMPLES = List.of(
            band(4, 1),
            band(3, 0),
            new SmallRule(new ToeplitzRule(3, IntegerSet.parse("-2,1")), (a, b) -> b - a == -2 || b - a == 1),
            new SmallRule(new HankelRule(3, IntegerSet.parse("1..2")), (a, b) -> a + b == 1 || a + b == 2),
            new SmallRule(
                    ExplicitMatrix.of(
                            Stream.of("0..1", "2", "0,2").map(IntegerSet::parse).toList()),
                    (a, b) -> "110001101".charAt(3 * a + b) == '1'));

    public static SmallRule band(int k, int d) {
        return new SmallRule(ToeplitzRule.band(k, d), (a, b) -> Math.abs(a - b) <= d);
    }

    public int k() {
        return (int) closeness.k();
    }

    /** With free ends, and for linear words also with the first letter, the last, or both limited. */
    public List<Graph> graphs(Closure closure) {
        IntegerSet any = IntegerSet.range(0, k() - 1L);
        IntegerSet first = IntegerSet.range(0, 1);
        IntegerSet last = IntegerSet.range(1, 1);
        return Stream.of(Ends.any(k()), new Ends(k(), first, any), new Ends(k(), any, last), new Ends(k(), first, last))
                .limit(closure == Closure.LINEAR ? 4 : 1)
                .map(ends -> Graph.of(closeness, ends))
                .toList();
    }

    /** In lexicographic order. */
    public List<int[]> words(int n) {
        List<int[]> words = new ArrayList<>();
        for (int number = 0; number < Math.pow(k(), n); number++) {
            int[] word = new int[n];
            for (int i = n - 1, rest = number; i >= 0; i--, rest /= k()) {
                word[i] = rest % k();
            }
            words.add(word);
        }
        return words;
    }

    public List<int[]> words(int n, Ends ends) {
        return words(n).stream()
                .filter(word -> n == 0
                        ? ends.areFree()
                        : ends.starts().contains(word[0]) && ends.ends().contains(word[n - 1]))
                .toList();
    }

    public List<int[]> words(int n, FixedPairs fixed) {
        return words(n, fixed.graph().ends()).stream()
                .filter(word -> pairs(word, fixed.closure(), fixed.pair()) == fixed.m())
                .toList();
    }

    /** The words in which each letter is used so often. */
    public List<int[]> arrangements(List<Integer> uses) {
        int[] sorted = IntStream.range(0, uses.size())
                .flatMap(a -> IntStream.generate(() -> a).limit(uses.get(a)))
                .toArray();
        return words(sorted.length).stream()
                .filter(word -> {
                    int[] letters = word.clone();
                    Arrays.sort(letters);
                    return Arrays.equals(sorted, letters);
                })
                .toList();
    }

    public Content content(List<Integer> uses) {
        return new Content(closeness, LongStream.range(0, uses.size()).boxed().toList(), uses);
    }

    /** The words with none, one or two pairs of either kind, for each closure and each choice of ends. */
    public List<FixedPairs> families() {
        List<FixedPairs> families = new ArrayList<>();
        for (Closure closure : Closure.values()) {
            for (Graph graph : graphs(closure)) {
                for (Pair pair : Pair.values()) {
                    LongStream.rangeClosed(0, 2).forEach(m -> families.add(new FixedPairs(graph, closure, pair, m)));
                }
            }
        }
        return families;
    }

    public int pairs(int[] word, Closure closure, Pair kind) {
        int pairs = 0;
        for (int i = closure == Closure.CYCLIC ? 0 : 1; i < word.length; i++) {
            boolean close = isClose.test(word[(i + word.length - 1) % word.length], word[i]);
            pairs += close == (kind == Pair.CLOSE) ? 1 : 0;
        }
        return pairs;
    }

    /** Entry j counts those of the words that have j close pairs. There must be a word. */
    public List<DecimalInteger> row(List<int[]> words, Closure closure) {
        long[] counts = new long[(int) closure.pairs(words.get(0).length) + 1];
        words.forEach(word -> counts[pairs(word, closure, Pair.CLOSE)]++);
        return Arrays.stream(counts).mapToObj(DecimalInteger::of).toList();
    }

    /** The counts of the lengths 0..last. */
    public List<DecimalInteger> sequence(FixedPairs fixed, int last) {
        return IntStream.rangeClosed(0, last)
                .mapToObj(n -> DecimalInteger.of(words(n, fixed).size()))
                .toList();
    }

    /** The first n powers of the matrix, by the school method. */
    private List<long[][]> powers(int n) {
        long[][] power = new long[k()][k()];
        for (int a = 0; a < k(); a++) {
            power[a][a] = 1;
        }
        List<long[][]> powers = new ArrayList<>();
        while (powers.size() < n) {
            powers.add(power);
            long[][] next = new long[k()][k()];
            for (int a = 0; a < k(); a++) {
                for (int b = 0; b < k(); b++) {
                    for (int c = 0; c < k(); c++) {
                        next[a][c] += isClose.test(b, c) ? power[a][b] : 0;
                    }
                }
            }
            power = next;
        }
        return powers;
    }

    /** The walks of fewer than n steps between two sets of letters. */
    public Polynomial walks(IntegerSet from, IntegerSet to, int n) {
        return Polynomial.of(powers(n).stream()
                .mapToLong(power -> IntStream.range(0, k())
                        .filter(from::contains)
                        .mapToLong(a -> IntStream.range(0, k())
                                .filter(to::contains)
                                .mapToLong(b -> power[a][b])
                                .sum())
                        .sum())
                .toArray());
    }

    /** The closed walks of fewer than n steps. */
    public Polynomial traces(int n) {
        return Polynomial.of(powers(n).stream()
                .mapToLong(power ->
                        IntStream.range(0, k()).mapToLong(a -> power[a][a]).sum())
                .toArray());
    }

    /** Holds what the rule says of itself against the definition. */
    public void assertMatchesDefinition() {
        String name = closeness.toString();
        boolean symmetric = true;
        for (int a : IntStream.range(0, k()).toArray()) {
            IntegerSet after = IntegerSet.where(k(), b -> isClose.test(a, b));
            assertEquals(after, closeness.after(a), name);
            assertEquals(
                    IntegerSet.where(k(), b -> !isClose.test(a, b)),
                    closeness.complement().after(a),
                    name);
            assertTrue(after.size() <= closeness.width() && after.ranges().size() <= closeness.runs(), name);
            closeness.commonDegree().ifPresent(degree -> assertEquals(after.size(), degree, name));
            closeness
                    .offsets()
                    .ifPresent(steps -> assertEquals(after, IntegerSet.where(k(), b -> steps.contains(b - a)), name));
            symmetric &= after.equals(IntegerSet.where(k(), b -> isClose.test(b, a)));
        }
        assertEquals(symmetric, closeness.isSymmetric(), name);
        assertEquals(IntegerSet.where(k(), a -> isClose.test(a, a)), closeness.loops(), name);
        assertCongruent(traces(7), closeness.traces(6).apply(FIELD), name);
        assertTrue(Polynomial.withPowerSums(traces(k() + 1), k()).degree() <= closeness.rank(), name);
    }
}
