/** Square roots, partial fractions, and sums over the roots of a polynomial. */
@NullMarked
package staircase.algebra.roots;

import org.jspecify.annotations.NullMarked;
