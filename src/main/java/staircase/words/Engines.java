package staircase.words;

import staircase.words.automaton.Automata;
import staircase.words.rule.Layout;
import staircase.work.Cost;

/** Chooses the engine for some words, and holds the automata that its engines build. A request has one. */
public final class Engines {
    private final Automata automata;

    public Engines() {
        this(new Automata());
    }

    private Engines(Automata automata) {
        this.automata = automata;
    }

    public Engine of(Words words) {
        if (words.isPlain()) {
            return new PairEngine(words, this);
        } else if (RunEngine.counts(words)) {
            return new RunEngine(words, this, automata);
        }
        return words.layout().equals(Layout.LINE) || RunRows.exist(words)
                ? new RowSumEngine(words, this, automata)
                : new AutomatonEngine(words, this, automata);
    }

    /** For the parts of a page that may be left out: these engines refuse whatever needs another large automaton. */
    public Engines smallOnly() {
        return new Engines(automata.smallOnly());
    }

    /** What building the automata has taken. */
    public Cost cost() {
        return automata.cost();
    }
}
