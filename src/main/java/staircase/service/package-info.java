/** Limits, queue, deadline and cache around any computation. No HTTP. */
@NullMarked
package staircase.service;

import org.jspecify.annotations.NullMarked;
