package staircase.words.count;

import static staircase.algebra.AlgebraCosts.OBJECT;
import static staircase.algebra.AlgebraCosts.log2;
import static staircase.algebra.AlgebraCosts.remainders;
import static staircase.algebra.AlgebraCosts.transformSize;
import static staircase.algebra.AlgebraCosts.transforms;
import static staircase.work.Unit.BIG_OPERATION;
import static staircase.work.Unit.BYTE_SENT;
import static staircase.work.Unit.LIMB_PASS;
import static staircase.work.Unit.MODULAR_STEP;
import static staircase.work.Unit.TASK;
import static staircase.work.Unit.WORD_PRODUCT;
import static staircase.work.Unit.bigProducts;
import static staircase.work.Unit.heap;

import staircase.algebra.AlgebraCosts;
import staircase.words.Shape;
import staircase.words.Words;
import staircase.words.rule.ExplicitMatrix;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.work.Cost;
import staircase.work.Internal;

/** The estimates for counts and formulas: operations counted, times their {@link Unit} costs. */
@Internal
public final class CountCosts {
    private CountCosts() {}

    /** Products of a vector with the matrix: prefix sums, and two additions a run. The heap is for two threads. */
    public static Cost steps(double letters, int runs, double count) {
        return MODULAR_STEP.times(count * letters * (1.5 + runs)).plus(heap(letters, 40 + 8.0 * runs));
    }

    public static Cost toeplitzTraces(long letters, int runs, long n) {
        return steps((double) letters, runs, 2.0 * n + 2)
                .plus(MODULAR_STEP.times(letters * (n + 1.0)))
                .plus(division(n))
                .plus(heap((double) letters, 32));
    }

    /** For each letter, a step, two inner products, a new vector and a new determinant. The vectors are kept. */
    public static Cost lanczos(double letters, int runs, long n) {
        return steps(letters, runs, letters)
                .plus(MODULAR_STEP.times(6 * letters * letters))
                .plus(heap(2 * letters, 8 * letters))
                .plus(division(n));
    }

    public static Cost hessenberg(double letters, long n) {
        return MODULAR_STEP.times(Math.pow(letters, 3)).plus(division(n));
    }

    /** One series over another, by Newton's iteration. */
    private static Cost division(long n) {
        return transforms(12, 2.0 * n + 1).plus(heap(n + 1.0, 500));
    }

    public static Cost walks(Graph graph, long n) {
        Cost stepping = steps(
                (double) graph.held(n), graph.simple().runs(), (graph.ends().limitsEnd() ? 2.0 : 1.0) * n);
        double series = graph.ends().areFree() ? 1 : 4;
        return remainders(
                graph.bits(n),
                series * n,
                graph.isFlipped() ? stepping.plus(division(n).repeated(2)) : stepping);
    }

    public static Cost traces(Graph graph, long n) {
        Cost flipping = graph.isFlipped()
                ? steps((double) graph.held(n), graph.simple().runs(), (double) n)
                        .plus(division(n))
                : Cost.NONE;
        return remainders(graph.bits(n), n + 1.0, graph.simple().tracesCost(n).plus(flipping));
    }

    /** n trinomial coefficients, each two products and a quotient by short numbers. */
    public static Cost reflection(long n) {
        return bigProducts(6.0 * n, 1.6 * n, 100).plus(heap(1, 2.0 * n));
    }

    /** How many bits a recurrence's coefficients gain with each order. For a band it is about 1.2, whatever d is. */
    static double bitsPerOrder(Graph graph) {
        return graph.simple() instanceof ExplicitMatrix
                ? 1.2 + log2(graph.simple().runs() + 1.0) / 8
                : 1.2;
    }

    /** Newton's identities, a product for each series, and a gcd. */
    public static Cost resolvent(Graph graph, long degree) {
        double pairs = (double) degree * degree;
        double traceBits = degree * log2(graph.close().width() + 1.0);
        return TASK.times(20)
                .plus(BIG_OPERATION.times(4 * pairs))
                .plus(WORD_PRODUCT.times(pairs * traceBits / 4.1))
                .repeated(graph.ends().areFree() ? 1 : 2)
                .plus(heap(pairs, 29));
    }

    public static Cost reduction(FixedPairs fixed) {
        return AlgebraCosts.reduction(fixed.order(), fixed.coefficientBits());
    }

    /** The first terms times a power of the denominator, and a gcd. */
    public static Cost formulaWithPairs(FixedPairs fixed, double terms) {
        return bigProducts(terms * terms, fixed.bits((long) terms) / 2 + 128, fixed.coefficientBits())
                .plus(reduction(fixed));
    }

    /** Expanding in t; for cyclic words, also multiplying two polynomials in x and t. */
    public static Cost twoVariable(double order, Closure closure) {
        Cost expanding = BIG_OPERATION.times(order * order * (60 + order * 0.8));
        Cost multiplying = closure == Closure.CYCLIC ? bigProducts(Math.pow(order, 4) / 17, order, 560) : Cost.NONE;
        return expanding.plus(multiplying).plus(heap(order * order, 1500 + 12 * order));
    }

    public static Cost printing(FixedPairs fixed) {
        double characters = fixed.order() * (fixed.coefficientBits() + 200);
        return BYTE_SENT.times(7 * characters).plus(heap(characters, 8));
    }

    static Cost sequenceByRecurrence(FixedPairs fixed, long n) {
        return AlgebraCosts.terms(n + 1.0, fixed.bits(n), fixed.order(), fixed.coefficientBits());
    }

    static Cost termByRecurrence(FixedPairs fixed, long n) {
        double startBits = fixed.bits((long) Math.min(3 * fixed.order(), (double) n));
        return AlgebraCosts.term((double) n, fixed.bits(n), fixed.order(), fixed.coefficientBits(), startBits);
    }

    public static Cost residue(FixedPairs fixed, long n) {
        return AlgebraCosts.residue((double) n, fixed.order() + fixed.m() + 4);
    }

    /** A vector for each number of counted pairs; a cyclic word needs them for each first letter. */
    static Cost residueBySteps(FixedPairs fixed, long n) {
        double letters = (double) fixed.graph().k();
        return steps(letters, fixed.graph().close().runs() + 1, (double) n)
                .plus(BIG_OPERATION.times(2.0 * n))
                .times(fixed.m() + 1.0)
                .repeated(fixed.isCyclic() ? letters : 1);
    }

    /** A reciprocal, seven transforms a column, a convolution of the columns, and the walks' residues. */
    static Cost columns(FixedPairs fixed, long n) {
        double columns = (fixed.m() + 1.0) * (fixed.graph().ends().areFree() ? 1 : 1.5);
        double size = transformSize(2.0 * n + 1);
        Cost each = transforms(8 + 7 * columns, 2.0 * n + 1)
                .plus(MODULAR_STEP.times(
                        columns * columns * size + n * fixed.graph().bits(n) / 18));
        return remainders(fixed.bits(n), n + 1.0, each).plus(heap(size, 50 * columns + 200));
    }

    /** Projecting fractions of this degree, and shifting from s to t. */
    public static Cost row(double bits, long n, double degree, int projections) {
        Cost each = AlgebraCosts.projection((double) n, degree)
                .repeated(projections)
                .plus(transforms(4, 2.0 * n + 2))
                .plus(MODULAR_STEP.times(degree * Math.min(degree, (double) n) / 9));
        return remainders(bits, n + 1.0, each).plus(heap((double) n, 700));
    }

    /** A product for each power of gamma, and a shift for each row. */
    static Cost triangle(double bits, long n) {
        return remainders(bits, (n + 1.0) * (n + 2.0) / 2, transforms(6.0 * n, 2.0 * n + 1))
                .plus(heap((double) n * n, 32));
    }

    /** How many times the cyclic count Burnside's sum costs, with its shorter words and the divisors of m. */
    public static double burnsideFactor(Words words, long m) {
        if (!words.shape().upToSymmetry()) {
            return 1;
        }
        return (words.shape() == Shape.BRACELET ? 1.3 + 0.3 * halves(words) : 1.3) * (1 + log2(m + 1.0) / 2);
    }

    /** The kinds of half bracelet: one, or several where only some letters are close to themselves. */
    public static int halves(Words words) {
        long loops = words.closeness().loops().size();
        return loops == 0 || loops == words.k() ? 1 : 8;
    }

    /** Burnside's sum for each length up to n: its divisors by trial, and a sum of long numbers. */
    public static Cost burnsideSums(Words words, long n) {
        double limbs = words.bits(n) / AlgebraCosts.LIMB_BITS;
        return BIG_OPERATION
                .times(60 + Math.sqrt((double) n) / 5)
                .plus(LIMB_PASS.times(2.4 * limbs))
                .repeated((double) n)
                .plus(heap((double) n, 1.4 * limbs));
    }

    public static Cost zeros(long n) {
        return BIG_OPERATION.times(2.0 * n).plus(heap((double) n, 20));
    }

    /** Small jobs share two cores badly, hence the half more. */
    public static Cost array(Words words, long n, Cost largest) {
        double letters = (double) words.k();
        return largest.repeated(1.5 * letters).plus(heap(letters * (n + 2.0), OBJECT + words.bits(n) / 10));
    }

    public static Cost interpolation(long n) {
        return bigProducts(n * (40.0 + n) * n, 3.0 * n, 128).plus(heap((double) n * n, 40));
    }

    public static Cost kingsByRecurrence(long n) {
        double bytes = n * (100 + n * log2(n + 1.0) / 10);
        return LIMB_PASS.times(2.5 * bytes).plus(heap(1, bytes));
    }
}
