/** Counts the arrangements of given letters by their close pairs: Hertzsprung's problem for any letters and any rule. */
@NullMarked
package staircase.words.arrangements;

import org.jspecify.annotations.NullMarked;
