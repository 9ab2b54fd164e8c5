/** Decides each kind of assertion. */
@NullMarked
package staircase.claims.judges;

import org.jspecify.annotations.NullMarked;
