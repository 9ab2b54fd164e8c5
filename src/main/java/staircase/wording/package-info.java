/** Words, rules and numbers in plain English. */
@NullMarked
package staircase.wording;

import org.jspecify.annotations.NullMarked;
