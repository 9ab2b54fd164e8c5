package staircase.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import staircase.algebra.DecimalInteger;

/** Where a reply's text goes. Counts pass as bytes, never as strings. */
public final class Output {
    private final OutputStream stream;

    public Output(OutputStream stream) {
        this.stream = stream;
    }

    public OutputStream stream() {
        return stream;
    }

    public Output text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    Output line(String text) {
        return text(text + "\n");
    }

    Output number(DecimalInteger count) {
        return bytes(count.ascii());
    }

    public Output bytes(byte[] bytes) {
        try {
            stream.write(bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The title and the link, and a(n) written out if there is such a form. */
    Output comments(String open, String close, Formula formula, String link) {
        comments(open, close, formula.title(), link);
        formula.exported().ifPresent(explicit -> line(open + explicit.statement() + close));
        return this;
    }

    /** The title and the link, each as a comment. */
    Output comments(String open, String close, String title, String link) {
        return line(open + title + close).line(open + link + close);
    }
}
