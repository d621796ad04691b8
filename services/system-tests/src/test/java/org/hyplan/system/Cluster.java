package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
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
final class Cluster implements AutoCloseable {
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
    private final Thread stopping = new Thread(this::stop);
    private Program broker;
    private LocalDatabase database;

    /** One of its own, for a test that needs other settings, or must not disturb the others. */
    Cluster(Map<String, String> changes) throws Exception {
        kafka = new Kafka("127.0.0.1:" + brokerPort);
        startBroker();
        Files.createDirectory(scratch.resolve("postgres"));
        if (System.getenv("PG_BIN") != null) {
            // In place of the programs that 'serve' would unpack there.
            Files.createSymbolicLink(
                    scratch.resolve("postgres/programs-17"),
                    Path.of(System.getenv("PG_BIN")).getParent());
        }
        startDatabase();
        Runtime.getRuntime().addShutdownHook(stopping);
        builder = new Service("network-builder", settings(changes));
        optimizer = new Service("optimizer-service", settings(changes));
        results = new Service("results-service", settings(changes));
    }

    static synchronized Cluster shared() {
        try {
            shared = shared == null ? new Cluster(Map.of()) : shared;
        } catch (Exception e) {
            throw new AssertionError(e);
        }
        return shared.awaitReady();
    }

    Cluster awaitReady() {
        services().forEach(Service::awaitReady);
        return this;
    }

    List<Service> services() {
        return List.of(builder, optimizer, results);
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
        // The least that the broker allows: a killed replica holds its partitions for so long.
        settings.put("HYPLAN_KAFKA_SESSION_TIMEOUT_MS", "6000");
        settings.put("HYPLAN_LEASE_SECONDS", "10");
        settings.put("HYPLAN_CHECKPOINT_SECONDS", "1");
        settings.put("HYPLAN_PUBLIC_URL", "https://hyplan.example.org/");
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

    /** A search that finds plans at once, and does not end by itself. */
    static Api.Upload endlessScenario() throws IOException {
        return new Api.Upload().files(EXAMPLE, "[^/]*").field("gap", "0");
    }

    /** The run has finished with a plan, and has ended only once. */
    JsonNode assertOneResult(String runId) throws IOException {
        JsonNode run = results.api.awaitEnd(runId, "finished");
        assertThat(run.at("/summary/status").asText()).isEqualTo("solved");
        assertThat(run.at("/summary/run_id").asText()).isEqualTo(runId);
        assertThat(kafka.events(runId, "ended")).hasSize(1);
        return run;
    }

    /** For PostgreSQL's own programs. */
    Map<String, String> databaseVariables() {
        return Map.of(
                "PGHOST",
                "127.0.0.1",
                "PGPORT",
                Integer.toString(databasePort),
                "PGUSER",
                LocalDatabase.USER,
                "PGPASSWORD",
                password,
                "PGDATABASE",
                "postgres");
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

    /** As {@code kill -9} of all its processes. */
    void killDatabase() throws IOException {
        long pid = Long.parseLong(Files.readAllLines(scratch.resolve("postgres/data/postmaster.pid"))
                .get(0));
        ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
        // Or it could start another between the listing and its end.
        Program.signal(postmaster, "STOP");
        List<ProcessHandle> all =
                Stream.concat(postmaster.descendants(), Stream.of(postmaster)).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        Wait.until("the database's end", () -> all.stream().noneMatch(ProcessHandle::isAlive));
    }

    /** The first column of a statement's rows, as text. */
    List<String> sql(String statement) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection connection = connect();
                Statement query = connection.createStatement()) {
            if (query.execute(statement)) {
                ResultSet rows = query.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
        }
        return values;
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(stopping);
        stop();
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
