package staircase.words.automaton;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Polynomial;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.work.Meter;

/**
 * One layer for each row; the last leads back to the first. The words of length n are the walks of n columns from the
 * start of a run to one of its accepting states. Linear words have one run, and cyclic words one for each state that they
 * return to.
 */
record Automaton(List<Layer> layers, List<Run> runs) {
    record Run(int start, BitSet accepting) {}

    /** Those between two columns. */
    int states() {
        return layers.get(0).states();
    }

    int edges() {
        return layers.stream().mapToInt(layer -> layer.targets().length).sum();
    }

    int allStates() {
        return layers.stream().mapToInt(Layer::states).sum();
    }

    /** At least the most that one column adds to the power of t. */
    int largestAmount() {
        return layers.stream().mapToInt(Layer::largestAmount).sum();
    }

    /** M v, for the matrix M of one column. */
    long[] column(long[] vector, PrimeField field) {
        return column(vector, new long[edges() + 1], field);
    }

    private long[] column(long[] vector, long[] running, PrimeField field) {
        Meter.check();
        long[] result = vector;
        for (int row = layers.size() - 1; row >= 0; row--) {
            result = layers.get(row).sums(result, running, field);
        }
        return result;
    }

    /** The counts of lengths 0..last. */
    long[] terms(int last, PrimeField field) {
        long[] terms = new long[last + 1];
        long[] running = new long[edges() + 1];
        for (Run run : runs) {
            long[] vector = new long[states()];
            run.accepting.stream().forEach(state -> vector[state] = field.one());
            long[] walks = vector;
            for (int n = 0; n <= last; n++, walks = column(walks, running, field)) {
                terms[n] = field.plus(terms[n], walks[run.start]);
            }
        }
        return terms;
    }

    /**
     * The coefficients 0..last of q(x) times the generating function, by Horner's rule in M. If q is its denominator, the
     * numbers on the way stay far shorter than the counts.
     */
    Polynomial seriesTimes(Polynomial q, int last) {
        BigInteger[] product = new BigInteger[last + 1];
        Arrays.fill(product, BigInteger.ZERO);
        for (Run run : runs) {
            BigInteger[] walks = new BigInteger[states()];
            Arrays.fill(walks, BigInteger.ZERO);
            for (int n = 0; n <= last; n++) {
                Meter.check();
                for (int row = layers.size() - 1; row >= 0; row--) {
                    walks = layers.get(row).sums(walks);
                }
                for (int state : run.accepting.stream().toArray()) {
                    walks[state] = walks[state].add(q.coefficient(n));
                }
                product[n] = product[n].add(walks[run.start]);
            }
        }
        return Polynomial.of(product.length, n -> product[n]);
    }

    /** For one run: the walks backwards, from its accepting states to its start. Its layers are taken from the last, as always. */
    Automaton reversed() {
        List<Layer> back = IntStream.range(0, layers.size())
                .map(row -> layers.size() - 1 - row)
                .mapToObj(row -> layers.get(row)
                        .reversed(layers.get((row + 1) % layers.size()).states()))
                .toList();
        return new Automaton(back, List.of(new Run(0, only(runs.get(0).start))));
    }

    Automaton byFallingAmount() {
        return new Automaton(layers.stream().map(Layer::byFallingAmount).toList(), runs);
    }

    /** The rows of lengths first..last, one after another, each with this many entries. The edges must be by falling amount. */
    long[] rows(int first, int last, IntUnaryOperator width, PrimeField field) {
        long[] rows = new long[IntStream.rangeClosed(first, last).map(width).sum()];
        for (Run run : runs) {

            walk(run, last, field, (walks, n) -> {
                int at = IntStream.range(first, n).map(width).sum();
                for (int power = 0; n >= first && power < width.applyAsInt(n); power++) {
                    rows[at + power] = field.plus(rows[at + power], walks.coefficient(run.start, power));
                }
            });
        }
        return rows;
    }

    /** One row of one run, from walks of half its length that meet in the middle. Their polynomials are half as long, so that halves the work. */
    long[] row(int n, Automaton reversed, PrimeField field) {
        PolynomialVector toEnd = walk(runs.get(0), n / 2, field, (walks, length) -> {});
        PolynomialVector fromStart = reversed.walk(reversed.runs.get(0), n - n / 2, field, (walks, length) -> {});
        return fromStart.dot(toEnd, states(), 1 + n * largestAmount());
    }

    /** The weights of the walks from each state to an accepting one, after so many columns. Each length from 0 on is shown to the visitor. */
    private PolynomialVector walk(Run run, int last, PrimeField field, ObjIntConsumer<PolynomialVector> visitor) {
        int mostStates = layers.stream().mapToInt(Layer::states).max().orElseThrow();
        PolynomialVector walks = new PolynomialVector(mostStates, 1 + last * largestAmount(), field);
        PolynomialVector spare = new PolynomialVector(mostStates, 1 + last * largestAmount(), field);
        run.accepting.stream().forEach(walks::setToOne);
        visitor.accept(walks, 0);
        for (int n = 1; n <= last; n++) {
            Meter.check();
            for (int row = layers.size() - 1; row >= 0; row--) {
                PolynomialVector longer = spare;
                layers.get(row).sums(walks, longer);
                spare = walks;
                walks = longer;
            }
            visitor.accept(walks, n);
        }
        return walks;
    }

    /** The transpose of M. */
    long[][] matrix(PrimeField field) {
        return IntStream.range(0, states())
                .mapToObj(target -> {
                    long[] unit = new long[states()];
                    unit[target] = field.one();
                    return column(unit, field);
                })
                .toArray(long[][]::new);
    }

    /** The same walks, with a run from each state back to itself: they give the traces of the powers of M. */
    Automaton closedWalks() {
        Stream<Run> loops = IntStream.range(0, states()).mapToObj(state -> new Run(state, only(state)));
        return new Automaton(layers, loops.toList());
    }

    private static BitSet only(int state) {
        BitSet set = new BitSet();
        set.set(state);
        return set;
    }

    /** The most walks of so many columns from any one state, or a little more. */
    double mostWalks(int columns) {
        double[] walks = new double[states()];
        Arrays.fill(walks, 1);
        for (int step = columns * layers.size() - 1; step >= 0; step--) {
            Layer layer = layers.get(step % layers.size());
            double[] after = walks;
            walks = new double[layer.states()];
            for (int state = 0, edge = 0; state < walks.length; state++) {
                for (; edge < layer.firstEdge()[state + 1]; edge++) {
                    walks[state] += after[layer.targets()[edge]];
                }
            }
        }
        return 1.001 * Math.max(1, Arrays.stream(walks).max().orElse(0));
    }

    /** At least log2 of the rate at which walks multiply, and the closer the more columns are taken. */
    double bitsAColumn(int columns) {
        double walks = mostWalks(columns);
        return Double.isFinite(walks) || columns == 1 ? AlgebraCosts.log2(walks) / columns : bitsAColumn(columns / 2);
    }

    /** The least common multiple of the periods of the components of M. */
    long period() {
        BitSet[] reached =
                IntStream.range(0, states()).mapToObj(Automaton::only).toArray(BitSet[]::new);
        for (int row = layers.size() - 1; row >= 0; row--) {
            Layer layer = layers.get(row);
            BitSet[] after = reached;
            reached = IntStream.range(0, layer.states())
                    .mapToObj(state -> layer.edgesOf(state)
                            .mapToObj(edge -> after[layer.targets()[edge]])
                            .collect(BitSet::new, BitSet::or, BitSet::or))
                    .toArray(BitSet[]::new);
        }
        IntervalMatrix.Builder matrix = new IntervalMatrix.Builder(states());
        for (BitSet targets : reached) {
            targets.stream().forEach(target -> matrix.ones(target, target));
            matrix.endRow();
        }
        return matrix.build().period();
    }

    /**
     * The layers with one state for each class, which has the edges of the class's first member. A state of class -1 is
     * dropped. The classes of each layer must be numbered in the order of their first members.
     */
    List<Layer> quotient(int[][] classes) {
        return IntStream.range(0, layers.size())
                .mapToObj(row -> {
                    Layer layer = layers.get(row);
                    int[] next = classes[(row + 1) % layers.size()];
                    Layer.Builder merged = new Layer.Builder();
                    for (int state = 0; state < layer.states(); state++) {
                        if (classes[row][state] == merged.states()) {
                            layer.edgesOf(state)
                                    .filter(edge -> next[layer.targets()[edge]] >= 0)
                                    .forEach(edge -> merged.add(next[layer.targets()[edge]], layer.labels()[edge]));
                            merged.endState();
                        }
                    }
                    return merged.build();
                })
                .toList();
    }
}
