package staircase.paste;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;

/** The text of a file, in whichever usual encoding it was saved. */
public final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    /** A byte-order mark or the zero bytes of wide characters decide; then UTF-8 if it fits, and else the fallback. */
    public static String decode(byte[] bytes, Optional<Charset> declared) {
        String text = wide(bytes)
                .map(name -> new String(bytes, Charset.forName(name)))
                .orElseGet(() -> narrow(bytes, declared));
        // The mark at the start, and the Ctrl-Z with which DOS ends a file.
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    }

    private static String narrow(byte[] bytes, Optional<Charset> declared) {
        String utf8 = new String(bytes, UTF_8);
        Charset fallback = declared.filter(charset -> !charset.equals(UTF_8)).orElse(WINDOWS);
        return utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(bytes, fallback);
    }

    private static Optional<String> wide(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        } else if (bytes[0] == 0 && bytes[1] == 0) {
            return Optional.of("UTF-32BE");
        } else if (bytes[2] == 0 && bytes[3] == 0) {
            return Optional.of("UTF-32LE");
        } else if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return Optional.of("UTF-16BE");
        }
        return bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
                ? Optional.of("UTF-16LE")
                : Optional.empty();
    }
}
