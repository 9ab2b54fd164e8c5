/** The one model of a formula, with its parser, evaluator and printers. */
@NullMarked
package staircase.expression;

import org.jspecify.annotations.NullMarked;
