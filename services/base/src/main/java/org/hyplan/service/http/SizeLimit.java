package org.hyplan.service.http;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.hyplan.service.Setting;

/** Refuses a request that announces too large a body, before any of it is read and in words. */
@Singleton
final class SizeLimit {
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

    private void check(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        if (length == null || !length.matches("\\d{1,18}") || Long.parseLong(length) <= maxBytes) {
            context.next();
            return;
        }
        // Many clients read no answer until they have sent everything, so the body is discarded for a while.
        long timer = context.vertx()
                .setTimer(LINGER_MILLIS, id -> context.request().connection().close());
        context.request()
                .handler(discarded -> {})
                .endHandler(end -> context.vertx().cancelTimer(timer))
                .resume();
        context.response()
                .setStatusCode(413)
                .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                .end(ProblemDetails.json(413, refusal(), List.of()));
    }
}
