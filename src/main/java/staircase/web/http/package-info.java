/** Dispatch, uploads, compression, headers, assets and the log. */
@NullMarked
package staircase.web.http;

import org.jspecify.annotations.NullMarked;
