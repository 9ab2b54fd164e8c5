package staircase.words;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Growth;
import staircase.algebra.RationalFunction;
import staircase.algebra.UpperBound;
import staircase.words.automaton.Automata;
import staircase.words.automaton.AutomatonCounts;
import staircase.words.automaton.AutomatonFormulas;
import staircase.words.automaton.AutomatonList;
import staircase.words.automaton.Constraints;
import staircase.words.automaton.PairCounting;
import staircase.words.lists.Ranking;
import staircase.work.Cost;
import staircase.work.Plan;

/** Counts windows, grids and words that are chosen by their blocks, by an automaton that adds one cell at a time. */
class AutomatonEngine implements Engine {
    /** A plan that is this cheap is not worth comparing with an automaton, which would have to be built first. */
    private static final Cost CHEAP = Cost.of(0.1, 8e6);

    private final Words words;
    private final Engines engines;
    private final Automata automata;
    private final Constraints constraints;

    AutomatonEngine(Words words, Engines engines, Automata automata) {
        this.words = words;
        this.engines = engines;
        this.automata = automata;
        Bound bound = words.bound();
        PairCounting counting = words.family() == Family.ALL
                ? PairCounting.NONE
                : new PairCounting(words.family().counted, bound.least(words.m()), bound.most(words.m()), false);
        this.constraints = constraints(words, counting);
    }

    static Constraints constraints(Words words, PairCounting counting) {
        return new Constraints(
                words.closeness(),
                words.lettering().on(words.k()),
                words.layout(),
                words.shape() != Shape.LINEAR,
                counting);
    }

    /** For an engine that also has another way to a result. */
    static <T> Plan<T> better(Plan<T> otherWay, Supplier<Plan<T>> byAutomaton) {
        return otherWay.cost().fits(CHEAP) ? otherWay : Plan.quickest(List.of(otherWay, byAutomaton.get()));
    }

    private AutomatonCounts counts() {
        return new AutomatonCounts(constraints, automata);
    }

    /** Those of words up to this length, which may need fewer states. */
    private Constraints upTo(long n) {
        return constraints(words.upTo(n), constraints.counting());
    }

    private AutomatonCounts counts(long n) {
        return new AutomatonCounts(upTo(n), automata);
    }

    private AutomatonFormulas formulas() {
        return new AutomatonFormulas(constraints, automata);
    }

    @Override
    public Words words() {
        return words;
    }

    @Override
    public Engines engines() {
        return engines;
    }

    @Override
    public Optional<String> whyNo(Result result) {
        String these = words.layout().isGrid()
                ? "grids"
                : words.layout().reach() > 1
                        ? "words with a window"
                        : words.layout().blocks().isEmpty()
                                ? "words with a range of m"
                                : "words that are chosen by their blocks or runs";
        return switch (result) {
            case POLYNOMIAL_IN_K ->
                Optional.of("This site finds no polynomial in k for " + these
                        + ", because it counts them for one k at a time.");
            case MOMENTS -> Optional.of("This site has no formula in n for the mean and variance of " + these + ".");
        };
    }

    @Override
    public Plan<Distribution> row(long n) {
        return counts(n).rows(n, n).map(rows -> new Distribution(rows.get(0)));
    }

    @Override
    public Plan<List<List<DecimalInteger>>> triangle(long n) {
        return counts(n).rows(0, n);
    }

    @Override
    public Plan<List<DecimalInteger>> sequence(long n) {
        return counts(n).sequence(n);
    }

    @Override
    public Plan<DecimalInteger> term(long n) {
        return counts(n).term(n);
    }

    @Override
    public Plan<BigInteger> termModulo(long n, long modulus) {
        return counts(n).termModulo(n, BigInteger.valueOf(modulus));
    }

    @Override
    public Plan<RationalFunction> function() {
        return formulas().function();
    }

    @Override
    public Plan<BivariateFunction> functionOfRows() {
        return formulas().twoVariable();
    }

    @Override
    public Growth growth(RationalFunction function) {
        return formulas().growth(function);
    }

    @Override
    public Plan<Ranking> ranking(long n, double wanted, double batches) {
        return AutomatonList.plan(upTo(n), automata, n, wanted);
    }

    @Override
    public UpperBound order() {
        return counts().order();
    }

    @Override
    public UpperBound orderOfRows() {
        return new AutomatonCounts(constraints.with(PairCounting.ROWS), automata).order();
    }

    @Override
    public double coefficientBits() {
        return counts().coefficientBits();
    }
}
