package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.hyplan.events.EventType;
import org.hyplan.events.Topic;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.serve.LocalDatabase;
import org.hyplan.serve.Ports;
import org.hyplan.service.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The packaged services take over the database, the events and the clients of every release. */
@ParameterizedClass
@MethodSource("org.hyplan.system.Release#all")
@OwnServers
class UpgradeIT {
    private static Scratch scratch;
    private static LocalDatabase database;
    private static Served served;

    @Parameter
    Release release;

    @BeforeParameterizedClassInvocation
    static void serveTheDump(Release release) throws Exception {
        scratch = new Scratch();
        int port = Ports.free();
        String password = UUID.randomUUID().toString();
        database = new LocalDatabase(Files.createDirectory(scratch.resolve("postgres")), port, password);
        try (Connection connection =
                        DriverManager.getConnection(LocalDatabase.url(port), LocalDatabase.USER, password);
                Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(release.read(Release.DUMP));
        }
        served = new Served(scratch.folder(), LocalDatabase.url(port), LocalDatabase.USER, password);
    }

    @AfterParameterizedClassInvocation
    @SuppressWarnings("try") // Closes whichever have started.
    static void stop() throws IOException {
        try (Scratch unusedFolder = scratch;
                LocalDatabase unusedDatabase = database;
                Served unusedServer = served) {
            served = null;
            database = null;
        }
    }

    @Test
    void storedRunsAndNetworksAreServedAsBefore(@TempDir Path folder) throws IOException {
        for (Map.Entry<String, JsonNode> old : release.json(Release.ANSWERS).properties()) {
            assertAnswers(old.getKey(), old.getValue());
        }
        for (String name : Release.CASES) {
            assertThat(PlanFolder.read(served.api.download(name, folder)).faults())
                    .isEmpty();
        }
    }

    @Test
    void storedRunsGainTheirYearsAndFlows() throws IOException {
        for (String name : List.of("rollout", "system")) {
            Wait.until(
                    name + " to be indexed again",
                    () -> served.api.send("GET", "/runs/" + name + "/links").status() != 503);
        }
        QueriesIT.assertEveryYear(served.api, "rollout", served.api.download("rollout", scratch.folder()));
        QueriesIT.assertEveryFlow(served.api, "system", served.api.download("system", scratch.folder()));
    }

    @Test
    void aQueuedRunIsFinished() throws IOException {
        assertCostsAs("rollout", served.api.awaitEnd(Release.UNFINISHED, "finished"));
    }

    @Test
    void oldEventsAreAcceptedAndNewOnesHaveTheirKeys() throws Exception {
        List<JsonNode> events = new ArrayList<>();
        for (String line : release.read(Release.EVENTS).lines().toList()) {
            events.add(Api.JSON.readTree(line));
        }
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        for (JsonNode event : events) {
            // Once as a replay of what the database knows, and once as news.
            records.add(record(event, ""));
            if (topic(event) != Topic.RUN_REQUESTS) {
                records.add(record(event, "copy-"));
            } else if (event.at("/data/roads").isTextual()) {
                ObjectNode request = event.deepCopy();
                // Its corridors are then the network of the dump, and its roads that of the events.
                request.withObject("/data")
                        .put("roads", "copy-" + event.at("/data/roads").asText());
                records.add(record(request, "anew-"));
            }
        }
        served.kafka.send(records);
        served.kafka.awaitNoLag("hyplan-optimizer", Kafka.REQUESTS);
        served.kafka.awaitNoLag("hyplan-optimizer-networks", Topic.NETWORKS.kafkaName());
        served.kafka.awaitNoLag("hyplan-results", Kafka.RUNS);
        assertThat(served.kafka.records("hyplan.dead-letters")).isEmpty();

        assertCostsAs("delivery", served.api.awaitEnd("anew-delivery", "finished"));
        for (Map.Entry<String, JsonNode> old : release.json(Release.ANSWERS).properties()) {
            if (old.getKey().matches("/runs/\\w+/(?!comparison).*")) {
                assertAnswers(old.getKey().replace("/runs/", "/runs/copy-"), old.getValue());
            }
        }
        Set<String> oldKeys = new TreeSet<>();
        Set<String> newKeys = new TreeSet<>();
        for (var record : served.kafka.records(Kafka.RUNS)) {
            JsonNode event = Api.JSON.readTree(record.value());
            if (record.key().matches("(anew-)?delivery")) {
                (record.key().equals("delivery") ? oldKeys : newKeys)
                        .addAll(JsonFacts.keys(Api.JSON
                                .createObjectNode()
                                .set(event.path("type").asText(), event)));
            }
        }
        Release.assertNoneLost("the events of a run", oldKeys, newKeys);
    }

    @Test
    void everyRouteParameterAndFieldIsStillDescribed() throws IOException {
        Release.assertNoneLost(
                Release.OPEN_API,
                JsonFacts.routes(release.json(Release.OPEN_API)),
                JsonFacts.routes(served.api.get("/q/openapi?format=json")));
    }

    /** The document names a form's fields only in words, and the service lists its own when it refuses one. */
    @Test
    void everyFormFieldIsStillTaken() throws IOException {
        for (String route : List.of("/networks", "/runs")) {
            String described = release.json(Release.OPEN_API)
                    .path("paths")
                    .path("/api/v1" + route)
                    .at("/post/description")
                    .asText();
            String refusal = served.api
                    .post(route, new Api.Upload().field("no-such-field", "1"))
                    .detail(422);
            Release.assertNoneLost(
                    route,
                    words(described.replaceAll("Fields:|\\(repeated\\)", "")),
                    words(refusal.split("The fields are", -1)[1]));
        }
    }

    private static Set<String> words(String text) {
        return new TreeSet<>(Pattern.compile("\\w+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList());
    }

    private static void assertAnswers(String path, JsonNode old) throws IOException {
        Release.assertNoneLost(path, JsonFacts.values(old), JsonFacts.values(served.api.get(path)));
    }

    private void assertCostsAs(String name, JsonNode run) throws IOException {
        JsonNode old = release.json("plans/" + name + "/summary.json");
        assertThat(run.at("/summary/cost_per_year").asDouble())
                .isCloseTo(
                        old.path("cost_per_year").asDouble(),
                        withinPercentage(101 * old.at("/settings/gap").asDouble()));
    }

    private static ProducerRecord<String, String> record(JsonNode event, String prefix) {
        String subject = prefix + event.path("subject").asText();
        return new ProducerRecord<>(
                topic(event).kafkaName(),
                subject,
                event.<ObjectNode>deepCopy().put("subject", subject).toString());
    }

    private static Topic topic(JsonNode event) {
        String name = event.path("type").asText();
        return Arrays.stream(EventType.values())
                .filter(type -> type.typeName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The type " + name + " is gone."))
                .topic();
    }
}
