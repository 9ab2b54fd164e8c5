/** Routes, parameters and views. No mathematics. */
@NullMarked
package staircase.web;

import org.jspecify.annotations.NullMarked;
