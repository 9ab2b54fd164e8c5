package staircase.web.http;

import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.web.request.Query;

/** One line a request: method, address, status, bytes and milliseconds. It names no visitor, and has no claim, terms or word of theirs. */
public final class AccessLog implements RequestLog {
    private static final Logger LOG = LoggerFactory.getLogger("staircase.request");
    private static final Pattern UNPRINTABLE = Pattern.compile("[^!-~]");
    private static final int LONGEST = 300;

    @Override
    public void log(Request request, Response response) {
        String query = request.getHttpURI().getQuery();
        LOG.info(
                "{} {} {} {} B {} ms",
                printable(request.getMethod()),
                printable(request.getHttpURI().getPath() + (query == null ? "" : "?" + Query.withoutPastes(query))),
                response.getStatus(),
                Response.getContentBytesWritten(response),
                (System.nanoTime() - request.getBeginNanoTime()) / 1_000_000);
    }

    static String printable(String text) {
        return UNPRINTABLE
                .matcher(text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text)
                .replaceAll("?");
    }
}
