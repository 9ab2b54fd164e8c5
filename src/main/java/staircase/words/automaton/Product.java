package staircase.words.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Counter;
import staircase.words.statistic.Ground;
import staircase.words.statistic.Statistic;
import staircase.words.statistic.ValueRange;

/**
 * The product of the counters of some statistics. A state has two digits for each: the counter's own state, and how much it
 * has added so far, up to the top of its range. All the totals are the high digits. State 0 is the start.
 */
final class Product {
    static final int MAX_LETTERS = 1500;

    private static final long DEAD = -1;

    /** Takes the edges of one state. */
    interface Edges {
        void add(long target, int letter, int amount);
    }

    /** A counter with the range that it must end in. */
    private record Factor(Counter counter, ValueRange range, boolean isMarked) {}

    /** The same, with the place values of its two digits. */
    private record Digits(Factor factor, long stateUnit, long states, long totalUnit) {}

    private final List<Digits> digits = new ArrayList<>();
    private final boolean cyclic;
    private final long lowestTotalUnit;

    /** Scratch space, by letter. */
    private final long[] targets;

    private final long[] next;
    private final int[] amounts;
    private final int[] marks;

    private Product(List<Factor> factors, Ground ground) {
        this.cyclic = ground.cyclic();
        this.lowestTotalUnit = factors.stream()
                .mapToLong(factor -> (long) factor.counter.states())
                .reduce(1, Math::multiplyExact);
        long stateUnit = 1;
        long totalUnit = lowestTotalUnit;
        for (Factor factor : factors) {
            long states = (long) factor.counter.states();
            digits.add(new Digits(factor, stateUnit, states, totalUnit));
            stateUnit *= states;
            totalUnit *= factor.range.top() + 1;
        }
        int k = (int) ground.k();
        this.targets = new long[k];
        this.next = new long[k];
        this.amounts = new int[k];
        this.marks = new int[k];
    }

    /** None if its states are too many to number. */
    static Optional<Product> of(Constraints constraints) {
        Ground ground = constraints.ground();
        if (ground.k() > MAX_LETTERS) {
            return Optional.empty();
        }
        List<Factor> factors = new ArrayList<>();
        constraints.conditions().forEach(condition -> factors.add(factor(condition, ground)));
        constraints.marked().ifPresent(marked -> factors.add(new Factor(marked.counter(ground), ValueRange.ANY, true)));
        if (!ground.ends().areFree()) {
            factors.add(new Factor(new EndLetters(ground.ends(), constraints.height()), ValueRange.ZERO, false));
        }
        double states = factors.stream()
                .mapToDouble(factor -> factor.counter.states() * (factor.range.top() + 1.0))
                .reduce(1, (a, b) -> a * b);
        return states < 0x1p62 ? Optional.of(new Product(factors, ground)) : Optional.empty();
    }

    /** A cyclic word must come back to its state, so its counters go on after they have found what is wanted. */
    private static Factor factor(Condition condition, Ground ground) {
        ValueRange range = condition.range();
        boolean firstDecides =
                range.equals(ValueRange.ZERO) || (!ground.cyclic() && range.equals(ValueRange.atLeast(1)));
        Statistic statistic = condition.statistic();
        return new Factor(firstDecides ? statistic.counterOfFirst(ground) : statistic.counter(ground), range, false);
    }

    int letters() {
        return targets.length;
    }

    /** About how many states there would be if no condition removed any. */
    double reached() {
        return digits.stream()
                .mapToDouble(one -> one.factor.counter.reached() * (one.factor.range.top() + 1.0))
                .reduce(1, (a, b) -> a * b);
    }

    /** The edges that put a letter into this row. Without adding up, the totals stay 0, and a range bounds only one edge. */
    void successors(long state, int row, boolean addsUp, Edges edges) {
        Arrays.fill(targets, 0);
        for (Digits one : digits) {
            int[] added = one.factor.isMarked ? marks : amounts;
            one.factor.counter.read(state / one.stateUnit % one.states, row, next, added);
            addToTargets(one, total(one, state), added, addsUp ? one.factor.range.top() : 0);
        }
        for (int letter = 0; letter < targets.length; letter++) {
            if (targets[letter] != DEAD) {
                edges.add(targets[letter], letter, marks[letter]);
            }
        }
    }

    /** A linear word that has reached a range with no upper end stays inside it, so its counter may forget everything. */
    private void addToTargets(Digits one, long before, int[] added, long top) {
        ValueRange range = one.factor.range;
        long most = range.most();
        long settled = range.isOpen() && !cyclic && !one.factor.isMarked ? range.least() : Long.MAX_VALUE;
        for (int letter = 0; letter < targets.length; letter++) {
            long total = before + added[letter];
            long own = total >= settled ? 0 : next[letter] * one.stateUnit;
            targets[letter] = targets[letter] == DEAD || total > most
                    ? DEAD
                    : targets[letter] + own + Math.min(total, top) * one.totalUnit;
        }
    }

    private static long total(Digits one, long state) {
        return state / one.totalUnit % (one.factor.range.top() + 1);
    }

    /** The totals only ever grow, and the rest of a state comes back around a cyclic word. */
    long withoutTotals(long state) {
        return state % lowestTotalUnit;
    }

    boolean accepts(long state) {
        for (Digits one : digits) {
            if (total(one, state) < one.factor.range.least()
                    || !one.factor.counter.accepts(state / one.stateUnit % one.states)) {
                return false;
            }
        }
        return true;
    }
}
