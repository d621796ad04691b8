package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hyplan.events.EventType;
import org.hyplan.events.Topic;
import org.hyplan.service.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses this release as a user would, and keeps what it leaves. Only compatibility/record runs it. */
class ReleaseRecorder {
    private static final String GAP = "0.0001";
    private static final List<String> QUERIES = List.of(
            "",
            "/files",
            "/routes",
            "/routes?format=geojson",
            "/routes?step=1",
            "/stations",
            "/capacities",
            "/store-levels",
            "/costs?by=stage",
            "/costs?by=mode",
            "/costs?by=station",
            "/costs?by=item");
    private static final List<String> DELIVERY_QUERIES = List.of(
            "/routes?station=valley",
            "/routes?plant=refinery",
            "/routes?mode=pipeline",
            "/routes?bbox=10.5,45.3,10.7,45.6",
            "/stations/steelworks",
            "/capacities?site=refinery",
            "/comparison/rollout");

    @Test
    void record(@TempDir Path folder) throws Exception {
        Release release = new Release(
                Program.hyplan(Map.of(), "--version").output().strip().replaceFirst(".* ", ""));
        assertThat(release.file("scenarios"))
                .as("copy the last release's scenarios here")
                .isDirectory();
        Map<String, String> env = System.getenv();
        String url = "jdbc:postgresql://" + env.get("PGHOST") + ":" + env.get("PGPORT") + "/" + env.get("PGDATABASE");
        try (Served served = new Served(folder, url, env.get("PGUSER"), env.get("PGPASSWORD"))) {
            String network = use(release, served);
            keepPlans(release, served.api, folder);
            keepAnswers(release, served.api, network);
            keepEvents(release, served.kafka, network);
            release.write(
                    Release.OPEN_API,
                    ((ObjectNode) served.api.get("/q/openapi?format=json"))
                            .without("servers")
                            .toPrettyString());
            // Stopping the server puts this run back in the queue.
            served.api.create("/runs", upload(release, "rollout", Release.UNFINISHED));
            Program.signal(Service.awaitSolver(served.program), "STOP");
        }
        keepDump(release);
        JavaApi.record(release.apiJar());
        release.write(Release.COMMANDS, String.join("\n", Commands.facts()));
    }

    /** Makes every type of event. Answers the id of the network that stays. */
    private static String use(Release release, Served served) throws Exception {
        Api api = served.api;
        Path delivery = release.scenario("delivery");
        String network = api.create("/networks", new Api.Upload().files(delivery, "lines.geojson"));
        String deleted = api.create("/networks", new Api.Upload().files(delivery, "lines.geojson"));
        api.awaitNetwork(network);
        api.awaitNetwork(deleted);
        assertThat(api.send("DELETE", "/networks/" + deleted).status()).isEqualTo(204);

        ObjectNode request = Kafka.request("delivery");
        request.putObject("data")
                .put("scenario", Files.readString(delivery.resolve("scenario.yaml")))
                .put("roads", network)
                .put("corridors", network)
                .put("gap", Double.parseDouble(GAP))
                .putObject("files")
                .put("stations.csv", Files.readString(delivery.resolve("stations.csv")));
        served.kafka.send(request);
        api.awaitEnd("delivery", "finished");
        for (String name : List.of("system", "rollout")) {
            api.awaitEnd(api.create("/runs", upload(release, name, name)), "finished");
        }
        ObjectNode faulty = Kafka.request("faulty");
        faulty.withObject("/data")
                .put("formulation", "fast")
                .put("time_limit_seconds", 60)
                .putArray("set")
                .add("discount_rate=8");
        served.kafka.send(faulty);
        api.awaitEnd("faulty", "failed");
        return network;
    }

    private static Api.Upload upload(Release release, String name, String runId) throws IOException {
        return new Api.Upload()
                .files(release.scenario(name), ".*")
                .field("run_id", runId)
                .field("gap", GAP);
    }

    private static void keepPlans(Release release, Api api, Path folder) throws IOException {
        Scratch.delete(release.file("plans"));
        for (String name : Release.CASES) {
            // The report is mostly its libraries, and no release reads it.
            for (var file :
                    Api.read(api.download(name, folder), "(?!report\\.html).*").entrySet()) {
                Files.write(Files.createDirectories(release.plan(name)).resolve(file.getKey()), file.getValue());
            }
        }
    }

    private static void keepAnswers(Release release, Api api, String network) throws IOException {
        List<String> paths = new ArrayList<>(List.of("/access", "/runs/faulty", "/networks"));
        List.of("", "/geojson", "/geojson?reduction=tree").forEach(query -> paths.add("/networks/" + network + query));
        Release.CASES.forEach(name -> QUERIES.forEach(query -> paths.add("/runs/" + name + query)));
        DELIVERY_QUERIES.forEach(query -> paths.add("/runs/delivery" + query));
        ObjectNode answers = Api.JSON.createObjectNode();
        for (String path : paths) {
            answers.set(path, api.get(path));
        }
        release.write(Release.ANSWERS, answers.toString());
    }

    private static void keepEvents(Release release, Kafka kafka, String network) throws IOException {
        List<String> events = new ArrayList<>();
        for (Topic topic : List.of(Topic.NETWORKS, Topic.RUN_REQUESTS, Topic.RUNS)) {
            kafka.records(topic.kafkaName()).forEach(record -> events.add(record.value()));
        }
        String all = String.join("\n", events);
        assertThat(EventType.values()).allMatch(type -> all.contains(type.typeName()));
        release.write(Release.EVENTS, all);
        for (String text : events) {
            JsonNode event = Api.JSON.readTree(text);
            if (event.path("subject").asText().equals(network)
                    && event.at("/data/base64").isTextual()) {
                assertThat(event.at("/data/index").asInt())
                        .as("one piece holds the network")
                        .isZero();
                Files.write(
                        release.file(Release.NETWORK), event.at("/data/base64").binaryValue());
            }
        }
    }

    private static void keepDump(Release release) throws IOException, InterruptedException {
        Process dump = new ProcessBuilder("pg_dump", "--inserts", "--no-owner", "--no-privileges")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String sql = new String(dump.getInputStream().readAllBytes(), UTF_8);
        assertThat(dump.waitFor()).isZero();
        // Without psql's own commands, any client can load it.
        release.write(Release.DUMP, sql.replaceAll("(?m)^\\\\(un)?restrict .*$", ""));
    }
}
