/** The walks, traces and resolvent of a rule: all that the counts need to know of it. */
@NullMarked
package staircase.words.walks;

import org.jspecify.annotations.NullMarked;
