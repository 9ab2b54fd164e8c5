/** The one view of a counted sequence that formulas, exports, the checker and its proofs have. */
@NullMarked
package staircase.sequence;

import org.jspecify.annotations.NullMarked;
