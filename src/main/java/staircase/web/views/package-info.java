/** The parts of pages: the answer, closed forms, tables and boards. */
@NullMarked
package staircase.web.views;

import org.jspecify.annotations.NullMarked;
