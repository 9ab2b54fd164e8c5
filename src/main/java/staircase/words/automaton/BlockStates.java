package staircase.words.automaton;

import staircase.words.rule.Blocks;

/** What a word must remember for its blocks, as one number: the states of its two matchers, and its last run. */
final class BlockStates {
    static final long FORBIDDEN = -1;

    private final BlockMatcher avoided;
    private final BlockMatcher wanted;
    private final int run;
    private final long runStates;

    /** A cyclic word must come back to its state, so it goes on looking for a wanted block after it has found one. */
    BlockStates(Blocks blocks, int k, boolean cyclic) {
        this.avoided = new BlockMatcher(blocks.avoid(), k, false);
        this.wanted = new BlockMatcher(blocks.contain(), k, cyclic);
        this.run = blocks.run();
        this.runStates = (long) k * run + 1;
    }

    long states() {
        return runStates * avoided.states() * wanted.states();
    }

    /** The state after one more letter. A linear word that has its wanted block no longer looks for one. */
    long after(long state, int letter, boolean looksOn) {
        if (states() == 1 && !avoided.completes(0, letter)) {
            return 0;
        }
        int avoiding = (int) (state / runStates % avoided.states());
        long lastRun = longerRun(state % runStates, letter);
        if (lastRun == FORBIDDEN || avoided.completes(avoiding, letter)) {
            return FORBIDDEN;
        }
        long looking = looksOn ? wanted.after(looking(state), letter) : 0;
        return (looking * avoided.states() + avoided.after(avoiding, letter)) * runStates + lastRun;
    }

    boolean findsWanted(long state, int letter) {
        return wanted.completes(looking(state), letter);
    }

    private int looking(long state) {
        return (int) (state / runStates / avoided.states());
    }

    /** A run of j times the letter a is a * run + j, and 0 is none. */
    private long longerRun(long last, int letter) {
        if (run == Blocks.ANY_RUN) {
            return 0;
        }
        long none = (long) letter * run;
        return last <= none || last > none + run ? none + 1 : last < none + run ? last + 1 : FORBIDDEN;
    }
}
