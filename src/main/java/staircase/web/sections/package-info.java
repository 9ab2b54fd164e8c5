/** The formulas of a result, each with its heading and its explanation. Pages and the LaTeX note print the same ones. */
@NullMarked
package staircase.web.sections;

import org.jspecify.annotations.NullMarked;
