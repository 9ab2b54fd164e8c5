package staircase.words.automaton;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * The automata of one request. An automaton's size decides what counting will cost, so it is built while the request is
 * planned, and held here for all its plans. It is not safe for several threads.
 */
public final class Automata {
    static final int MAX_STATES = 500_000;
    private static final int MAX_EDGES = 2_500_000;

    public static final String TOO_MANY = String.format(
            Locale.ROOT,
            "These words need more than %,d states or %,d steps between them, or have more than %,d letters, which are the limits.",
            MAX_STATES,
            MAX_EDGES,
            Product.MAX_LETTERS);

    /** The automaton is missing if it is past the cap. */
    private record Attempt(Optional<PreparedAutomaton> automaton, Cost cost) {}

    private final Map<Constraints, Attempt> attempts = new HashMap<>();

    /** What building them has taken. */
    public Cost cost() {
        return attempts.values().stream().map(Attempt::cost).reduce(Cost.NONE, Cost::andThen);
    }

    /** The plan that uses an automaton, or a refusal if that is past the cap. */
    <T> Plan<T> plan(Constraints constraints, Function<PreparedAutomaton, Plan<T>> plan) {
        return of(constraints).map(plan).orElseGet(() -> Plan.refused(TOO_MANY));
    }

    Optional<PreparedAutomaton> of(Constraints constraints) {
        return attempts.computeIfAbsent(constraints, Automata::build).automaton;
    }

    private static Attempt build(Constraints constraints) {
        Construction construction = new Construction(MAX_EDGES);
        return new Attempt(PreparedAutomaton.build(constraints, construction), construction.cost());
    }
}
