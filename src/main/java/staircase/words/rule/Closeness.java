package staircase.words.rule;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import staircase.algebra.PrimeField;
import staircase.algebra.matrix.IntervalMatrix;
import staircase.work.Cost;

/** A rule on one alphabet: the 0/1 matrix B of close pairs, with letters from 0. The alphabet may be too large to hold. */
public interface Closeness {
    long k();

    /** The letters b for which (a, b) is close. */
    IntegerSet after(long a);

    /** The letters that are close to themselves. */
    IntegerSet loops();

    Closeness complement();

    boolean isSymmetric();

    /** The b - a of the close pairs, if these alone decide which pairs are close. */
    Optional<IntegerSet> offsets();

    /** At least the most letters that are close to one letter. */
    long width();

    /** At least the most ranges that those letters form. */
    int runs();

    /** How its alphabet can be cut down for walks of up to so many steps. */
    AlphabetReduction reduction(long steps);

    /** At least the degree of det(I - uB). */
    long rank();

    /** trace(B^j) for j = 0..n, in any field. */
    Function<PrimeField, long[]> traces(int n);

    /** The cost of that for one field. */
    Cost tracesCost(long n);

    /** How many letters are close to a letter, if that is the same for all. */
    default OptionalLong commonDegree() {
        return OptionalLong.empty();
    }

    /** The d, if this is the band [|a - b| <= d]. */
    default OptionalLong band() {
        return offsets()
                .filter(set -> set.ranges().size() == 1 && set.least() == -set.greatest())
                .map(set -> OptionalLong.of(set.greatest()))
                .orElse(OptionalLong.empty());
    }

    default IntervalMatrix matrix() {
        IntervalMatrix.Builder matrix = new IntervalMatrix.Builder((int) k());
        for (int a = 0; a < k(); a++) {
            after(a).ranges().forEach(range -> matrix.ones((int) range.from(), (int) range.to()));
            matrix.endRow();
        }
        return matrix.build();
    }

    default boolean isIdentity() {
        return band().equals(OptionalLong.of(0));
    }
}
