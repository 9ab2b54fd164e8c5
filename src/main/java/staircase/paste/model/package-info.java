/** What a paste is made of, and what is read from it. */
@NullMarked
package staircase.paste.model;

import org.jspecify.annotations.NullMarked;
