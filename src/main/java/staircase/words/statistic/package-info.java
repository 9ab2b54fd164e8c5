/** Statistics of words, each with its own small automaton and its own English, and conditions on them. */
@NullMarked
package staircase.words.statistic;

import org.jspecify.annotations.NullMarked;
