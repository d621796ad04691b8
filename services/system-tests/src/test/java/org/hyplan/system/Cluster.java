package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.hyplan.serve.LocalDatabase;
import org.hyplan.serve.Ports;
import org.hyplan.service.Scratch;

/** A broker, a database and the three packaged services, each a process. All tests share it, and leave it running. */
final class Cluster {
    static final String TOKEN = UUID.randomUUID().toString();
    static final String READER_TOKEN = UUID.randomUUID().toString();
    static final Path EXAMPLE = Program.ROOT.resolve("examples/po-valley");
    static final Duration POLL_INTERVAL = Duration.ofSeconds(10);
    private static Cluster shared;

    final Kafka kafka;
    final Service builder;
    final Service optimizer;
    final Service results;
    private final Scratch scratch = new Scratch();
    private final String password = UUID.randomUUID().toString();
    private final int brokerPort = Ports.free();
    private final int databasePort = Ports.free();
    private Program broker;
    private LocalDatabase database;

    private Cluster() throws Exception {
        kafka = new Kafka("127.0.0.1:" + brokerPort);
        startBroker();
        Files.createDirectory(scratch.resolve("postgres"));
        startDatabase();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        builder = new Service("network-builder", settings(Map.of()));
        optimizer = new Service("optimizer-service", settings(Map.of()));
        results = new Service("results-service", settings(Map.of()));
    }

    static synchronized Cluster shared() {
        try {
            shared = shared == null ? new Cluster() : shared;
        } catch (Exception e) {
            throw new AssertionError(e);
        }
        List.of(shared.builder, shared.optimizer, shared.results).forEach(Service::awaitReady);
        return shared;
    }

    Map<String, String> settings(Map<String, String> changes) {
        Map<String, String> settings = new HashMap<>();
        settings.put("HYPLAN_TOKEN", TOKEN);
        settings.put("HYPLAN_READER_TOKEN", READER_TOKEN);
        settings.put("HYPLAN_DB_URL", LocalDatabase.url(databasePort));
        settings.put("HYPLAN_DB_USER", LocalDatabase.USER);
        settings.put("HYPLAN_DB_PASSWORD", password);
        settings.put("HYPLAN_KAFKA_BOOTSTRAP_SERVERS", kafka.address());
        settings.put("HYPLAN_KAFKA_MAX_POLL_INTERVAL_MS", Long.toString(POLL_INTERVAL.toMillis()));
        settings.put("HYPLAN_LEASE_SECONDS", "10");
        settings.put("HYPLAN_UPLOAD_MAX_MB", "5");
        settings.put("HYPLAN_UPLOAD_MAX_UNPACKED_MB", "20");
        settings.put("HYPLAN_UPLOAD_MAX_FILES", "30");
        settings.putAll(changes);
        return settings;
    }

    /** The scenario of the docs' request, for an upload. */
    static Api.Upload smallScenario() throws IOException {
        JsonNode data = Kafka.request("any").path("data");
        return new Api.Upload()
                .file("scenario.json", data.path("scenario").toString())
                .file("stations.csv", data.path("files").path("stations.csv").asText());
    }

    /** The run has finished with a plan, and has ended only once. */
    JsonNode assertOneResult(String runId) throws IOException {
        JsonNode run = results.api.awaitEnd(runId, "finished");
        assertThat(run.at("/summary/status").asText()).isEqualTo("solved");
        assertThat(run.at("/summary/run_id").asText()).isEqualTo(runId);
        assertThat(kafka.events(runId, "ended")).hasSize(1);
        return run;
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(LocalDatabase.url(databasePort), LocalDatabase.USER, password);
    }

    void startBroker() throws IOException {
        broker = new Program(
                "broker",
                Map.of(),
                List.of(
                        "-cp",
                        System.getProperty("java.class.path"),
                        BrokerMain.class.getName(),
                        scratch.resolve("kafka").toString(),
                        Integer.toString(brokerPort)));
    }

    void killBroker() {
        broker.kill();
    }

    void startDatabase() throws IOException, InterruptedException {
        database = new LocalDatabase(scratch.resolve("postgres"), databasePort, password);
    }

    void stopDatabase() throws IOException {
        database.close();
    }

    private void stop() {
        try (scratch) {
            Stream.of(builder, optimizer, results).filter(Objects::nonNull).forEach(Service::kill);
            killBroker();
            stopDatabase();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
