package staircase.words.automaton;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import staircase.words.lists.LetterByLetter;
import staircase.words.lists.Ranking;
import staircase.work.Meter;
import staircase.work.Plan;

/**
 * The words under some constraints, cell by cell and down each column. A word belongs to just one run of the automaton,
 * but its first letters do not tell to which, so all runs are followed at once. The counts come from the merged states.
 */
public final class AutomatonList implements LetterByLetter {
    private static final int STUCK = -1;

    private final PreparedAutomaton.Spelling spelling;
    private final Constraints constraints;
    private final List<Automaton.Run> runs;
    private final int cells;

    /** [run][cells so far][class]: the ways to complete the word. */
    private final BigInteger[][][] completions;

    public static Plan<Ranking> plan(Constraints constraints, Automata automata, long n, double wanted) {
        return automata.plan(
                constraints,
                prepared -> prepared.spelling()
                        .map(spelling -> new Plan<Ranking>(
                                AutomatonCosts.list(prepared, (double) n, wanted),
                                () -> new AutomatonList(constraints, spelling, (int) n)))
                        .orElseGet(() -> Plan.refused("These words have too many states to be listed.")));
    }

    private AutomatonList(Constraints constraints, PreparedAutomaton.Spelling spelling, int n) {
        this.spelling = spelling;
        this.constraints = constraints;
        this.runs = spelling.merging().merged().runs();
        this.cells = n * constraints.height();
        this.completions = runs.stream().map(this::completions).toArray(BigInteger[][][]::new);
    }

    private BigInteger[][] completions(Automaton.Run run) {
        Automaton merged = spelling.merging().merged();
        BigInteger[][] ways = new BigInteger[cells + 1][];
        ways[cells] = IntStream.range(0, merged.states())
                .mapToObj(state -> run.accepting().get(state) ? BigInteger.ONE : BigInteger.ZERO)
                .toArray(BigInteger[]::new);
        for (int cell = cells - 1; cell >= 0; cell--) {
            Meter.check();
            ways[cell] = merged.layers().get(row(cell)).sums(ways[cell + 1]);
        }
        return ways;
    }

    private int row(int cell) {
        return cell % constraints.height();
    }

    @Override
    public BigInteger total() {
        return cells == 0
                ? BigInteger.valueOf(constraints.emptyWords())
                : IntStream.range(0, runs.size())
                        .mapToObj(run -> completions[run][0][runs.get(run).start()])
                        .reduce(BigInteger.ZERO, BigInteger::add);
    }

    @Override
    public int cells() {
        return cells;
    }

    @Override
    public Prefix emptyPrefix() {
        return prefix(
                0,
                spelling.automaton().runs().stream()
                        .mapToInt(Automaton.Run::start)
                        .toArray());
    }

    /** The prefix of so many cells that has led each run to these states. */
    private Prefix prefix(int cell, int[] states) {
        BigInteger[] ways = cell < cells ? waysByLetter(cell, states) : new BigInteger[0];
        return new Prefix(letter -> ways[letter], letter -> prefix(cell + 1, after(cell, states, letter)));
    }

    /** For each letter that this cell could get, the ways to complete the word in all runs together. */
    private BigInteger[] waysByLetter(int cell, int[] states) {
        Layer layer = spelling.automaton().layers().get(row(cell));
        int[] classes = spelling.merging().classes()[row(cell + 1)];
        BigInteger[] ways = new BigInteger[(int) constraints.ground().k()];
        Arrays.fill(ways, BigInteger.ZERO);
        for (int run = 0; run < states.length; run++) {
            BigInteger[] later = completions[run][cell + 1];
            edges(layer, states[run]).forEach(edge -> {
                int letter = layer.letter(edge);
                ways[letter] = ways[letter].add(later[classes[layer.targets()[edge]]]);
            });
        }
        return ways;
    }

    private int[] after(int cell, int[] states, int letter) {
        Layer layer = spelling.automaton().layers().get(row(cell));
        return Arrays.stream(states)
                .map(state -> edges(layer, state)
                        .filter(edge -> layer.letter(edge) == letter)
                        .map(edge -> layer.targets()[edge])
                        .findFirst()
                        .orElse(STUCK))
                .toArray();
    }

    private static IntStream edges(Layer layer, int state) {
        return state == STUCK ? IntStream.empty() : layer.edgesOf(state);
    }
}
