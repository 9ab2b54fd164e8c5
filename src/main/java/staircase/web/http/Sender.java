package staircase.web.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.export.Output;
import staircase.service.Body;
import staircase.service.Busy;
import staircase.web.request.Reply;
import staircase.work.Plan;

/** Puts a finished reply on the wire. */
final class Sender {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");
    private static final Pattern GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(?:\\.0*)?\\s*(?:,|$))");

    private final Semaphore downloads = new Semaphore(64);

    static boolean compresses(Context ctx, Reply reply) {
        return !reply.mediaType().startsWith("font/")
                && GZIP.matcher(Objects.requireNonNullElse(ctx.header("Accept-Encoding"), ""))
                        .find();
    }

    /** The reply's bytes as this client takes them. */
    static Plan<Consumer<OutputStream>> encoded(Context ctx, Reply reply) {
        boolean gzip = compresses(ctx, reply);
        // Long runs of digits hardly repeat, so Huffman coding alone packs them as well, and several times faster.
        boolean digits =
                !reply.mediaType().equals("text/html") && reply.body().cost().bytes() > 1e6;
        return reply.body()
                .map(text -> gzip ? Gzip.of(text, digits) : text)
                .map(text -> out -> text.accept(new Output(out)));
    }

    /** Sent at once, because Jetty would give an unsent reply the length 0, which a cache may take for the stored one's. */
    static void notModified(Context ctx, Reply reply) {
        reply.headers().forEach(ctx.status(304).contentType(reply.contentType())::header);
        try {
            ctx.res().flushBuffer();
        } catch (IOException e) {
            LOG.debug("The reader went away", e);
        }
    }

    /** Closes the body. */
    void send(Context ctx, Reply reply, Body body) {
        try (body) {
            if (body.isLong() && !downloads.tryAcquire()) {
                throw new Busy("too many large downloads are under way");
            }
            try {
                reply.headers().forEach(ctx.status(reply.status()).contentType(reply.contentType())::header);
                if (compresses(ctx, reply)) {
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
        try {
            if (!ctx.method().equals(HandlerType.HEAD)) {
                body.sendTo(ctx.res().getOutputStream(), Pace.fromNow()::isKept);
            }
        } catch (IOException e) {
            LOG.debug("The reader went away", e);
        }
    }
}
