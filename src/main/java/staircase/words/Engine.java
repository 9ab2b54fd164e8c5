package staircase.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.RationalFunction;
import staircase.algebra.UpperBound;
import staircase.words.automaton.Automata;
import staircase.words.automaton.AutomatonCounts;
import staircase.words.automaton.AutomatonFormulas;
import staircase.words.automaton.AutomatonList;
import staircase.words.automaton.Constraints;
import staircase.words.automaton.TransferGraph;
import staircase.words.count.ByRecurrence;
import staircase.words.count.FixedPairs;
import staircase.words.count.RationalSeries;
import staircase.words.count.Terms;
import staircase.words.lists.Ranking;
import staircase.words.rule.Rule;
import staircase.words.statistic.Condition;
import staircase.words.statistic.Pairs;
import staircase.words.statistic.ValueRange;
import staircase.work.Cost;
import staircase.work.Plan;

/**
 * Counts one set of words, and is the one place that chooses how. An automaton can answer every question. The paper's formulas,
 * the formulas for runs and sums over a row are fast paths, each of which says which words it answers for. Each method gives
 * a plan with its cost, which is a refusal if the words are past a fixed limit.
 *
 * @param automata shared by the engines of one request, so that none is built twice
 */
public record Engine(Words words, Automata automata) {
    /** A plan that is this cheap is not worth comparing with an automaton, which would have to be built first. */
    private static final Cost CHEAP = Cost.of(0.1, 8e6);

    /** What only some words have. */
    public enum Result {
        POLYNOMIAL_IN_K,
        /** The mean and variance in n. With them come gamma and the limit law. */
        MOMENTS
    }

    public static Engine of(Words words) {
        return new Engine(words, new Automata());
    }

    public Engine with(Words other) {
        return new Engine(other, automata);
    }

    /** The words that are counted by length, in the form that has the most fast paths. */
    public Words counted() {
        return asClosePairs(words.withoutTable());
    }

    /** The same for the words of the table. A range of the statistic only sets some of its entries to 0. */
    public Words tabled() {
        return words.isByClosePairs()
                ? words.withFamily(Family.ALL, 0)
                : asClosePairs(words.withBy(words.by(), Optional.empty()));
    }

    /** Where no family needs the rule, rises, levels and falls are the close pairs of another rule. */
    private static Words asClosePairs(Words words) {
        Optional<Rule> rule =
                words.by() instanceof Pairs pairs && words.family() == Family.ALL ? pairs.asRule() : Optional.empty();
        Words byClose = rule.map(
                        other -> words.withBy(Pairs.CLOSE, Optional.empty()).withRule(other))
                .orElse(words);
        return words.having()
                .filter(any -> rule.isPresent())
                .map(range -> byClose.withFamily(Family.CLOSE, range))
                .orElse(byClose);
    }

    /** Why these words do not have such a result, as a sentence; nothing if they have it. */
    public Optional<String> whyNo(Result result) {
        if (PairFormulas.answer(words)) {
            return new PairFormulas(words).whyNo(result);
        }
        String these = !words.isByClosePairs()
                ? "words by their " + words.by().names().many()
                : words.layout().isGrid()
                        ? "grids"
                        : words.layout().reach() > 1
                                ? "words with a window"
                                : words.blocks().isEmpty()
                                        ? "words with a range of m"
                                        : "words that are chosen by their blocks or runs";
        return Optional.of(
                switch (result) {
                    case POLYNOMIAL_IN_K ->
                        "This site finds no polynomial in k for " + these
                                + ", because it counts them for one k at a time.";
                    case MOMENTS -> "This site has no formula in n for the mean and variance of " + these + ".";
                });
    }

    public boolean has(Result result) {
        return whyNo(result).isEmpty();
    }

    /** Whether the table, or else the counts by length, are walks in the graph of the letters and need no automaton. */
    public boolean hasLettersAsStates(boolean ofTable) {
        return PairFormulas.answer(ofTable ? tabled() : counted());
    }

    /** The table of length n. */
    public Plan<Distribution> row(long n) {
        return rows(n, n).map(rows -> new Distribution(rows.get(0)));
    }

    /** The rows of lengths 0..n. */
    public Plan<List<List<DecimalInteger>>> triangle(long n) {
        return rows(0, n);
    }

    private Plan<List<List<DecimalInteger>>> rows(long first, long last) {
        Words some = tabled().upTo(last);
        Supplier<Plan<List<List<DecimalInteger>>>> byAutomaton =
                () -> new AutomatonCounts(marking(some), automata).rows(first, last);
        Plan<List<List<DecimalInteger>>> rows = PairFormulas.answer(some)
                ? new PairFormulas(some).rows(first, last)
                : RunRows.answer(some) ? better(new RunRows(some).rows(first, last), byAutomaton) : byAutomaton.get();
        return rows.map(found -> IntStream.range(0, found.size())
                .mapToObj(i -> shown(found.get(i), first + i))
                .toList());
    }

    /** A row by close pairs has an entry for each possible number. Any other ends at the largest value that a chosen word has. */
    private List<DecimalInteger> shown(List<DecimalInteger> row, long n) {
        ValueRange range = words.having().orElse(ValueRange.ANY);
        IntFunction<DecimalInteger> entry =
                value -> value < row.size() && range.contains(value) ? row.get(value) : DecimalInteger.ZERO;
        int last = words.isByClosePairs()
                ? (int) words.pairs(n)
                : IntStream.range(0, row.size())
                        .filter(value -> !entry.apply(value).isZero())
                        .max()
                        .orElse(0);
        return IntStream.rangeClosed(0, last).mapToObj(entry).toList();
    }

    /** The counts of lengths 0..n. */
    public Plan<List<DecimalInteger>> sequence(long n) {
        return count(n, terms -> terms.sequence(n));
    }

    public Plan<DecimalInteger> term(long n) {
        return count(n, terms -> terms.term(n));
    }

    /** The count of length n modulo a number above 1. */
    public Plan<BigInteger> termModulo(long n, long modulus) {
        return count(n, terms -> terms.termModulo(n, modulus));
    }

    private <T> Plan<T> count(long n, Function<Terms, Plan<T>> result) {
        Words some = counted().upTo(n);
        if (PairFormulas.answer(some)) {
            return result.apply(new PairFormulas(some));
        } else if (RunFormulas.answer(some)) {
            return result.apply(new ByRecurrence(new RunFormulas(some), this::bits));
        }
        Supplier<Plan<T>> byAutomaton = () -> result.apply(new AutomatonCounts(keeping(some), automata));
        return RowSums.answer(some) ? better(result.apply(new RowSums(with(some))), byAutomaton) : byAutomaton.get();
    }

    private static <T> Plan<T> better(Plan<T> fastPath, Supplier<Plan<T>> byAutomaton) {
        return fastPath.cost().fits(CHEAP) ? fastPath : Plan.quickest(List.of(fastPath, byAutomaton.get()));
    }

    /** The generating function in x of the counts by length. The words are linear or cyclic. */
    public RationalSeries series() {
        Words some = counted();
        return PairFormulas.answer(some)
                ? PairFormulas.fixedPairs(some)
                : RunFormulas.answer(some) ? new RunFormulas(some) : new AutomatonFormulas(keeping(some), automata);
    }

    public Plan<RationalFunction> function() {
        return series().function();
    }

    /** The generating function in x and t of the rows. */
    public Plan<BivariateFunction> functionOfRows() {
        Words some = tabled();
        return PairFormulas.answer(some)
                ? new PairFormulas(some).functionOfRows()
                : new AutomatonFormulas(marking(some), automata).twoVariable();
    }

    /** The rows obey a recurrence of at most this order. Under the paper's formulas it is that of any one family. */
    public UpperBound orderOfRows() {
        Words some = tabled();
        return PairFormulas.answer(some)
                ? PairFormulas.fixedPairs(some.withFamily(Family.STAIRCASE, 0)).order()
                : new AutomatonFormulas(marking(some), automata).order();
    }

    /** The linear or cyclic words in order, of which so many are wanted, in so many batches. */
    Plan<Ranking> ranking(long n, double wanted, double batches) {
        Words some = counted().upTo(n);
        return PairFormulas.answer(some)
                ? new PairFormulas(some).ranking(n, wanted, batches)
                : AutomatonList.plan(keeping(some), automata, n, wanted);
    }

    private static Constraints keeping(Words words) {
        return new Constraints(words.ground(), words.conditions(), Optional.empty());
    }

    private static Constraints marking(Words words) {
        return new Constraints(words.ground(), words.conditions(), Optional.of(words.by()));
    }

    /** The statistic that t marks when the method is shown, with its range: the table's, or else the pairs that m counts. */
    public Optional<Condition> shownInT() {
        if (words.isByClosePairs() && words.family().takesM()) {
            return Optional.of(words.conditions().get(0));
        }
        return Optional.of(new Condition(words.by(), words.having().orElse(ValueRange.ANY)))
                .filter(any -> words.leadsWithTable() || words.having().isPresent());
    }

    /** The graph whose walks are these words, if it is small. */
    public Optional<TransferGraph> transferGraph() {
        List<Condition> others = new ArrayList<>(words.conditions());
        shownInT().ifPresent(others::remove);
        return TransferGraph.of(
                new Constraints(words.ground(), others, shownInT().map(Condition::statistic)));
    }

    /** At least the bits in the count of length n, for estimates. */
    public double bits(double n) {
        Words some = counted();
        return (PairFormulas.answer(some)
                        ? PairFormulas.fixedPairs(some).bits((long) n)
                        : UpperBound.bitsOfPower(words.k(), n * words.layout().height()))
                .value();
    }

    /** The cost of finding how the counts grow. A rule that is not symmetric may have a long period. */
    public Cost growthCost() {
        RationalSeries series = series();
        return AlgebraCosts.asymptotes(
                        series.order().value(),
                        series.coefficientBits(),
                        counted().m() + 1.0)
                .repeated(series instanceof FixedPairs && !counted().isSymmetric() ? 4 : 1);
    }

    /** A result for each alphabet from 1 to k letters. Each has its own automaton, which is dropped after use. */
    public <T> Plan<List<T>> forEachAlphabet(Function<Engine, Plan<T>> result) {
        Cost largest = result.apply(this).cost();
        return new Plan<>(
                ShapeCosts.alphabets(words.k(), largest, automata.cost()),
                () -> LongStream.rangeClosed(1, words.k())
                        .mapToObj(k -> result.apply(k == words.k() ? this : of(words.withK(k)))
                                .run())
                        .toList());
    }

    /** The sequences for the alphabets 1..k. */
    public Plan<List<List<DecimalInteger>>> array(long n) {
        return forEachAlphabet(engine -> engine.sequence(n)).plus(ShapeCosts.array(words, n));
    }
}
