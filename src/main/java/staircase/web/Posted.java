package staircase.web;

import java.util.Optional;

/**
 * What came in a request's body.
 *
 * @param file a file that was chosen in place of the text field
 */
record Posted(Query fields, Optional<File> file) {
    record File(String name, String text) {}
}
