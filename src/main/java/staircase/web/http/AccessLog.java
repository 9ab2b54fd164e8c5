package staircase.web.http;

import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One line a request: method, address, status, bytes and milliseconds. It names no visitor. */
public final class AccessLog implements RequestLog {
    private static final Logger LOG = LoggerFactory.getLogger("staircase.request");
    private static final Pattern UNPRINTABLE = Pattern.compile("[^!-~]");
    private static final int LONGEST = 300;

    @Override
    public void log(Request request, Response response) {
        LOG.info(
                "{} {} {} {} B {} ms",
                printable(request.getMethod()),
                printable(String.valueOf(request.getHttpURI().getPathQuery())),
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
