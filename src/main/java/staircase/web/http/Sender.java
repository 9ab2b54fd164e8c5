package staircase.web.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.export.Output;
import staircase.service.Body;
import staircase.service.Busy;
import staircase.service.TemporarySpace;
import staircase.web.request.Reply;
import staircase.work.Plan;

/** Puts a finished reply on the wire. */
final class Sender {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");
    private static final Pattern GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(?:\\.0*)?\\s*(?:,|$))");

    /** Some hosts refuse a reply of over 32 MB that states its length, but pass it on in chunks. */
    private static final long CHUNKED_ABOVE = 16_000_000;

    private static final int BUFFER = 32 * 1024;

    private final Semaphore downloads = new Semaphore(64);
    private final TemporarySpace space;

    Sender(TemporarySpace space) {
        this.space = space;
    }

    static boolean acceptsGzip(Context ctx) {
        return GZIP.matcher(Objects.requireNonNullElse(ctx.header("Accept-Encoding"), ""))
                .find();
    }

    /** The reply's bytes as this client takes them, with the headers that describe them. */
    Plan<Body> encoded(Reply reply, boolean gzip) {
        // Long runs of digits hardly repeat, so Huffman coding alone packs them as well, and several times faster.
        boolean digits =
                !reply.mediaType().equals("text/html") && reply.body().cost().bytes() > 1e6;
        Reply typed = reply.with("Content-Type", reply.contentType());
        Map<String, String> headers = (gzip ? typed.with("Content-Encoding", "gzip") : typed).headers();
        return reply.body()
                .map(text -> Body.of(space, headers, spool -> {
                    try (OutputStream out = gzip ? compressing(spool, digits) : spool) {
                        text.accept(new Output(out));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
    }

    /** A reply is compressed in its turn in the queue and before it is cached, which the server's own compression cannot do. */
    private static OutputStream compressing(OutputStream out, boolean huffmanOnly) throws IOException {
        return new BufferedOutputStream(
                new GZIPOutputStream(out, BUFFER) {
                    {
                        def.setStrategy(huffmanOnly ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
                    }
                },
                BUFFER);
    }

    /** Sent at once, because Jetty would give an unsent reply the length 0, which a cache may take for the stored one's. */
    static void notModified(Context ctx, Map<String, String> headers) {
        headers.forEach(ctx.status(304)::header);
        ctx.res().setContentType(null);
        try {
            ctx.res().flushBuffer();
        } catch (IOException e) {
            LOG.debug("The reader went away", e);
        }
    }

    /** Closes the body. */
    void send(Context ctx, int status, Map<String, String> caching, Body body) {
        try (body) {
            if (body.isLong() && !downloads.tryAcquire()) {
                throw new Busy("too many large downloads are under way");
            }
            try {
                body.headers().forEach(ctx.status(status)::header);
                caching.forEach(ctx::header);
                transfer(ctx, body);
            } finally {
                downloads.release(body.isLong() ? 1 : 0);
            }
        }
    }

    private static void transfer(Context ctx, Body body) {
        boolean head = ctx.method().equals(HandlerType.HEAD);
        if (head || body.size() <= CHUNKED_ABOVE || ctx.protocol().equals("HTTP/1.0")) { // HTTP/1.0 has no chunks
            ctx.res().setContentLengthLong(body.size());
        }

        try {
            if (!head) {
                body.sendTo(ctx.res().getOutputStream(), Pace.fromNow()::isKept);
            }
        } catch (IOException e) {
            LOG.debug("The reader went away, or was too slow", e);
            // Otherwise a reply in chunks would get its closing chunk, and seem to be whole.
            ServletContextRequest.getServletContextRequest(ctx.req())
                    .getServletChannel()
                    .getEndPoint()
                    .close(e);
        }
    }
}
