package staircase.web.http;

import java.io.File;
import java.time.Instant;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;

/** What tells this build from any other, for ETags and the addresses of assets. Replicas of one jar agree on it. */
public final class Release {
    public static final String ID = fingerprint();

    private Release() {}

    /** 128 bits of a text's SHA-256, in hexadecimal. */
    public static String digest(String text) {
        return DigestUtils.sha256Hex(text).substring(0, 32);
    }

    /** From the jar's size and checksum. Run from loose classes, every start is a new release. */
    private static String fingerprint() {
        File source = FileUtils.toFile(
                Release.class.getProtectionDomain().getCodeSource().getLocation());
        String content = source.isDirectory()
                ? Instant.now().toString()
                : source.length() + " " + Uncheck.get(() -> FileUtils.checksumCRC32(source));
        return digest(content).substring(0, 12);
    }
}
