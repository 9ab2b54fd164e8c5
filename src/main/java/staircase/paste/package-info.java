/** Reads pasted text: first each line's field in an entry, then paragraphs, and in them lists and statements. */
@NullMarked
package staircase.paste;

import org.jspecify.annotations.NullMarked;
