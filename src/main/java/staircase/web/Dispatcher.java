package staircase.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.export.Output;
import staircase.service.Body;
import staircase.service.Busy;
import staircase.service.Workshop;
import staircase.work.Cost;
import staircase.work.Plan;

/** The life of one request: read it, check its cost, have it computed, and send it. */
final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");
    private static final Pattern GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(?:\\.0*)?\\s*(?:,|$))");

    /** A download may take this long, and one second more for each SLOWEST bytes that it has read. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private static final long SLOWEST = 32 * 1024;

    private final Workshop workshop;
    private final String publicUrl;
    private final Semaphore downloads = new Semaphore(64);

    Dispatcher(Workshop workshop, String publicUrl) {
        this.workshop = workshop;
        this.publicUrl = publicUrl;
    }

    void serve(Context ctx, Route route) {
        Input input = new Input(
                route instanceof Assets
                        ? ctx.path()
                        : ctx.path().toLowerCase(Locale.ROOT).replaceFirst("(?<=.)/$", ""),
                Query.parse(Objects.requireNonNullElse(ctx.queryString(), route.firstVisit()))
                        .withDefaults(route.defaults()),
                origin(ctx),
                "true".equals(ctx.header("HX-Request")));
        if (input.path().startsWith(Endpoints.PREFIX)) {
            Headers.CROSS_ORIGIN.forEach(ctx::header);
        }
        ctx.header("Vary", "Accept-Encoding, HX-Request");
        try {
            Reply reply = route.plan(input);
            if (reply.body().cost().fits(Cost.LIMIT)) {
                send(ctx, reply, input);
            } else {
                refuse(
                        ctx,
                        route,
                        input,
                        Limits.explain(route, input, reply.body().cost()));
            }
        } catch (BadInput e) {
            refuse(
                    ctx,
                    route,
                    input,
                    e.problem().status() == 422 ? Limits.addNearest(route, input, e.problem()) : e.problem());
        } catch (Busy e) {
            refuse(ctx, route, input, new Problem(503, String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            LOG.error("Failed on {}", AccessLog.printable(ctx.path() + "?" + ctx.queryString()), e);
            refuse(ctx, route, input, new Problem(500, Problem.INTERNAL));
        }
    }

    private String origin(Context ctx) {
        String requested =
                ("https".equals(ctx.header("X-Forwarded-Proto")) ? "https://" : "http://") + ctx.header("Host");
        return !publicUrl.isEmpty()
                ? publicUrl
                : Settings.ORIGIN.matcher(requested).matches() ? requested : "http://localhost";
    }

    private void send(Context ctx, Reply reply, Input input) {
        boolean gzip = !reply.mediaType().startsWith("font/")
                && GZIP.matcher(Objects.requireNonNullElse(ctx.header("Accept-Encoding"), ""))
                        .find();
        String key = Release.digest(
                String.join(" ", Release.ID, input.origin() + input.address(), "htmx=" + input.htmx(), "gzip=" + gzip));
        Map<String, String> headers =
                new HashMap<>(Map.of("ETag", '"' + key + '"', "Cache-Control", Headers.REVALIDATE));
        headers.putAll(reply.headers());
        String known = Objects.requireNonNullElse(ctx.header("If-None-Match"), "");
        if (known.contains(key) || known.equals("*")) {
            headers.forEach(ctx.status(304).contentType(reply.contentType())::header);
            return;
        }
        // Long runs of digits hardly repeat, so Huffman coding alone packs them as well, and several times faster.
        boolean digits =
                input.path().startsWith(Endpoints.PREFIX) && reply.body().cost().bytes() > 1e6;
        Plan<Consumer<Output>> encoded = reply.body().map(text -> gzip ? Gzip.of(text, digits) : text);
        try (Body body = workshop.produce(key, encoded.map(text -> out -> text.accept(new Output(out))))) {
            if (body.isLong() && !downloads.tryAcquire()) {
                throw new Busy("too many large downloads are under way");
            }
            try {
                headers.forEach(ctx.contentType(reply.contentType())::header);
                if (gzip) {
                    ctx.header("Content-Encoding", "gzip");
                }
                transfer(ctx, body);
            } finally {
                downloads.release(body.isLong() ? 1 : 0);
            }
        }
    }

    private static void transfer(Context ctx, Body body) {
        ctx.res().setContentLengthLong(body.size());
        long start = System.nanoTime();
        try {
            if (!ctx.method().equals(HandlerType.HEAD)) {
                body.sendTo(
                        ctx.res().getOutputStream(),
                        sent -> System.nanoTime() - start
                                < GRACE.plusSeconds(sent / SLOWEST).toNanos());
            }
        } catch (IOException e) {
            LOG.debug("The reader went away", e);
        }
    }

    private static void refuse(Context ctx, Route route, Input input, Problem problem) {
        Reply reply = route.explain(problem, input);
        Headers.ofError(problem.status()).forEach(ctx::header);
        ctx.status(problem.status()).contentType(reply.contentType()).result(reply.bytes());
    }
}
