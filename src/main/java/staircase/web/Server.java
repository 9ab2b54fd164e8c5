package staircase.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinBindException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import staircase.service.Workshop;
import staircase.web.http.AccessLog;
import staircase.web.http.Dispatcher;
import staircase.web.http.Headers;
import staircase.web.http.MalformedRequests;
import staircase.web.http.Release;
import staircase.web.pages.NotFoundPage;
import staircase.web.request.Links;
import staircase.web.request.Route;

/** The running web server: Javalin and Jetty set up, and every route attached. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger("staircase");

    /** A long word or claim may travel in the address. */
    private static final int HEADER_BYTES = 160 * 1024;

    /** Between requests. A router that reuses connections expects over 90 s, and else sends into a closed one. */
    private static final Duration IDLE = Duration.ofMinutes(2);

    /** In the middle of a request or its reply. */
    private static final Duration STALLED = Duration.ofSeconds(20);

    private static final Duration DRAIN = Duration.ofSeconds(17);

    private final GracefulHandler requests = new GracefulHandler();
    private final Javalin app;
    private volatile long lastArrival = System.nanoTime();

    private Server(Settings settings, Map<String, Route> routes) {
        this.app = Javalin.create(config -> {
            configureJetty(config, settings);
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            serveFiles(config);
            config.http.prefer405over404 = true;
            config.router.caseInsensitiveRoutes = true;
            config.routes.before(ctx -> Headers.SECURITY.forEach(ctx::header));
            config.routes.before(ctx -> lastArrival = System.nanoTime());
            Dispatcher dispatcher = new Dispatcher(
                    new Workshop(settings.cacheBytes(), settings.temporaryBytes()), settings.publicUrl());
            Handler healthy = ctx -> ctx.header("Cache-Control", "no-store").result("ok\n"); // never queued
            for (String path : List.of("/healthz", "/health")) { // Cloud Run keeps some paths that end in z for itself
                config.routes.get(path, healthy);
                config.routes.head(path, healthy);
            }
            routes.forEach((path, route) -> {
                config.routes.get(path, ctx -> dispatcher.get(ctx, route));
                config.routes.head(path, ctx -> dispatcher.get(ctx, route));
                route.postedText()
                        .ifPresent(text -> config.routes.post(path, ctx -> dispatcher.post(ctx, route, text)));
            });
            Route notFound = new NotFoundPage();
            config.routes.exception(NotFoundResponse.class, (unrouted, ctx) -> dispatcher.get(ctx, notFound));
            config.routes.options(Links.API + "*", ctx -> Headers.PREFLIGHT.forEach(ctx.status(204)::header));
        });
    }

    /** Throws {@link IllegalArgumentException} if the address cannot be used. */
    public static Server start(Settings settings) {
        Server server = new Server(settings, Routes.all());
        try {
            server.app.start();
        } catch (JavalinBindException e) {
            throw new IllegalArgumentException(
                    "Cannot listen on " + settings.host() + ":" + settings.port()
                            + ". Set PORT or HOST to a free address.",
                    e);
        }
        LOG.info("Listening on http://{}:{}/", settings.host().isEmpty() ? "0.0.0.0" : settings.host(), server.port());
        return server;
    }

    /** During a rollout a page may ask another release for its files, which must not be kept under that page's address for them. */
    private static void serveFiles(JavalinConfig config) {
        config.staticFiles.enableWebjars();
        config.staticFiles.add(files -> {
            files.hostedPath = "/assets";
            files.directory = "/static";
            files.headers = Map.of();
        });
        config.routes.before(ctx -> ctx.header("Vary", "Accept-Encoding"));
        config.routes.before(
                "/assets/*",
                ctx -> ctx.header(
                        "Cache-Control", Release.ID.equals(ctx.queryString()) ? Headers.FOREVER : "no-cache"));
    }

    private void configureJetty(JavalinConfig config, Settings settings) {
        // More threads than the queues and downloads can hold together, so a health check always has one.
        config.jetty.threadPool = new QueuedThreadPool(400, 4, new LinkedBlockingQueue<>());
        config.jetty.addConnector((server, http) -> {
            http.setRequestHeaderSize(HEADER_BYTES);

            http.setSendServerVersion(false);
            http.setIdleTimeout(STALLED.toMillis());
            ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
            connector.setHost(settings.host().isEmpty() ? null : settings.host());
            connector.setPort(settings.port());
            connector.setIdleTimeout(IDLE.toMillis());
            connector.setAcceptQueueSize(256);
            return connector;
        });
        config.jetty.modifyServer(server -> {
            server.setHandler(requests);
            server.setErrorHandler(new MalformedRequests());
            server.setRequestLog(new AccessLog());
        });
    }

    public int port() {
        return app.port();
    }

    /** Whether no request is under way, and none has arrived for so long. */
    boolean isQuietFor(Duration time) {
        return requests.getCurrentRequestCount() == 0 && System.nanoTime() - lastArrival > time.toNanos();
    }

    /** Turns new requests away, lets running ones finish for a while, and stops. */
    @Override
    public void close() {
        requests.shutdown()
                .completeOnTimeout(null, DRAIN.toSeconds(), TimeUnit.SECONDS)
                .join();
        ((QueuedThreadPool) app.jettyServer().server().getThreadPool()).setStopTimeout(1000);
        app.stop();
    }
}
