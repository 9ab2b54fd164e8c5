/** The API's routes, and their description. */
@NullMarked
package staircase.web.api;

import org.jspecify.annotations.NullMarked;
