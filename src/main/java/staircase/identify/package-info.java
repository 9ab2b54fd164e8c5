/** Finds the words that a list of terms counts: a quick sieve proposes, and exact counts decide. */
@NullMarked
package staircase.identify;

import org.jspecify.annotations.NullMarked;
