/** Rows, sequences and terms of linear and cyclic words. */
@NullMarked
package staircase.words.count;

import org.jspecify.annotations.NullMarked;
