/** Evaluates pasted formulas exactly, within limits that are known in advance. */
@NullMarked
package staircase.claims.values;

import org.jspecify.annotations.NullMarked;
