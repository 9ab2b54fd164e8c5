/** The server and its table of routes. The folders below follow a request: http, request, then api or pages. */
@NullMarked
package staircase.web;

import org.jspecify.annotations.NullMarked;
