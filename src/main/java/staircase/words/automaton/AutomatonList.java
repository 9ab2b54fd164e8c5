package staircase.words.automaton;

import java.math.BigInteger;
import java.util.stream.IntStream;
import staircase.words.lists.Ranking;
import staircase.work.Deadline;
import staircase.work.Internal;
import staircase.work.Plan;

/** The linear words of words under some constraints, cell by cell and down each column. The counts come from the merged states. */
@Internal
public final class AutomatonList implements Ranking {
    private final PreparedAutomaton.Spelling spelling;
    private final int height;

    /** [cells so far][class]: the ways to complete the word. */
    private final BigInteger[][] completions;

    public static Plan<Ranking> plan(Constraints constraints, Automata automata, long n, double wanted) {
        return automata.plan(constraints, prepared -> {
            if (prepared.spelling().isEmpty()) {
                return Plan.refused("These words have too many states to be listed. ");
            }
            PreparedAutomaton.Spelling spelling = prepared.spelling().get();
            return new Plan<>(
                    AutomatonCosts.list(prepared, (double) n, wanted), () -> new AutomatonList(spelling, (int) n));
        });
    }

    private AutomatonList(PreparedAutomaton.Spelling spelling, int n) {
        Automaton merged = spelling.merging().merged();
        this.spelling = spelling;
        this.height = merged.layers().size();
        this.completions = new BigInteger[n * height + 1][];
        completions[n * height] = IntStream.range(0, merged.states())
                .mapToObj(state -> merged.runs().get(0).accepting().get(state) ? BigInteger.ONE : BigInteger.ZERO)
                .toArray(BigInteger[]::new);
        for (int cell = n * height - 1; cell >= 0; cell--) {
            Deadline.check();
            completions[cell] = merged.layers().get(cell % height).sums(completions[cell + 1]);
        }
    }

    @Override
    public BigInteger total() {
        return completions[0][0];
    }

    @Override
    public long[] unrank(BigInteger rank) {
        Deadline.check();
        long[] letters = new long[completions.length - 1];
        BigInteger rest = rank;
        for (int cell = 0, state = 0; cell < letters.length; cell++) {
            Layer layer = spelling.automaton().layers().get(cell % height);
            int edge = layer.firstEdge()[state];
            for (; rest.compareTo(through(cell, layer.targets()[edge])) >= 0; edge++) {
                rest = rest.subtract(through(cell, layer.targets()[edge]));
            }
            letters[cell] = layer.labels()[edge];
            state = layer.targets()[edge];
        }
        return letters;
    }

    private BigInteger through(int cell, int target) {
        return completions[cell + 1][spelling.merging().classes()[(cell + 1) % height][target]];
    }
}
