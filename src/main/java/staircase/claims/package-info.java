/** Proves or refutes what a paste asserts. */
@NullMarked
package staircase.claims;

import org.jspecify.annotations.NullMarked;
