package staircase.words.automaton;

import java.util.Locale;

/** An automaton is past its cap. */
final class TooManyStates extends RuntimeException {
    static final int MAX_STATES = 500_000;
    static final int MAX_EDGES = 2_500_000;

    static final String SENTENCE = String.format(
            Locale.ROOT,
            "These words need more than %,d states or %,d steps between them, or have more than %,d letters, which are the limits.",
            MAX_STATES,
            MAX_EDGES,
            States.MAX_LETTERS);

    private TooManyStates() {
        super(SENTENCE, null, false, false);
    }

    static void unless(boolean fits) {
        if (!fits) {
            throw new TooManyStates();
        }
    }
}
