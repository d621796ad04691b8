package org.hyplan.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hyplan.events.Json;
import org.hyplan.service.Setting;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The web app's way to the OIDC provider, open to all as it comes before any token. The browser holds the PKCE secret;
 * its token requests pass through here, so that the app's pages need to talk to no other host.
 */
@Singleton
final class SignIn {

    private static final Logger LOG = Logger.getLogger(SignIn.class);
    private static final String PATH = "/app/sign-in";
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int MOST_FORM_BYTES = 32_000;
    private static final List<String> PASSED_ON = List.of("code", "code_verifier", "redirect_uri", "refresh_token");

    private final String clientId = Setting.OIDC_CLIENT_ID.text();
    private final String issuer = Setting.OIDC_URL.address();
    // Few threads, and its own: a provider that hangs must not take those of the API.
    private final WorkerExecutor workers;
    private volatile @Nullable JsonNode provider;

    private record Answer(int status, String json) {}

    SignIn(Vertx vertx) {
        if (!clientId.isEmpty()) {
            Setting.OIDC_URL.required();
        }
        workers = vertx.createSharedWorkerExecutor("sign-in", 4);
    }

    void install(@Observes Router router) {
        router.get(PATH).handler(context -> answer(context, this::describe));
        if (!clientId.isEmpty()) {
            router.post(PATH)
                    .handler(BodyHandler.create(false).setBodyLimit(MOST_FORM_BYTES))
                    .handler(context ->
                            answer(context, () -> exchange(context.request().formAttributes())));
        }
    }

    private void answer(RoutingContext context, Callable<Answer> work) {
        workers.executeBlocking(work, false)
                .otherwise(failure -> {
                    LOG.warnf("The OIDC issuer cannot be asked: %s", failure);
                    return refusal(503, "The sign-in provider cannot be reached. Try again shortly.");
                })
                .onSuccess(answer -> context.response()
                        .setStatusCode(answer.status())
                        .putHeader("Content-Type", "application/json")
                        .putHeader("Cache-Control", "no-store")
                        .end(answer.json()));
    }

    private Answer describe() throws IOException {
        ObjectNode settings = Json.MAPPER.createObjectNode();
        if (!clientId.isEmpty()) {
            settings.put("client_id", clientId).put("scope", Setting.OIDC_SCOPE.text());
            for (String key : List.of("authorization_endpoint", "end_session_endpoint")) {
                settings.set(key, provider().get(key));
            }
        }
        return new Answer(200, Json.write(settings));
    }

    private Answer exchange(MultiMap form) throws IOException {
        StringBuilder body = new StringBuilder("client_id=" + URLEncoder.encode(clientId, UTF_8))
                .append("&grant_type=")
                .append(form.contains("code") ? "authorization_code" : "refresh_token");
        PASSED_ON.stream()
                .filter(form::contains)
                .forEach(name -> body.append("&" + name + "=" + URLEncoder.encode(form.get(name), UTF_8)));
        HttpURLConnection connection =
                open(provider().required("token_endpoint").asText());
        connection.setDoOutput(true);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body.toString().getBytes(UTF_8));
        }
        if (connection.getResponseCode() / 100 == 4) {
            try (InputStream in = connection.getErrorStream()) {
                JsonNode error = in == null ? Json.MAPPER.createObjectNode() : Json.MAPPER.readTree(in);
                return refusal(
                        400,
                        "The sign-in provider refused: "
                                + error.path("error_description")
                                        .asText(error.path("error").asText("no reason given")));
            }
        }
        return new Answer(200, Json.write(read(connection)));
    }

    private JsonNode provider() throws IOException {
        JsonNode known = provider;
        if (known == null) {
            known = read(open(issuer + "/.well-known/openid-configuration"));
            provider = known;
        }
        return known;
    }

    private static HttpURLConnection open(String address) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address).toURL().openConnection();
        connection.setConnectTimeout((int) PATIENCE.toMillis());
        connection.setReadTimeout((int) PATIENCE.toMillis());
        connection.setRequestProperty("Accept", "application/json");
        return connection;
    }

    private static JsonNode read(HttpURLConnection connection) throws IOException {
        try (InputStream in = connection.getInputStream()) {
            return Json.MAPPER.readTree(in);
        }
    }

    private static Answer refusal(int status, String detail) {
        return new Answer(status, Json.write(Map.of("detail", detail)));
    }
}
