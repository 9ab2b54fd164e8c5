package staircase.words;

import staircase.algebra.AlgebraCosts;
import staircase.algebra.RationalFunction;
import staircase.words.count.CountCosts;
import staircase.words.rule.Ends;
import staircase.words.walks.Closure;
import staircase.words.walks.Graph;
import staircase.words.walks.Resolvents;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * The series behind both of the paper's theorems, for any rule. With B the matrix of close pairs, gamma(u) = 1' (I - uB)^-1 1,
 * whose coefficient of u^j counts the staircase words of length j + 1.
 */
public final class Gamma {
    private Gamma() {}

    /** For the staircase words that start and end with these letters, in lowest terms. */
    public static Plan<RationalFunction> of(Words words, Ends ends) {
        Graph graph = PairFormulas.graph(words).withEnds(ends);
        return Resolvents.of(graph, Closure.LINEAR)
                .then(reducing(graph), found -> new RationalFunction(found.between(), found.below()));
    }

    /** With any letter at either end. */
    public static Plan<RationalFunction> of(Words words) {
        return of(words, Ends.any(words.k()));
    }

    private static Cost reducing(Graph graph) {
        double order = graph.order(Closure.LINEAR);
        return AlgebraCosts.reduction(order, graph.bits((long) order).value())
                .plus(CountCosts.printing(order, graph.bits((long) order).value()));
    }
}
