package staircase.web.http;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import staircase.web.request.BadInput;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.Route;
import staircase.work.Plan;
import staircase.work.Resources;

/** The files of static/, htmx and KaTeX, at /assets/RELEASE/name. */
public final class Assets implements Route {
    public static final String ROOT = "/assets/" + Release.ID + "/";

    private static final Pattern PATH =
            Pattern.compile("/assets/[0-9a-f]{12}/(?:(htmx\\.org|katex)/)?((?:fonts/)?[\\w-]+(?:\\.min)?\\.\\w+)");
    private static final Map<String, String> TYPES = Map.of(
            "css",
            "text/css",
            "js",
            "text/javascript",
            "svg",
            "image/svg+xml",
            "txt",
            "text/plain",
            "woff2",
            "font/woff2",
            "woff",
            "font/woff",
            "ttf",
            "font/ttf");

    private static final Map<String, String> WEBJARS = Map.of("htmx.org", webjar("htmx.org"), "katex", webjar("katex"));

    @Override
    public Reply plan(Request request) {
        Matcher path = PATH.matcher(request.question().path());
        if (path.matches()) {
            String resource = (path.group(1) == null ? "static/" : Objects.requireNonNull(WEBJARS.get(path.group(1))))
                    + path.group(2);
            if (TYPES.containsKey(extension(resource)) && Resources.exists(resource)) {
                return file(resource);
            }
        }
        throw new BadInput(404, "", "There is no such file.");
    }

    public static Reply file(String resource) {
        return Reply.of(
                Objects.requireNonNull(TYPES.get(extension(resource))),
                Plan.free(() -> out -> out.bytes(Resources.bytes(resource))));
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** A webjar's folder, whose version only pom.xml states. */
    private static String webjar(String name) {
        byte[] properties = Resources.bytes("META-INF/maven/org.webjars.npm/" + name + "/pom.properties");
        String version = new String(properties, StandardCharsets.UTF_8).replaceFirst("(?s).*\\bversion=(\\S+).*", "$1");
        return "META-INF/resources/webjars/" + name + "/" + version + "/dist/";
    }
}
