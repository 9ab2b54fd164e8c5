package staircase.sequence;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import staircase.algebra.AlgebraCosts;
import staircase.algebra.DecimalInteger;
import staircase.algebra.Polynomial;
import staircase.algebra.RationalFunction;
import staircase.wording.Description;
import staircase.words.AlphabetPolynomial;
import staircase.words.Counts;
import staircase.words.Words;
import staircase.work.Cost;
import staircase.work.Plan;
import staircase.work.Unit;

/**
 * The words of one length, by the size of their alphabet from 1 on. The k of the words plays no part.
 */
public record AlphabetSequence(Words counted, long length) implements CountedSequence, Series<RationalFunction> {
    public static final Numbering FROM_ONE = new Numbering("", 1, 1, List.of(), OptionalInt.empty());

    @Override
    public String title() {
        return Description.name(counted) + " of length " + length + Description.forEveryK(counted);
    }

    @Override
    public String meaning(String index) {
        return "the number of " + Description.name(counted) + " of length " + length + " over " + index + " letters"
                + Description.forEveryK(counted);
    }

    @Override
    public String index() {
        return "k";
    }

    @Override
    public String definition(String name) {
        return new WordDefinition(counted, false).byAlphabet(name, length);
    }

    @Override
    public Plan<List<DecimalInteger>> terms(long last) {
        Cost cost = Counts.term(counted.withK(last + 1), length)
                .cost()
                .repeated(last + 1.0)
                .plus(Unit.heap(last + 1.0, bits(last)));
        // With no letters there is at most the empty word.
        LongFunction<DecimalInteger> term = k -> k == 0 && length > 0
                ? DecimalInteger.ZERO
                : Counts.term(counted.withK(Math.max(1, k)), length).run();
        return new Plan<>(
                cost, () -> LongStream.rangeClosed(0, last).mapToObj(term).toList());
    }

    @Override
    public double bits(long k) {
        return 1 + length * AlgebraCosts.log2(k + 1.0);
    }

    @Override
    public Optional<Series<RationalFunction>> series() {
        return Optional.of(this);
    }

    private long polynomialFrom() {
        return (long) Math.min(1e9, AlphabetPolynomial.largeEnough(counted, length));
    }

    /** A polynomial of degree at most the length has the denominator (1 - x)^(length + 1). */
    @Override
    public Plan<RationalFunction> function() {
        long last = (long) Math.min(2e9, (double) polynomialFrom() + length);
        return terms(last).then(AlgebraCosts.reduction((double) last, bits(last)), terms -> {
            Polynomial below = Polynomial.of(1, -1).pow((int) length + 1);
            return new RationalFunction(Polynomial.of(terms).times(below, terms.size()), below);
        });
    }

    @Override
    public double order() {
        return (double) polynomialFrom() + length;
    }

    @Override
    public Recurrent recurrent(String name) {
        String reason = counted.rule().band().isPresent()
                ? " By inclusion and exclusion over the pairs that must be close, the count is a sum of products of numbers of"
                        + " shorter words with no jump, and each of those is linear in k once the alphabet is wider than such a word can reach."
                : " The words are the lattice points between walls on which a sum or a difference of two letters is fixed, and"
                        + " the pattern of those walls stays the same once the alphabet is wider than a word can reach.";
        String polynomial = " So for k >= " + polynomialFrom() + ", " + name
                + "(k) is a polynomial in k of degree at most " + length + ", and obeys the linear recurrence of order "
                + (length + 1) + " that says that such a difference vanishes.";
        Optional<String> program = counted.shape().upToSymmetry()
                ? Optional.empty()
                : Optional.of(new TransferMatrix(new WordDefinition(counted, false)).byAlphabet(length));
        String argument = definition(name) + reason + polynomial;
        return new Recurrent((int) polynomialFrom(), BigInteger.valueOf(length + 1), argument, program);
    }
}
