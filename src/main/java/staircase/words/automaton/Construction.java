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

    /** Announces about so many letters to try. False if each of them makes an edge, and those are too many. */
    boolean expects(double tries, boolean allMakeEdges) {
        if (allMakeEdges && tries > mostEdges) {
            return false;
        }
        expected = AutomatonCosts.searching(
                Math.min(tries, (double) StateSearch.TRIES_AN_EDGE * mostEdges), Math.min(tries, mostEdges));
        Meter.spend(Unit.TASK.times(1), expected);
        return true;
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
