package staircase.words.automaton;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.PrimeField;
import staircase.work.Crowded;

/**
 * The automaton for some constraints, merged where that keeps its counts. Its size decides what counting will cost, so it is built while
 * a request is planned: one at a time, under the cap, and kept for the plans that follow.
 *
 * @param order the counts from length 1 on obey a recurrence of at most this order
 * @param bitsAColumn at least log2 of the rate at which walks multiply
 * @param spelling for linear words, the automaton before merging, if it is small enough to keep
 */
record PreparedAutomaton(
        Constraints constraints, Automaton automaton, int order, double bitsAColumn, Optional<Spelling> spelling) {
    private static final int KEPT_EDGES = 800_000;

    /** The rate is bounded from the walks of so many columns. */
    private static final int COLUMNS = 6;

    private static final Semaphore BUILDING = new Semaphore(1, true);
    private static final Cache<Constraints, Optional<PreparedAutomaton>> RECENT = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(24_000_000)
            .weigher((Constraints constraints, Optional<PreparedAutomaton> prepared) ->
                    20_000 + prepared.map(PreparedAutomaton::bytes).orElse(0))
            .expireAfterAccess(Duration.ofSeconds(12)) // a request may wait 10 s for its turn
            .build();

    /** The edges with their letters, and each state's class. */
    record Spelling(Automaton automaton, Merging merging) {}

    /** None if it is past the cap. */
    static Optional<PreparedAutomaton> of(Constraints constraints) {
        Optional<PreparedAutomaton> known = RECENT.getIfPresent(constraints);
        if (known != null) {
            return known;
        } else if (!getsTurn()) {
            throw new Crowded("too many windows and grids are being prepared");
        }
        try {
            return RECENT.get(constraints, PreparedAutomaton::build);
        } finally {
            BUILDING.release();
        }
    }

    private static boolean getsTurn() {
        try {
            return BUILDING.tryAcquire(3, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static Optional<PreparedAutomaton> build(Constraints constraints) {
        try {
            return Optional.of(constraints.cyclic() ? cyclic(constraints) : linear(constraints));
        } catch (TooManyStates e) {
            return Optional.empty();
        }
    }

    private static PreparedAutomaton cyclic(Constraints constraints) {
        Automaton automaton = StateSearch.cyclic(constraints);
        return new PreparedAutomaton(
                constraints, automaton, automaton.states(), automaton.bitsAColumn(COLUMNS), Optional.empty());
    }

    private static PreparedAutomaton linear(Constraints constraints) {
        Automaton whole = StateSearch.linear(constraints);
        boolean marks = constraints.counting().marks();
        Merging merging = Merging.of(whole, marks);
        Automaton merged = merging.merged();
        int order = marks ? merged.states() : Merging.columnClasses(merged);
        boolean listed = !marks && whole.edges() <= KEPT_EDGES;
        Optional<Spelling> spelling = listed ? Optional.of(new Spelling(whole, merging)) : Optional.empty();
        return new PreparedAutomaton(constraints, merged, order, merged.bitsAColumn(COLUMNS), spelling);
    }

    private int bytes() {
        return Stream.concat(Stream.of(automaton), spelling.map(Spelling::automaton).stream())
                .mapToInt(
                        one -> 8 * (one.edges() + one.allStates()) + one.runs().size() * (one.states() / 8))
                .sum();
    }

    /** An upper bound on log2 of the count. A last few columns have at most every letter in every cell. */
    double bits(double n) {
        double anyColumn = constraints.layout().height()
                * AlgebraCosts.log2((double) constraints.close().k());
        return 1
                + Math.min(
                        n * anyColumn,
                        n * bitsAColumn
                                + COLUMNS * anyColumn
                                + AlgebraCosts.log2(automaton.runs().size() + 1.0));
    }

    /** Whether the counts are the traces of the powers of M. */
    boolean countsTraces() {
        return constraints.cyclic() && constraints.counting().top() == 0;
    }

    /** The counts of lengths 0..n. The walk of no steps need not be the empty word. */
    long[] terms(int n, PrimeField field) {
        long[] terms = automaton.terms(n, field);
        terms[0] = field.of(constraints.emptyWords());
        return terms;
    }
}
