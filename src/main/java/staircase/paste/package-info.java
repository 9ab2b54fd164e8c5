/**
 * Reads pasted text. It is cut into lines with their OEIS fields, then into passages, sentences and clauses, and each
 * clause is parsed whole. So every character is part of an assertion, is known decoration, or is reported.
 */
@NullMarked
package staircase.paste;

import org.jspecify.annotations.NullMarked;
