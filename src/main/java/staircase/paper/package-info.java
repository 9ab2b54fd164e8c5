/** The theorems, identities and matrices as the paper states them. */
@NullMarked
package staircase.paper;

import org.jspecify.annotations.NullMarked;
