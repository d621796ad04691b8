package org.hyplan.optimizer;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.hyplan.service.Loop;
import org.hyplan.service.Setting;
import org.jspecify.annotations.Nullable;

/** Tells Kubernetes how many solves this pod has, so that a scale-down takes idle pods first. */
final class DeletionCost implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final String PATCH = """
            {"metadata": {"annotations": {"controller.kubernetes.io/pod-deletion-cost": "%d"}}}""";

    private final String pod = Setting.POD_URL.address();
    private final Path account = Path.of(Setting.POD_ACCOUNT_FOLDER.text());
    private final AtomicInteger solves = new AtomicInteger();
    // Solves that follow one another closely leave the annotation as it is.
    private final Loop loop = new Loop("deletion-cost", Duration.ofSeconds(2), this::tell);
    private @Nullable HttpClient client;
    private int told = -1;

    void start() {
        if (!pod.isEmpty()) {
            loop.start();
        }
    }

    void solveStarted() {
        solves.incrementAndGet();
        loop.wake();
    }

    void solveEnded() {
        solves.decrementAndGet();
    }

    @Override
    public void close() {
        loop.close();
    }

    private boolean tell() throws IOException, InterruptedException, GeneralSecurityException {
        int cost = solves.get();
        if (cost != told) {
            client =
                    client == null ? HttpClient.newBuilder().sslContext(trust()).build() : client;
            HttpResponse<String> answer = client.send(
                    HttpRequest.newBuilder(URI.create(pod))
                            .timeout(PATIENCE)
                            // Kubernetes renews the token in place.
                            .header(
                                    "Authorization",
                                    "Bearer "
                                            + Files.readString(account.resolve("token"))
                                                    .strip())
                            .header("Content-Type", "application/merge-patch+json")
                            .method("PATCH", BodyPublishers.ofString(PATCH.formatted(cost)))
                            .build(),
                    BodyHandlers.ofString());
            if (answer.statusCode() != 200) {
                throw new IOException("Kubernetes answered " + answer.statusCode() + ": " + answer.body());
            }
            told = cost;
        }
        return false;
    }

    private SSLContext trust() throws IOException, GeneralSecurityException {
        KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
        authorities.load(null, null);
        try (InputStream in = Files.newInputStream(account.resolve("ca.crt"))) {
            for (Certificate authority : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                authorities.setCertificateEntry("authority-" + authorities.size(), authority);
            }
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(authorities);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }
}
