/** Parameters, typed input, addresses, problems and limits. */
@NullMarked
package staircase.web.request;

import org.jspecify.annotations.NullMarked;
