package staircase.sequence;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.RationalFunction;
import staircase.wording.Description;
import staircase.words.Engine;
import staircase.words.Words;
import staircase.work.Plan;

/** Words under a rule, by their length. */
public record WordSequence(Engine engine) implements CountedSequence {
    public WordSequence(Words words) {
        this(Engine.of(words));
    }

    private Words counted() {
        return engine.words();
    }

    @Override
    public String title() {
        return Description.described(counted());
    }

    @Override
    public String meaning(String index) {
        return "the number of " + Description.ofLength(counted(), index);
    }

    @Override
    public String definition(String name) {
        return new WordDefinition(counted().withoutTable(), false).text(name);
    }

    @Override
    public Plan<List<DecimalInteger>> terms(long last) {
        return engine.sequence(last);
    }

    @Override
    public double bits(long n) {
        return engine.bits((double) n);
    }

    @Override
    public Optional<Series<RationalFunction>> series() {
        return counted().shape().upToSymmetry() ? Optional.empty() : Optional.of(new ByLength(engine));
    }

    @Override
    public Optional<Series<BivariateFunction>> rows() {
        return counted().shape().upToSymmetry() || !counted().hasT()
                ? Optional.empty()
                : Optional.of(new ByStatistic(engine));
    }

    @Override
    public Optional<Engine> byLength() {
        return Optional.of(engine);
    }

    /** PARI/GP that defines T(n, k), the count of length n >= 1 over k letters, and prints so many antidiagonals as far as GP can. */
    public String programOfArray(int antidiagonals) {
        WordDefinition definition = new WordDefinition(engine.counted(), false);
        boolean ofLetters = engine.hasLettersAsStates(false);
        IntPredicate isQuick = k -> ofLetters
                || new ColumnMatrix(new WordDefinition(engine.counted().withK(k), false), engine).isSmall();
        return (ofLetters ? new TransferMatrix(definition).ofArray() : new ColumnMatrix(definition, engine).ofArray())
                + "for(d = 1, "
                + Math.max(
                        1,
                        IntStream.rangeClosed(1, antidiagonals)
                                .takeWhile(isQuick)
                                .count()) + ", for(j = 1, d, print1(T(d + 1 - j, j), \", \")))";
    }

    private static Series.Recurrent recurrent(Engine engine, boolean inT, String name) {
        WordDefinition definition = new WordDefinition(inT ? engine.tabled() : engine.counted(), inT);
        return engine.hasLettersAsStates(inT)
                ? new TransferMatrix(definition).recurrent(name)
                : new ColumnMatrix(definition, engine).recurrent(name);
    }

    private record ByLength(Engine engine) implements Series<RationalFunction> {
        @Override
        public Plan<RationalFunction> function() {
            return engine.function();
        }

        @Override
        public double order() {
            return engine.series().order().value();
        }

        @Override
        public Recurrent recurrent(String name) {
            return WordSequence.recurrent(engine, false, name);
        }
    }

    private record ByStatistic(Engine engine) implements Series<BivariateFunction> {
        @Override
        public Plan<BivariateFunction> function() {
            return engine.functionOfRows();
        }

        /** A column with several pairs raises the degree in t, which costs as much as a higher order. */
        @Override
        public double order() {
            return engine.orderOfRows().value() * (engine.hasLettersAsStates(true) ? 1 : 3);
        }

        @Override
        public Recurrent recurrent(String name) {
            return WordSequence.recurrent(engine, true, name);
        }
    }
}
