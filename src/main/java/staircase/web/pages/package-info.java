/** One class a page, named as its template is. */
@NullMarked
package staircase.web.pages;

import org.jspecify.annotations.NullMarked;
