/** Settings, start and stop. */
@NullMarked
package staircase;

import org.jspecify.annotations.NullMarked;
