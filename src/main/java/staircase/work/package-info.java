/** Computations with a cost known in advance, a deadline, and more than one core. */
@NullMarked
package staircase.work;

import org.jspecify.annotations.NullMarked;
