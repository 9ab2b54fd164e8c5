/** A verdict as a text and as a PARI/GP program, each of which can be verified alone. */
@NullMarked
package staircase.claims.proof;

import org.jspecify.annotations.NullMarked;
