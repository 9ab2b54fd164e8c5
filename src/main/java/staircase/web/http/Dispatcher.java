package staircase.web.http;

import io.javalin.http.Context;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jetty.http.QuotedCSV;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.service.Body;
import staircase.service.Busy;
import staircase.service.Workshop;
import staircase.web.request.BadInput;
import staircase.web.request.Ignored;
import staircase.web.request.Limits;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Problem;
import staircase.web.request.Query;
import staircase.web.request.Received;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.Route;
import staircase.work.Cost;
import staircase.work.Plan;

/** The life of one request: it is read, answered from the cache if it can be, or else planned and computed, and sent. */
public final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");

    private final Workshop workshop;
    private final String publicUrl;
    private final Sender sender;
    private final Semaphore uploads = new Semaphore(24);

    private record Finished(int status, Body body) {}

    public Dispatcher(Workshop workshop, String publicUrl) {
        this.workshop = workshop;
        this.publicUrl = publicUrl;
        this.sender = new Sender(workshop.space());
    }

    public void get(Context ctx, Route route) {
        Received received = begin(ctx, route.firstVisit());
        try {
            Request request = read(route, received, search -> workshop.once(() -> Plan.ready(search.get())));
            boolean gzip = Sender.acceptsGzip(ctx);
            String key = Release.digest(Release.ID + request.key() + gzip);
            Map<String, String> caching = Map.of("ETag", '"' + key + '"', "Cache-Control", Headers.REVALIDATE);
            String known = Objects.requireNonNullElse(ctx.header("If-None-Match"), "");
            Supplier<Reply> planning = () -> Limits.affordable(route, request.unprepared(), Cost.NONE);
            if (known.equals("*")) { // asks only whether there is a result, which the plan tells
                workshop.once(() -> Plan.ready(planning.get()));
                Sender.notModified(ctx, caching);
            } else if (known.contains(key)) {
                Sender.notModified(ctx, caching);
            } else {
                sender.send(
                        ctx, 200, caching, workshop.prepareAndProduce(key, () -> sender.encoded(planning.get(), gzip)));
            }
        } catch (RuntimeException e) {
            refuse(ctx, route, received, e);
        }
    }

    /** Nothing that was posted is cached or kept. */
    public void post(Context ctx, Route route, Parameter<?> text) {
        Received bare = begin(ctx, "");
        if (!uploads.tryAcquire()) {
            refuse(ctx, route, bare, new Busy("too many uploads are under way"));
            return;
        }
        String contentType = Objects.requireNonNullElse(ctx.header("Content-Type"), "");
        try (Upload upload = Upload.receive(workshop.space(), ctx.bodyInputStream(), contentType, text)) {
            Finished finished = answer(route, bare, upload, Sender.acceptsGzip(ctx));
            sender.send(ctx, finished.status, Map.of("Cache-Control", "no-store"), finished.body);
        } catch (RuntimeException e) {
            refuse(ctx, route, bare, e);
        } finally {
            uploads.release();
        }
    }

    /** A page for an error repeats what was posted. So it is written while the upload has its memory, unless that is short. */
    private Finished answer(Route route, Received bare, Upload upload, boolean gzip) {
        try {
            return workshop.once(() -> plan(route, bare.with(upload.read()), upload.cost(), gzip));
        } catch (Busy e) {
            Received received = upload.body().isLong() ? bare : bare.with(upload.read());
            return finished(refusal(route, received, e), gzip).run();
        }
    }

    private Plan<Finished> plan(Route route, Received received, Cost upload, boolean gzip) {
        Function<BadInput, Plan<Finished>> refused = fault -> finished(refusal(route, received, fault), gzip);
        Plan<Finished> plan;
        try {
            plan = finished(
                    Limits.affordable(route, read(route, received, Supplier::get), Cost.of(0, upload.bytes())), gzip);
        } catch (BadInput e) {
            return refused.apply(e);
        }
        return new Plan<>(plan.cost(), () -> {
            try {
                return plan.run();
            } catch (BadInput e) {
                return refused.apply(e).run();
            }
        });
    }

    private Plan<Finished> finished(Reply reply, boolean gzip) {
        return sender.encoded(reply, gzip).map(body -> new Finished(reply.status(), body));
    }

    /** A number above its range needs a search for the nearest request that fits, which is work that must have its turn. */
    private static Request read(Route route, Received received, Function<Supplier<Problem>, Problem> inTurn) {
        try {
            return Request.read(route, received);
        } catch (BadInput e) {
            throw e.problem().status() == 422
                    ? new BadInput(inTurn.apply(() -> Limits.withNearest(route, received, e.problem())))
                    : e;
        }
    }

    private Received begin(Context ctx, String noQuery) {
        String path = ctx.path().toLowerCase(Locale.ROOT).replaceFirst("(?<=.)/$", "");
        if (path.startsWith(Links.API)) {
            Headers.CROSS_ORIGIN.forEach(ctx::header);
        }
        ctx.header("Vary", "Accept-Encoding, HX-Request");
        boolean htmx = "true".equals(ctx.header("HX-Request"));
        if (htmx) {
            ctx.header(Headers.FRAGMENT, "true");
        }
        Query sent = Query.parse(Objects.requireNonNullElse(ctx.queryString(), ""));
        Query query = Ignored.isAllOf(sent) ? Query.parse(noQuery) : sent;
        return new Received(path, query, origin(ctx), htmx, Optional.empty());
    }

    private String origin(Context ctx) {
        if (!publicUrl.isEmpty()) {
            return publicUrl;
        }
        // Each proxy adds its scheme to the list, and the first is the visitor's.
        boolean secure = new QuotedCSV(false, ctx.header("X-Forwarded-Proto"))
                .getValues().stream().limit(1).anyMatch("https"::equalsIgnoreCase);
        String requested = (secure ? "https://" : "http://") + ctx.header("Host");
        return Headers.ORIGIN.matcher(requested).matches() ? requested : "http://localhost";
    }

    private static void refuse(Context ctx, Route route, Received received, RuntimeException fault) {
        Reply reply = refusal(route, received, fault);
        reply.headers().forEach(ctx::header);
        ctx.status(reply.status()).contentType(reply.contentType()).result(reply.bytes());
    }

    private static Reply refusal(Route route, Received received, RuntimeException fault) {
        Problem problem;
        if (fault instanceof BadInput bad) {
            problem = bad.problem();
        } else if (fault instanceof Busy) {
            problem = new Problem(503, String.valueOf(fault.getMessage()));
        } else {
            LOG.error("Failed on {}", AccessLog.printable(received.path()), fault);
            problem = new Problem(500, Problem.INTERNAL);
        }
        Reply reply = route.explain(problem, received)
                .orElseGet(() -> Json.problem(problem, Ignored.of(route, received.query())));
        return new Reply(problem.status(), reply.mediaType(), Headers.ofError(problem.status()), reply.body());
    }
}
