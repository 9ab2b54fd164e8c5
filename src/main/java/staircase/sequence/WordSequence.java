package staircase.sequence;

import java.util.List;
import java.util.Optional;
import staircase.algebra.Decimal;
import staircase.algebra.Growth;
import staircase.algebra.RationalFunction;
import staircase.wording.Naming;
import staircase.words.Counts;
import staircase.words.Family;
import staircase.words.Formulas;
import staircase.words.Words;
import staircase.words.automaton.AutomatonCounts;
import staircase.words.automaton.PairCounting;
import staircase.work.Cost;
import staircase.work.Internal;
import staircase.work.Plan;

/** Words under a rule, by their length. */
@Internal
public record WordSequence(Words counted) implements CountedSequence {
    @Override
    public String title() {
        return Naming.described(counted);
    }

    @Override
    public String meaning(String index) {
        return "the number of " + Naming.ofLength(counted, index);
    }

    @Override
    public String definition(String name) {
        return new WordDefinition(counted, false).text(name);
    }

    @Override
    public Plan<List<Decimal>> terms(long last) {
        return Counts.sequence(counted, last);
    }

    @Override
    public double bits(long n) {
        return counted.bits(n);
    }

    @Override
    public Optional<Series.OfCounts> series() {
        return counted.shape().upToSymmetry() ? Optional.empty() : Optional.of(new ByLength(counted));
    }

    @Override
    public Optional<Series<Formulas.TwoVariable>> rows() {
        return counted.shape().upToSymmetry() || counted.family() != Family.ALL
                ? Optional.empty()
                : Optional.of(new ByClosePairs(counted));
    }

    @Override
    public Optional<Words> words() {
        return Optional.of(counted);
    }

    private static Series.Recurrent recurrent(WordDefinition definition, String name) {
        return definition.words().isPlain()
                ? new TransferMatrix(definition).recurrent(name)
                : new ColumnMatrix(definition).recurrent(name);
    }

    private record ByLength(Words words) implements Series.OfCounts {
        @Override
        public Plan<RationalFunction> function() {
            return Formulas.oneVariable(words);
        }

        @Override
        public double order() {
            return Formulas.order(words);
        }

        @Override
        public Recurrent recurrent(String name) {
            return WordSequence.recurrent(new WordDefinition(words, false), name);
        }

        @Override
        public Cost printingCost() {
            return Formulas.printingCost(words);
        }

        @Override
        public Cost growthCost() {
            return Formulas.asymptoticsCost(words);
        }

        @Override
        public Growth growth(RationalFunction function) {
            return Formulas.growth(words, function);
        }
    }

    private record ByClosePairs(Words words) implements Series<Formulas.TwoVariable> {
        @Override
        public Plan<Formulas.TwoVariable> function() {
            return Formulas.twoVariable(words);
        }

        /** That of any one family, not that of the totals. */
        @Override
        public double order() {
            return words.isPlain()
                    ? Formulas.order(words.withFamily(Family.STAIRCASE, 0))
                    : 3 * new AutomatonCounts(words.constraints().with(PairCounting.ROWS)).order();
        }

        @Override
        public Recurrent recurrent(String name) {
            return WordSequence.recurrent(new WordDefinition(words, true), name);
        }
    }
}
