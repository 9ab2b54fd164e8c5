package staircase.words;

import java.math.BigInteger;
import java.util.Optional;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.Growth;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.algebra.UpperBound;
import staircase.words.count.RationalSeries;
import staircase.words.rule.Ends;
import staircase.work.Plan;

/**
 * The generating function of all words with no long run, over any alphabet. Such a word is one with no two equal neighbours, in
 * which each letter is replaced by a run. So x becomes R = x + ... + x^run in the function of those. {@link RunRows} has their rows.
 */
record RunFormulas(Words words) implements RationalSeries {
    static boolean answer(Words words) {
        return words.blocks().limitsRunsOnly() && words.conditions().size() == 1;
    }

    private int run() {
        return words.blocks().run();
    }

    /** The matrix J - I of unequal neighbours has the eigenvalue k - 1 once, and -1 for the other k - 1 times. */
    @Override
    public Plan<RationalFunction> function() {
        return new Plan<>(
                AlgebraCosts.reduction(order().value(), coefficientBits()).repeated(4), () -> {
                    Polynomial runs = Polynomial.of(run() + 1, power -> power == 0 ? BigInteger.ZERO : BigInteger.ONE);
                    Polynomial leading = Polynomial.ONE.minus(runs.times(BigInteger.valueOf(words.k() - 1)));
                    Polynomial others = Polynomial.ONE.plus(runs);
                    return words.shape() == Shape.CYCLIC ? cyclic(leading, others) : linear(runs, leading, others);
                });
    }

    /** 1 - x Q'/Q for Q = leading * others^(k - 1). */
    private RationalFunction cyclic(Polynomial leading, Polynomial others) {
        RationalFunction one = RationalFunction.of(Polynomial.ONE);
        return RationalFunction.traces(leading)
                .plus(RationalFunction.traces(others).minus(one).times(one.constant(words.k() - 1)));
    }

    /** With s first letters, e last letters and b that are both: s e R^2 / (leading * others) + b R / others. */
    private RationalFunction linear(Polynomial runs, Polynomial leading, Polynomial others) {
        Ends ends = words.lettering().on(words.k());
        long both = ends.starts().size()
                + ends.ends().size()
                - ends.starts().union(ends.ends()).size();
        BigInteger pairs = BigInteger.valueOf(ends.starts().size())
                .multiply(BigInteger.valueOf(ends.ends().size()));
        Polynomial below = leading.times(others);
        Polynomial nonempty =
                runs.times(runs).times(pairs).plus(runs.times(leading).times(BigInteger.valueOf(both)));
        return new RationalFunction(ends.areFree() ? nonempty.plus(below) : nonempty, below);
    }

    /** Only two letters that must alternate give a period, which is 2. */
    @Override
    public Growth growth(RationalFunction function) {
        return Growth.of(function, 2, BigInteger.valueOf(words.k()));
    }

    @Override
    public UpperBound order() {
        return new UpperBound(2.0 * run());
    }

    @Override
    public double coefficientBits() {
        return 2 * AlgebraCosts.log2((double) words.k()) + AlgebraCosts.log2(run() + 1.0) + 2;
    }

    @Override
    public Optional<String> reasonForOrder() {
        return Optional.of(
                "Such a word is one with no two equal neighbours in which each letter is replaced by a run. With R = x + ... + x^"
                        + run() + ", the generating function is therefore a fraction with the denominator (1 - "
                        + (words.k() - 1) + "*R)*(1 + R), and a numerator of no higher degree.");
    }
}
