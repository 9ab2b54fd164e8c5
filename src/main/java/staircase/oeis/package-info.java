/** The OEIS entries that are known to list counts of words. */
@NullMarked
package staircase.oeis;

import org.jspecify.annotations.NullMarked;
