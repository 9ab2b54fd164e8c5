package staircase.web.request;

import java.util.Optional;
import staircase.work.Internal;

/**
 * What came in a request's body.
 *
 * @param file a file that was chosen in place of the text field
 */
@Internal
public record Posted(Query fields, Optional<File> file) {
    public record File(String name, String text) {}
}
