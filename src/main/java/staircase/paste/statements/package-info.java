/** Reads formulas with their ranges, first values and definitions. {@link staircase.paste.statements.Grammar} has the rules. */
@NullMarked
package staircase.paste.statements;

import org.jspecify.annotations.NullMarked;
