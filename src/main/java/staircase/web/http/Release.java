package staircase.web.http;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** What tells this build from any other, for ETags and the addresses of assets. Replicas of one jar agree on it. */
public final class Release {
    public static final String ID = fingerprint();

    private Release() {}

    /** 128 bits of a text's SHA-256, in hexadecimal. */
    public static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }

    /** From the jar's size and checksum. Run from loose classes, every start is a new release. */
    private static String fingerprint() {
        try {
            URL location = Release.class.getProtectionDomain().getCodeSource().getLocation();
            Path source = Path.of(location.toURI());
            if (Files.isDirectory(source)) {
                return digest(Instant.now().toString()).substring(0, 12);
            }
            try (CheckedInputStream jar = new CheckedInputStream(Files.newInputStream(source), new CRC32())) {
                long size = jar.transferTo(OutputStream.nullOutputStream());
                return digest(size + " " + jar.getChecksum().getValue()).substring(0, 12);
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot read the program's own jar.", e);
        }
    }
}
