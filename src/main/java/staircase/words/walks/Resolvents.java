package staircase.words.walks;

import java.util.stream.Stream;
import staircase.algebra.Polynomial;
import staircase.words.rule.Closeness;
import staircase.work.Plan;

/** Finds a rule's {@link Resolvent}: P = det(I - uB) from the traces, and each numerator as P times its first walks. */
public final class Resolvents {
    private Resolvents() {}

    public static Plan<Resolvent> of(Graph graph, Closure closure) {
        return ofSimple(new Graph(graph.simple(), graph.ends(), graph.simple()), closure)
                .map(found -> graph.isFlipped() ? found.complement() : found);
    }

    private static Plan<Resolvent> ofSimple(Graph graph, Closure closure) {
        Closeness close = graph.close();
        boolean identity = close.isIdentity();
        if (graph.ends().areFree() && close.commonDegree().isPresent() && (closure == Closure.LINEAR || identity)) {
            Polynomial below = Polynomial.of(1, -close.commonDegree().getAsLong());
            Polynomial above = Polynomial.of(graph.k());
            return Plan.free(() -> new Resolvent(below, above, above, Polynomial.ZERO, below, graph.k() - 1));
        }
        // Of the identity's (1 - u)^k, two ends can see two factors at most.
        long degree = identity ? 2 : close.rank();
        Plan<Polynomial> determinant = identity
                ? Plan.free(() -> Polynomial.of(1, -2, 1))
                : graph.traces(degree).map(traces -> Polynomial.withPowerSums(Polynomial.of(traces), (int) degree));
        return determinant.and(
                graph.walks(degree + 1).then(WalkCosts.resolvent(graph, degree), walks -> walks.map(Polynomial::of)),
                (p, walks) -> reduced(p, walks.map(series -> p.times(series, (int) degree + 1))));
    }

    /** P divides the numerators' own determinant (Jacobi), and the quotient is the correction. */
    private static Resolvent reduced(Polynomial p, Walks<Polynomial> numerators) {
        boolean bothEnds = !numerators.fromStarts().equals(numerators.all())
                && !numerators.toEnds().equals(numerators.all());
        Polynomial correction = Polynomial.ZERO;
        if (bothEnds) {
            Polynomial direct = numerators.between().times(numerators.all());
            correction = numerators
                    .fromStarts()
                    .times(numerators.toEnds())
                    .minus(direct)
                    .dividedBy(p);
        }
        Polynomial common = Stream.of(numerators.all(), numerators.between(), correction)
                .distinct()
                .filter(part -> !part.isZero())
                .reduce(p, Polynomial::commonFactor);
        return new Resolvent(
                p.dividedBy(common),
                numerators.all().dividedBy(common),
                numerators.between().dividedBy(common),
                correction.dividedBy(common),
                common,
                1);
    }
}
