package staircase.web;

import java.util.Map;
import java.util.function.UnaryOperator;
import staircase.service.TemporarySpace;
import staircase.web.http.Headers;

/**
 * What the environment can set; docs/hosting.md describes each.
 *
 * @param host the interface to listen on, or empty for all
 * @param publicUrl the start of the links in exports, or empty to take it from the request
 * @param temporaryBytes what all temporary files may take together
 */
public record Settings(String host, int port, String publicUrl, long cacheBytes, long temporaryBytes) {
    public static Settings from(Map<String, String> environment) {
        UnaryOperator<String> setting =
                name -> environment.getOrDefault(name, "").strip();
        String host = setting.apply("HOST");
        String url = setting.apply("PUBLIC_URL").replaceFirst("/$", "");
        if (!url.isEmpty() && !Headers.ORIGIN.matcher(url).matches()) {
            throw new IllegalArgumentException(
                    "PUBLIC_URL must be a scheme and a host, such as https://example.org, but it is " + url);
        }
        return new Settings(
                host.isEmpty() && setting.apply("PORT").isEmpty() ? "127.0.0.1" : host,
                number("PORT", setting, 7070, 65535),
                url,
                1_000_000L * number("CACHE_MB", setting, 32, 100_000),
                1_000_000L * number("TEMP_MB", setting, (int) (TemporarySpace.DEFAULT_BYTES / 1_000_000), 100_000));
    }

    private static int number(String name, UnaryOperator<String> setting, int fallback, int most) {
        String text = setting.apply(name);
        if (!text.isEmpty() && (!text.matches("[0-9]{1,6}") || Integer.parseInt(text) > most)) {
            throw new IllegalArgumentException(
                    name + " must be a whole number from 0 to " + most + ", but it is " + text);
        }
        return text.isEmpty() ? fallback : Integer.parseInt(text);
    }
}
