package staircase.web.request;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import staircase.expression.Typing;

/** Enum constants as they stand in an address. */
public final class Choices {
    /** Other names that people use, and which stay valid. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "circular",
            "cyclic",
            "smooth",
            "staircase",
            "necklaces",
            "necklace",
            "bracelets",
            "bracelet",
            "jump",
            "jumps",
            "aperiodic",
            "lyndon",
            "b-file",
            "bfile",
            "gp",
            "pari",
            "tex",
            "latex");

    private Choices() {}

    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static List<String> keys(List<? extends Enum<?>> constants) {
        return constants.stream().map(Choices::key).toList();
    }

    /** Typed text as a key, whatever its case, spaces or synonym. */
    static String read(String typed) {
        String key = Typing.plain(typed).strip().toLowerCase(Locale.ROOT);
        return SYNONYMS.getOrDefault(key, key);
    }
}
