package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Against an issuer of the test's own, which publishes its key as any other does. */
class OidcIT {
    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

    private String issuer;

    @Test
    void rolesComeFromSignedTokens() throws Exception {
        KeyPairGenerator keys = KeyPairGenerator.getInstance("RSA");
        keys.initialize(2048);
        KeyPair key = keys.generateKeyPair();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuer = "http://127.0.0.1:" + server.getAddress().getPort();
        serve(server, "/.well-known/openid-configuration", Map.of("issuer", issuer, "jwks_uri", issuer + "/keys"));
        String modulus = BASE64.encodeToString(
                ((RSAPublicKey) key.getPublic()).getModulus().toByteArray());
        serve(
                server,
                "/keys",
                Map.of("keys", List.of(Map.of("kty", "RSA", "kid", "1", "use", "sig", "e", "AQAB", "n", modulus))));
        server.start();
        Map<String, String> settings = Cluster.shared().settings(Map.of("HYPLAN_OIDC_URL", issuer));
        settings.keySet().removeAll(Set.of("HYPLAN_TOKEN", "HYPLAN_READER_TOKEN"));
        try (Service service = new Service("network-builder", settings).awaitReady()) {
            Api reader = service.api.as(token(key, "reader", "hyplan", 3600));
            assertThat(reader.get("/access").path("role").asText()).isEqualTo("reader");
            assertThat(reader.send("DELETE", "/networks/x").detail(403)).contains("planner");
            Api planner = service.api.as(token(key, "planner", "hyplan", 3600));
            assertThat(planner.post("/networks", new Api.Upload().file("a.txt", "x"))
                            .detail(422))
                    .contains(".shp");
            assertThat(service.api
                            .as(token(key, "guest", "hyplan", 3600))
                            .send("GET", "/networks")
                            .detail(403))
                    .contains("reader");
            for (String bad : List.of(
                    token(key, "planner", "another-app", 3600),
                    token(key, "planner", "hyplan", -3600),
                    token(keys.generateKeyPair(), "planner", "hyplan", 3600),
                    Cluster.TOKEN)) {
                assertThat(service.api.as(bad).send("GET", "/networks").detail(401))
                        .contains("not valid");
            }
        } finally {
            server.stop(0);
        }
    }

    private String token(KeyPair key, String role, String audience, long secondsLeft) throws Exception {
        long now = Instant.now().getEpochSecond();
        String signed = BASE64.encodeToString(Api.JSON.writeValueAsBytes(Map.of("alg", "RS256", "kid", "1"))) + "."
                + BASE64.encodeToString(Api.JSON.writeValueAsBytes(Map.of(
                        "iss",
                        issuer,
                        "sub",
                        "test",
                        "aud",
                        audience,
                        "iat",
                        now - 7200,
                        "exp",
                        now + secondsLeft,
                        "realm_access",
                        Map.of("roles", List.of(role)))));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(key.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + BASE64.encodeToString(signature.sign());
    }

    private static void serve(HttpServer server, String path, Object json) {
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            Api.JSON.writeValue(exchange.getResponseBody(), json);
            exchange.close();
        });
    }
}
