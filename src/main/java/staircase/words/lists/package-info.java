/** The words themselves, in order and at random. */
@NullMarked
package staircase.words.lists;

import org.jspecify.annotations.NullMarked;
