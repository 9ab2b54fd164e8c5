package staircase.web.http;

import io.javalin.http.Context;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.service.Body;
import staircase.service.Busy;
import staircase.service.Workshop;
import staircase.web.request.BadInput;
import staircase.web.request.Input;
import staircase.web.request.Limits;
import staircase.web.request.Links;
import staircase.web.request.Parameter;
import staircase.web.request.Problem;
import staircase.web.request.Query;
import staircase.web.request.Reply;
import staircase.web.request.Route;
import staircase.work.Cost;
import staircase.work.Crowded;
import staircase.work.Internal;
import staircase.work.Plan;

/** The life of one request: read it, check its cost, have it computed, and send it. */
@Internal
public final class Dispatcher {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");

    /** What a long upload is given, since its true cost is known only once it has been read. */
    private static final Cost LONG_UPLOAD = Cost.of(2, Cost.LIMIT.bytes());

    private final Workshop workshop;
    private final String publicUrl;
    private final Sender sender = new Sender();
    private final Semaphore uploads = new Semaphore(24);

    private record Finished(Reply reply, Body body) {}

    public Dispatcher(Workshop workshop, String publicUrl) {
        this.workshop = workshop;
        this.publicUrl = publicUrl;
    }

    public void get(Context ctx, Route route) {
        Input input = begin(ctx, route, route.firstVisit());
        try {
            Reply planned = affordable(route, input, Cost.NONE);
            List<Object> request = List.of(input.origin() + input.address(), input.typos(), input.htmx());
            String key = Release.digest(Release.ID + request + Sender.compresses(ctx, planned));
            Reply reply = planned.with("ETag", '"' + key + '"')
                    .with("Cache-Control", planned.headers().getOrDefault("Cache-Control", Headers.REVALIDATE));
            String known = Objects.requireNonNullElse(ctx.header("If-None-Match"), "");
            if (known.contains(key) || known.equals("*")) {
                Sender.notModified(ctx, reply);
            } else {
                sender.send(ctx, reply, workshop.produce(key, Sender.encoded(ctx, reply)));
            }
        } catch (RuntimeException e) {
            refuse(ctx, route, input, e);
        }
    }

    /** Nothing that was posted is cached or kept. */
    public void post(Context ctx, Route route, Parameter text) {
        Input input = begin(ctx, route, "");
        if (!uploads.tryAcquire()) {
            refuse(ctx, route, input, new Busy("too many uploads are under way"));
            return;
        }
        try (Upload upload = Upload.receive(
                ctx.bodyInputStream(), Objects.requireNonNullElse(ctx.header("Content-Type"), ""), text)) {
            Finished finished = upload.body().isLong()
                    ? workshop.once(LONG_UPLOAD, () -> answer(ctx, route, input, upload, plan -> Body.of(plan.run())))
                    : answer(ctx, route, input, upload, plan -> workshop.once(plan.cost(), () -> Body.of(plan.run())));
            sender.send(ctx, finished.reply.with("Cache-Control", "no-store"), finished.body);
        } catch (RuntimeException e) {
            refuse(ctx, route, input, e);
        } finally {
            uploads.release();
        }
    }

    /** An error repeats what was posted, so it too is written while the upload has its memory. */
    private static Finished answer(
            Context ctx, Route route, Input bare, Upload upload, Function<Plan<Consumer<OutputStream>>, Body> run) {
        Input input = bare.with(upload.read());
        try {
            Reply reply = affordable(route, input, upload.memory());
            return new Finished(reply, run.apply(Sender.encoded(ctx, reply)));
        } catch (BadInput | Crowded e) {
            Reply reply = refusal(route, input, e);
            return new Finished(reply, Body.of(Sender.encoded(ctx, reply).run()));
        }
    }

    private Input begin(Context ctx, Route route, String noQuery) {
        String path = route instanceof Assets
                ? ctx.path()
                : ctx.path().toLowerCase(Locale.ROOT).replaceFirst("(?<=.)/$", "");
        if (path.startsWith(Links.API)) {
            Headers.CROSS_ORIGIN.forEach(ctx::header);
        }
        ctx.header("Vary", "Accept-Encoding, HX-Request");
        Input.Source source =
                new Input.Source(path, origin(ctx), "true".equals(ctx.header("HX-Request")), route.defaults());
        if (source.htmx()) {
            ctx.header(Headers.FRAGMENT, "true");
        }
        return new Input(source, Query.parse(Objects.requireNonNullElse(ctx.queryString(), noQuery)));
    }

    private String origin(Context ctx) {
        if (!publicUrl.isEmpty()) {
            return publicUrl;
        }
        String requested =
                ("https".equals(ctx.header("X-Forwarded-Proto")) ? "https://" : "http://") + ctx.header("Host");
        return Headers.ORIGIN.matcher(requested).matches() ? requested : "http://localhost";
    }

    private static Reply affordable(Route route, Input input, Cost besides) {
        Reply reply;
        try {
            reply = route.plan(input);
        } catch (BadInput e) {
            throw e.problem().status() == 422 ? new BadInput(Limits.addNearest(route, input, e.problem())) : e;
        }
        Cost cost = reply.body().cost().plus(besides);
        if (!cost.fits(Cost.LIMIT)) {
            throw new BadInput(Limits.explain(route, input, cost));
        }
        return reply;
    }

    private static void refuse(Context ctx, Route route, Input input, RuntimeException fault) {
        Reply reply = refusal(route, input, fault);
        reply.headers().forEach(ctx::header);
        ctx.status(reply.status()).contentType(reply.contentType()).result(reply.bytes());
    }

    private static Reply refusal(Route route, Input input, RuntimeException fault) {
        Problem problem;
        if (fault instanceof BadInput bad) {
            problem = bad.problem();
        } else if (fault instanceof Crowded) {
            problem = new Problem(503, String.valueOf(fault.getMessage()));
        } else {
            LOG.error("Failed on {}", AccessLog.printable(input.address().toString()), fault);
            problem = new Problem(500, Problem.INTERNAL);
        }
        Reply reply = route.explain(problem, input).orElseGet(() -> Json.problem(problem, input.typos()));
        return new Reply(problem.status(), reply.mediaType(), Headers.ofError(problem.status()), reply.body());
    }
}
