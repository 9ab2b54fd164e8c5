package staircase.web.http;

import java.nio.ByteBuffer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import staircase.web.request.Ignored;
import staircase.web.request.Problem;

/** Answers what Jetty turns down before any route sees it, with a sentence and nothing about the server's insides. */
public final class MalformedRequests implements Request.Handler {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String sentence = switch (status) {
            case 414, 431 -> "The address is too long. Shorten the word or the claim.";
            case 503 -> "The server is stopping. Try again in a few seconds.";
            default ->
                status < 500
                        ? "The request cannot be read: its address has broken percent-encoding, or a header is malformed."
                        : Problem.INTERNAL;
        };
        Headers.SECURITY.forEach(response.getHeaders()::put);
        Headers.ofError(status).forEach(response.getHeaders()::put);
        response.getHeaders().put("Content-Type", "application/json");
        byte[] body = Json.problem(new Problem(status, sentence), Ignored.NONE).bytes();
        response.write(true, ByteBuffer.wrap(body), callback);
        return true;
    }
}
