package staircase.web.http;

import java.util.Map;
import java.util.regex.Pattern;

/** The response headers that do not depend on the result. */
public final class Headers {
    public static final Map<String, String> SECURITY = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self';"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "X-Frame-Options",
            "DENY",
            "Referrer-Policy",
            "no-referrer",
            "Permissions-Policy",
            "camera=(), microphone=(), geolocation=()");

    static final Map<String, String> CROSS_ORIGIN = Map.of(
            "Access-Control-Allow-Origin", "*",
            "Access-Control-Expose-Headers", "ETag, Retry-After, Content-Disposition");

    public static final Map<String, String> PREFLIGHT = Map.of(
            "Access-Control-Allow-Origin", "*",
            "Access-Control-Allow-Methods", "GET, HEAD, POST",
            "Access-Control-Allow-Headers", "*",
            "Access-Control-Max-Age", "86400");

    /** On the fragments for htmx, so that the page's script can tell them from what a proxy says. */
    static final String FRAGMENT = "Staircase-Fragment";

    /** Anyone may keep a result but must ask before reusing it, which costs no work: a new release then shows at once. */
    static final String REVALIDATE = "public, max-age=0, must-revalidate";

    /** For a file whose address names this release. */
    public static final String FOREVER = "public, max-age=31536000, immutable";

    /** A scheme and a host with nothing that could end a comment or a string in an export. */
    public static final Pattern ORIGIN =
            Pattern.compile("https?://(?:[A-Za-z0-9][A-Za-z0-9.-]{0,252}|\\[[0-9A-Fa-f:.]{2,45}])(?::\\d{1,5})?");

    private Headers() {}

    static Map<String, String> ofError(int status) {
        return status == 503
                ? Map.of("Cache-Control", "no-store", "Retry-After", "5")
                : Map.of("Cache-Control", "no-store");
    }
}
