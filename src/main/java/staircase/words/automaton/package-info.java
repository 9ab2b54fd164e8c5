/** Windows, narrow grids, forbidden blocks and ranges of m: one automaton that adds a cell at a time. */
@NullMarked
package staircase.words.automaton;

import org.jspecify.annotations.NullMarked;
