/** One printer per format. */
@NullMarked
package staircase.export;

import org.jspecify.annotations.NullMarked;
