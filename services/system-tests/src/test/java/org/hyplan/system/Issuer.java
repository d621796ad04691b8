package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.serve.Ports;

/** An OIDC issuer of the tests' own, which publishes its key as any other does. */
final class Issuer implements AutoCloseable {

    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

    private final int port;
    private final KeyPair key = newKey();
    private HttpServer server;

    Issuer() throws IOException {
        port = Ports.free();
    }

    String address() {
        return "http://127.0.0.1:" + port;
    }

    Issuer start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        serve("/.well-known/openid-configuration", Map.of("issuer", address(), "jwks_uri", address() + "/keys"));
        String modulus = BASE64.encodeToString(
                ((RSAPublicKey) key.getPublic()).getModulus().toByteArray());
        serve(
                "/keys",
                Map.of("keys", List.of(Map.of("kty", "RSA", "kid", "1", "use", "sig", "e", "AQAB", "n", modulus))));
        server.start();
        return this;
    }

    String token(String user, String role) throws Exception {
        return token(user, role, "hyplan", 7200);
    }

    String token(String user, String role, String audience, long secondsLeft) throws Exception {
        return signed(key, user, role, audience, secondsLeft);
    }

    String forgedToken() throws Exception {
        return signed(newKey(), "forger", "planner", "hyplan", 7200);
    }

    @Override
    public void close() {
        Optional.ofNullable(server).ifPresent(running -> running.stop(0));
    }

    private String signed(KeyPair by, String user, String role, String audience, long secondsLeft) throws Exception {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = Map.of(
                "iss",
                address(),
                "sub",
                "id-of-" + user,
                "preferred_username",
                user,
                "aud",
                audience,
                "iat",
                now - 7200,
                "exp",
                now + secondsLeft,
                "realm_access",
                Map.of("roles", List.of(role)));
        String signed = BASE64.encodeToString(Api.JSON.writeValueAsBytes(Map.of("alg", "RS256", "kid", "1"))) + "."
                + BASE64.encodeToString(Api.JSON.writeValueAsBytes(claims));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(by.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + BASE64.encodeToString(signature.sign());
    }

    private void serve(String path, Object json) {
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            Api.JSON.writeValue(exchange.getResponseBody(), json);
            exchange.close();
        });
    }

    private static KeyPair newKey() {
        try {
            KeyPairGenerator keys = KeyPairGenerator.getInstance("RSA");
            keys.initialize(2048);
            return keys.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }
}
