package staircase.web.request;

import java.util.Optional;

/**
 * What came in a request's body.
 *
 * @param file a file that was chosen in place of the text field
 */
public record Posted(Query fields, Optional<File> file) {
    public record File(String name, String text) {}
}
