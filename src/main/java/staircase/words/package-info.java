/** Words, shapes and families; their rows, sequences, generating functions and lists. */
@NullMarked
package staircase.words;

import org.jspecify.annotations.NullMarked;
