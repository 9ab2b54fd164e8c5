/** Reads pasted text: first each line's field in an entry, then blocks, and in them lists and statements. */
@NullMarked
package staircase.paste;

import org.jspecify.annotations.NullMarked;
