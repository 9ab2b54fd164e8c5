package staircase.words.automaton;

import staircase.work.Cost;
import staircase.work.Meter;
import staircase.work.Unit;

/** The work of building one automaton: it is held to a cap, and charged to the request as it is done. */
final class Construction {
    /** Smaller amounts of work are collected before they are charged. */
    private static final double CHARGED_SECONDS = 0.0005;

    private final int mostEdges;
    private Cost expected = Cost.NONE;
    private Cost charged = Cost.NONE;
    private Cost collected = Cost.NONE;

    Construction(int mostEdges) {
        this.mostEdges = mostEdges;
    }

    int mostEdges() {
        return mostEdges;
    }

    Cost cost() {
        return charged.plus(collected);
    }

    /** Gives up at once if even the fewest edges are too many. */
    void expect(double fewestEdges, double mostTries) {
        TooManyStates.unless(fewestEdges <= mostEdges);
        double edges = Math.min(mostTries, mostEdges);
        expected = AutomatonCosts.searching(Math.min(mostTries, (double) StateSearch.TRIES_AN_EDGE * mostEdges), edges);
        Meter.spend(Unit.TASK.times(1), expected);
    }

    void add(Cost work) {
        collected = collected.plus(work);
        if (collected.seconds() >= CHARGED_SECONDS) {
            Meter.spend(collected, expected);
            charged = cost();
            collected = Cost.NONE;
        }
    }
}
