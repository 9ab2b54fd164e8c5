/** Reads a conjecture and proves or refutes it. */
@NullMarked
package staircase.claims;

import org.jspecify.annotations.NullMarked;
