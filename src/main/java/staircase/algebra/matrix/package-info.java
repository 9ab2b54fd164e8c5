/** Matrices of zeros and ones, and their determinants. */
@NullMarked
package staircase.algebra.matrix;

import org.jspecify.annotations.NullMarked;
