package staircase.words.walks;

import static staircase.algebra.AlgebraCosts.log2;
import static staircase.algebra.AlgebraCosts.remainders;
import static staircase.work.Unit.BIG_OPERATION;
import static staircase.work.Unit.TASK;
import static staircase.work.Unit.WORD_PRODUCT;
import static staircase.work.Unit.bigProducts;
import static staircase.work.Unit.heap;

import staircase.words.rule.ExplicitMatrix;
import staircase.words.rule.RuleCosts;
import staircase.work.Cost;

/** The estimates for walks, traces and resolvents. */
public final class WalkCosts {
    private WalkCosts() {}

    static Cost walks(Graph graph, long n) {
        Cost stepping = RuleCosts.steps(
                (double) graph.held(n), graph.simple().runs(), (graph.ends().limitsEnd() ? 2.0 : 1.0) * n);
        double series = graph.ends().areFree() ? 1 : 4;
        return remainders(
                graph.bits(n).value(),
                series * n,
                graph.isFlipped() ? stepping.plus(RuleCosts.division(n).repeated(2)) : stepping);
    }

    static Cost traces(Graph graph, long n) {
        Cost flipping = graph.isFlipped()
                ? RuleCosts.steps((double) graph.held(n), graph.simple().runs(), (double) n)
                        .plus(RuleCosts.division(n))
                : Cost.NONE;
        return remainders(
                graph.bits(n).value(), n + 1.0, graph.simple().tracesCost(n).plus(flipping));
    }

    /** n trinomial coefficients, each two products and a quotient by short numbers. */
    public static Cost reflection(long n) {
        return bigProducts(6.0 * n, 1.6 * n, 100).plus(heap(1, 2.0 * n));
    }

    /** How many bits a recurrence's coefficients gain with each order. For a band it is about 1.2, whatever d is. */
    public static double bitsPerOrder(Graph graph) {
        return graph.simple() instanceof ExplicitMatrix
                ? 1.2 + log2(graph.simple().runs() + 1.0) / 8
                : 1.2;
    }

    /** Newton's identities, a product for each series, and a gcd. */
    static Cost resolvent(Graph graph, long degree) {
        double pairs = (double) degree * degree;
        double traceBits = degree * log2(graph.close().width() + 1.0);
        return TASK.times(20)
                .plus(BIG_OPERATION.times(4 * pairs))
                .plus(WORD_PRODUCT.times(pairs * traceBits / 4.1))
                .repeated(graph.ends().areFree() ? 1 : 2)
                .plus(heap(pairs, 29));
    }
}
