package staircase.work;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** The files packed into the jar. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String path) {
        return Uncheck.get(() -> IOUtils.resourceToByteArray("/" + path));
    }

    /** The rows of a tab-separated file, without its # comments. A cell that holds "-" is empty. */
    public static List<List<String>> table(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arrays.stream(line.split("\t", -1))
                        .map(cell -> cell.equals("-") ? "" : cell)
                        .toList())
                .toList();
    }
}
