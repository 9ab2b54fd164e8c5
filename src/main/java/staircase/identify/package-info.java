/** Finds the words that a list of terms counts: first counts modulo a prime propose, and exact counts decide. */
@NullMarked
package staircase.identify;

import org.jspecify.annotations.NullMarked;
