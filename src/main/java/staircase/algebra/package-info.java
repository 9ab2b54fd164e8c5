/** Exact arithmetic: integers, polynomials, rational functions and series. It knows nothing of words. */
@NullMarked
package staircase.algebra;

import org.jspecify.annotations.NullMarked;
