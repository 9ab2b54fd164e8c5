package staircase.export;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.function.Uncheck;
import staircase.algebra.DecimalInteger;

/** Where a reply's text goes. Counts pass as bytes, never as strings. */
public record Output(OutputStream stream) {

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
        Uncheck.run(() -> stream.write(bytes));
        return this;
    }

    /** A picture as a file, with its title and its link. */
    void svg(String picture, String title, String link) {
        int inside = picture.indexOf('>') + 1;
        text(picture.substring(0, inside))
                .text("<title>" + title + "</title><desc>" + link.replace("&", "&amp;") + "</desc>")
                .line(picture.substring(inside));
    }
}
