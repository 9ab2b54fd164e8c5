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

    /** A picture as a file, with its title and its link. */
    void svg(String picture, String title, String link) {
        int inside = picture.indexOf('>') + 1;
        text(picture.substring(0, inside))
                .text("<title>" + title + "</title><desc>" + link.replace("&", "&amp;") + "</desc>")
                .line(picture.substring(inside));
    }
}
