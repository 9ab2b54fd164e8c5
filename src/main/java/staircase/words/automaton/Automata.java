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

    /** About a twentieth of a second of work. */
    private static final int SMALL_EDGES = 400_000;

    /** The automaton is missing if it has more edges than were allowed. */
    private record Attempt(Optional<PreparedAutomaton> automaton, int mostEdges, Cost cost) {}

    private final Map<Constraints, Attempt> attempts;
    private final int mostEdges;

    public Automata() {
        this(new HashMap<>(), MAX_EDGES);
    }

    private Automata(Map<Constraints, Attempt> attempts, int mostEdges) {
        this.attempts = attempts;
        this.mostEdges = mostEdges;
    }

    /** The same automata, to which only small ones are added. */
    public Automata smallOnly() {
        return new Automata(attempts, SMALL_EDGES);
    }

    /** What building them has taken. */
    public Cost cost() {
        return attempts.values().stream().map(Attempt::cost).reduce(Cost.NONE, Cost::andThen);
    }

    /** The plan that uses an automaton, or a refusal if that is past the cap. */
    <T> Plan<T> plan(Constraints constraints, Function<PreparedAutomaton, Plan<T>> plan) {
        return of(constraints).map(plan).orElseGet(() -> Plan.refused(TOO_MANY));
    }

    Optional<PreparedAutomaton> of(Constraints constraints) {
        Attempt attempt = attempts.get(constraints);
        if (attempt == null || (attempt.automaton.isEmpty() && attempt.mostEdges < mostEdges)) {
            Construction construction = new Construction(mostEdges);
            attempt = new Attempt(PreparedAutomaton.build(constraints, construction), mostEdges, construction.cost());
            attempts.put(constraints, attempt);
        }
        return attempt.automaton;
    }
}
