package staircase.words.count;

import java.math.BigInteger;
import java.util.List;
import staircase.algebra.DecimalInteger;
import staircase.work.Plan;

/** One way to count some words by their length. */
public interface Terms {
    /** The counts of lengths 0..n. */
    Plan<List<DecimalInteger>> sequence(long n);

    Plan<DecimalInteger> term(long n);

    /** The count of length n modulo a number above 1. */
    Plan<BigInteger> termModulo(long n, long modulus);
}
