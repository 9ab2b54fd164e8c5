package staircase.paste;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import staircase.expression.Typing;

/** An OEIS entry's number as people write it. */
public final class ANumber {
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(?:(?:https?://)?(?:www\\.)?oeis\\.org/(?:search\\?q=(?:id(?::|%3A))?)?|id:)?A ?(\\d{1,6})(?:[/?#&]\\S*+)?[.,]?");

    private ANumber() {}

    /** "A001333", if the whole text is that entry's number or address. */
    public static Optional<String> in(String text) {
        Matcher number =
                WRITTEN.matcher(text.length() > 300 ? "" : Typing.plain(text).strip());
        return number.matches()
                ? Optional.of(String.format(Locale.ROOT, "A%06d", Integer.parseInt(number.group(1))))
                : Optional.empty();
    }
}
