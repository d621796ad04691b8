package org.hyplan.browser;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** The packaged {@code hyplan serve}, with its own broker and database, on a free port of the loopback. */
final class Served {
    static final Path ROOT = Path.of(System.getProperty("hyplan.root"));
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    final String plannerToken = UUID.randomUUID().toString();
    final String readerToken = UUID.randomUUID().toString();
    final String address;
    private final Process process;
    private final Path log;

    Served(Path folder) throws IOException {
        this(folder, Map.of());
    }

    Served(Path folder, Map<String, String> settings) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        address = "http://127.0.0.1:" + port + "/";
        log = folder.resolve("serve.log");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        ROOT.resolve("services/serve/target/quarkus-app/quarkus-run.jar")
                                .toString(),
                        "--port=" + port,
                        "--home=" + folder.resolve("home"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The developer's own settings could point at a real broker or database.
        command.environment().keySet().removeIf(name -> name.startsWith("HYPLAN_"));
        command.environment().put("HYPLAN_TOKEN", plannerToken);
        command.environment().put("HYPLAN_READER_TOKEN", readerToken);
        command.environment().putAll(settings);
        process = command.start();
    }

    void awaitReady() throws IOException, InterruptedException {
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest probe = HttpRequest.newBuilder(URI.create(address + "q/health/ready"))
                .timeout(PATIENCE)
                .build();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            if (client.sendAsync(probe, HttpResponse.BodyHandlers.discarding())
                    .handle((answer, notYet) -> answer != null && answer.statusCode() == 200)
                    .join()) {
                return;
            }
            Thread.sleep(250);
        }
        throw new IOException("hyplan serve did not get ready:\n" + Files.readString(log));
    }

    void stop() throws InterruptedException {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
