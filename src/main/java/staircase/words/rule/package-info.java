/** Which pairs are close, and which letters may start and end a word. */
@NullMarked
package staircase.words.rule;

import org.jspecify.annotations.NullMarked;
