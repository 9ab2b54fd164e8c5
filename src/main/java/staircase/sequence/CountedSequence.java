package staircase.sequence;

import java.util.List;
import java.util.Optional;
import staircase.algebra.BivariateFunction;
import staircase.algebra.DecimalInteger;
import staircase.algebra.RationalFunction;
import staircase.words.Engine;
import staircase.words.Words;
import staircase.words.statistic.Pairs;
import staircase.work.Plan;

/** Counts a(0), a(1), ... The checker and its proofs know no more of a sequence than this. */
public interface CountedSequence {
    /** What is counted, in ASCII: "staircase words over 3 letters". */
    String title();

    /** What one term is: "the number of staircase words of length n - 1 over 3 letters". */
    String meaning(String index);

    /** The letter that visitors use for the index. */
    default String index() {
        return "n";
    }

    /** Sentences in ASCII that define the terms from nothing, under this name. */
    String definition(String name);

    /** The terms from 0 to this index. */
    Plan<List<DecimalInteger>> terms(long last);

    /** An upper bound on the bits in a term, for estimates. */
    double bits(long n);

    /** The generating function, if it is known to be rational. */
    Optional<Series<RationalFunction>> series();

    /** The same for polynomials in t that split each term by a statistic, where no condition has fixed that. */
    default Optional<Series<BivariateFunction>> rows() {
        return Optional.empty();
    }

    /** The engine of the words, if these are their counts by length. It gives the tables that can be pasted back. */
    default Optional<Engine> byLength() {
        return Optional.empty();
    }

    default Optional<Words> words() {
        return byLength().map(Engine::words);
    }

    /** What a second variable marks: "close pairs". */
    default String marked() {
        return words().map(Words::by).orElse(Pairs.CLOSE).names().many();
    }
}
