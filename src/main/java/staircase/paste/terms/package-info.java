/** Reads lists and tables of terms. */
@NullMarked
package staircase.paste.terms;

import org.jspecify.annotations.NullMarked;
