package org.hyplan.service.http;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.hyplan.service.Setting;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses too large a body in words: before any of it is read if its size is announced, else at the limit. */
@Singleton
public final class SizeLimit {
    // Ahead of Quarkus's own check, which answers with an empty body.
    private static final int ROUTE_ORDER = -1000;
    private static final long LINGER_MILLIS = 5000;

    private final long maxBytes = Setting.UPLOAD_MAX_MB.count() * (1L << 20);

    static String refusal() {
        return "The upload is larger than " + Setting.UPLOAD_MAX_MB.count() + " MB. Zip it, clip it to your region, or"
                + " raise " + Setting.UPLOAD_MAX_MB.variable() + ".";
    }

    void install(@Observes Router router) {
        router.route().order(ROUTE_ORDER).handler(this::check);
    }

    @ServerRequestFilter
    public void count(ContainerRequestContext request, RoutingContext context) {
        if (request.getMethod().equals("POST") && request.getHeaderString("Content-Length") == null) {
            // Quarkus would count too, and answer with an empty body.
            context.remove(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY);
            request.setEntityStream(new CountedBody(request.getEntityStream(), context));
        }
    }

    private void check(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        if (length == null || !length.matches("\\d{1,18}") || Long.parseLong(length) <= maxBytes) {
            context.next();
            return;
        }
        discardTheRest(context);
        context.response()
                .setStatusCode(413)
                .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                .end(ProblemDetails.json(413, refusal(), List.of()));
    }

    private static void discardTheRest(RoutingContext context) {
        if (context.request().isEnded()) {
            return;
        }
        // Many clients read no answer until they have sent everything, so the body is discarded for a while.
        long timer = context.vertx()
                .setTimer(LINGER_MILLIS, id -> context.request().connection().close());
        context.request()
                .handler(discarded -> {})
                .endHandler(end -> context.vertx().cancelTimer(timer))
                .resume();
    }

    /** Closing it leaves the request alone, whose own stream would read on without end. */
    private final class CountedBody extends InputStream {
        private final InputStream body;
        private final RoutingContext context;
        private long bytes;

        CountedBody(InputStream body, RoutingContext context) {
            this.body = body;
            this.context = context;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = body.read(buffer, offset, length);
            bytes += Math.max(count, 0);
            if (bytes > maxBytes) {
                discardTheRest(context);
                throw new ApiException(413, refusal());
            }
            return count;
        }
    }
}
