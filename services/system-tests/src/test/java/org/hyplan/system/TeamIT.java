package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.service.Folders;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Services with owners, an operator's limits, and little memory. */
@OwnServers
@Tag("long")
class TeamIT {

    private static final int CAP_SECONDS = 4;

    private static Issuer issuer;
    private static Cluster cluster;

    @BeforeAll
    static void start() throws Exception {
        issuer = new Issuer().start();
        cluster = new Cluster(Map.of(
                        "HYPLAN_OIDC_URL", issuer.address(),
                        "HYPLAN_SOLVE_MAX_SECONDS", Integer.toString(CAP_SECONDS),
                        "HYPLAN_QUOTA_UNFINISHED_RUNS", "3",
                        "HYPLAN_QUOTA_NETWORKS", "1",
                        "HYPLAN_RETENTION_DAYS", "30",
                        "_JAVA_OPTIONS", "-Xmx160m"))
                .awaitReady();
    }

    @AfterAll
    static void stop() {
        cluster.close();
        issuer.close();
    }

    @Test
    void ownersTakeTurnsWithinTheirQuotas() throws Exception {
        Api sweeper = as("sweeper", cluster.optimizer);
        sweeper.create("/runs", small("sweep-1"));
        ProcessHandle solver = cluster.optimizer.freezeSolver();
        try {
            sweeper.create("/runs", small("sweep-2"));
            sweeper.create("/runs", small("sweep-3"));
            assertThat(sweeper.post("/runs", small("sweep-4")).detail(429)).contains("sweeper has 3 unfinished runs");
            assertThat(sweeper.post("/runs", small("sweep-3")).status())
                    .as("a repeat")
                    .isEqualTo(202);
            ObjectNode event = Kafka.request("sweep-5");
            event.withObject("/data").put("owner", "sweeper");
            cluster.kafka.send(event);
            assertThat(cluster.results
                            .api
                            .awaitEnd("sweep-5", "failed")
                            .path("reason")
                            .asText())
                    .contains("quota");
            as("latecomer", cluster.optimizer).create("/runs", small("short"));
            Wait.until("a solver's memory", () -> metric("hyplan_solver_memory_bytes") > 0);
            assertThat(metric("hyplan_jobs_unfinished")).isEqualTo(4);
        } finally {
            Program.signal(solver, "CONT");
        }
        List<Instant> starts = Stream.of("sweep-1", "short", "sweep-2", "sweep-3")
                .map(id -> Instant.parse(cluster.results
                        .api
                        .awaitEnd(id, "finished")
                        .path("started_at")
                        .asText()))
                .toList();
        assertThat(starts).isSorted();
        assertThat(metric("hyplan_queue_wait_seconds_count")).isGreaterThanOrEqualTo(4);
        assertThat(metric("hyplan_solve_seconds_sum")).isPositive();
    }

    @Test
    void anAnalysisIsOneRunOfItsOwnerWhoseSolvesTakeTurns() throws Exception {
        Api analyst = as("analyst", cluster.optimizer);
        Api results = cluster.results.api;
        results.awaitEnd(as("author", cluster.optimizer).create("/runs", small("basis")), "finished");
        analyst.create("/runs/basis/analyses", stress("tested"));
        cluster.optimizer.awaitLog("[tested/");
        ProcessHandle solver = cluster.optimizer.freezeSolver();
        try {
            assertThat(analyst.post("/runs/tested/analyses", stress("x")).detail(409))
                    .contains("has not ended");
            analyst.create("/runs/basis/analyses", stress("tested-2"));
            analyst.create("/runs/basis/analyses", stress("tested-3"));
            assertThat(analyst.post("/runs/basis/analyses", stress("tested-4")).status())
                    .isEqualTo(429);
            assertThat(as("author", cluster.optimizer)
                            .send("POST", "/runs/tested/cancel")
                            .status())
                    .isEqualTo(403);
            analyst.send("POST", "/runs/tested-2/cancel");
            analyst.send("POST", "/runs/tested-3/cancel");
            as("author", cluster.optimizer).create("/runs", small("between"));
        } finally {
            Program.signal(solver, "CONT");
        }
        assertThat(results.awaitEnd("tested", "finished").path("owner").asText())
                .isEqualTo("analyst");
        assertThat(cluster.optimizer.log())
                .containsSubsequence(
                        "Analyses: The solve has ended",
                        "[between] Solving: The run has ended",
                        "Analyses: The solve has ended");
        String solve =
                results.get("/runs/tested/files/stress.json").at("/held/folder").asText();
        assertThat(results.get("/runs/tested/files/" + solve + "/summary.json")
                        .at("/settings/time_limit_seconds")
                        .asInt())
                .isEqualTo(CAP_SECONDS);
    }

    @Test
    void onlyTheOwnerOrAnAdministratorCancelsOrDeletes() throws Exception {
        Api results = cluster.results.api;
        Api.Upload upload = small("owned")
                .field("set", "name=100% Green_H2")
                .field("tag", "study 'A'")
                .field("tag", "b");
        assertThat(as("first", cluster.optimizer)
                        .post("/runs", small("x").field("owner", "second"))
                        .detail(403))
                .contains("administrator");
        as("first", cluster.optimizer).create("/runs", upload);
        assertThat(as("second", cluster.optimizer)
                        .send("POST", "/runs/owned/cancel")
                        .detail(403))
                .contains("owner, first,");
        assertThat(as("first", cluster.optimizer)
                        .send("POST", "/runs/owned/cancel")
                        .status())
                .isEqualTo(202);
        results.awaitState("/runs/owned", "cancelled|finished");

        for (String query : List.of("owner=first", "name=0%25+green_", "tag=study+%27A%27", "tag=b&owner=first")) {
            assertThat(results.items("/runs?" + query))
                    .as(query)
                    .extracting(run -> run.path("id").asText())
                    .containsExactly("owned");
        }
        for (String query : List.of("owner=firs", "name=1%25H2", "tag=study", "tag=b&owner=second")) {
            assertThat(results.items("/runs?" + query)).as(query).isEmpty();
        }
        assertThat(as("second", cluster.results).send("DELETE", "/runs/owned").status())
                .isEqualTo(403);
        assertThat(results.as(issuer.token("chief", "admin"))
                        .send("DELETE", "/runs/owned")
                        .status())
                .isEqualTo(204);
        assertThat(cluster.optimizer.log())
                .contains("[owned] Optimizer: \"first\" cancelled the run")
                .doesNotContain("second");
        assertThat(cluster.results.log()).contains("[owned] Results: \"chief\" deleted the run");

        Wait.until(
                "the deletion to reach the optimizer",
                () -> cluster.sql("select fingerprint from optimizer.job where id = 'owned'")
                        .contains("deleted"));
        assertThat(as("first", cluster.optimizer).post("/runs", upload).detail(409))
                .contains("deleted run");
        assertThat(cluster.sql("select owner from optimizer.piece where owner like '%owned'"))
                .isEmpty();
    }

    @Test
    void networksHaveOwnersAndAQuota() throws Exception {
        Api.Upload roads = new Api.Upload().files(Cluster.EXAMPLE, "roads\\..*");
        Api mapper = as("mapper", cluster.builder);
        String id = mapper.create("/networks", roads);
        assertThat(mapper.post("/networks", roads).detail(429)).contains("quota");
        assertThat(mapper.items("/networks?owner=mapper"))
                .singleElement()
                .matches(network -> network.path("owner").asText().equals("mapper"));
        assertThat(mapper.items("/networks?owner=other")).isEmpty();
        assertThat(as("other", cluster.builder)
                        .send("DELETE", "/networks/" + id)
                        .status())
                .isEqualTo(403);
        mapper.awaitNetwork(id);
        assertThat(cluster.builder.api.send("DELETE", "/networks/" + id).status())
                .as("the fixed token")
                .isEqualTo(204);
        assertThat(cluster.builder.log()).contains("\"shared-token\" deleted the network");
    }

    @Test
    void aRunEndsAtTheCapAndExpires(@TempDir Path folder) throws Exception {
        Api results = cluster.results.api;
        String id =
                cluster.optimizer.api.create("/runs", Cluster.endlessScenario().field("time_limit_seconds", "9999"));
        JsonNode summary = results.awaitEnd(id, "finished").path("summary");
        assertThat(summary.path("status").asText()).isEqualTo("time_limit");
        assertThat(summary.at("/settings/time_limit_seconds").asInt()).isEqualTo(CAP_SECONDS);
        cluster.kafka.send(Kafka.request("recent").put("specversion", "0.3"));
        results.awaitEnd("recent", "failed");

        cluster.sql("update results.run set ended_at = now() - interval '31 days' where id = '" + id + "'");
        cluster.sql("update results.run set ended_at = now() - interval '29 days' where id = 'recent'");
        // It looks for expired runs at its start, and then every hour.
        Path leftBehind = cluster.results.temporaryFolder();
        cluster.results.kill();
        assertThat(leftBehind).exists();
        cluster.results.launch();
        cluster.results.awaitReady().awaitLog("[" + id + "] Results: The retention period deleted the run");
        assertThat(results.send("GET", "/runs/" + id).status()).isEqualTo(404);
        assertThat(results.send("GET", "/runs/recent").status()).isEqualTo(200);
        assertThat(cluster.sql("select owner from results.piece")).doesNotContain(id);
        cluster.kafka.sendResult(
                "later", Folders.zip(new Release("0.1.0").plan("delivery"), folder.resolve("later.zip")));
        results.awaitEnd("later", "finished");
        assertThat(leftBehind).as("the files of the killed service").doesNotExist();
    }

    @Test
    void aPoisonousResultFailsItsOwnRunAlone(@TempDir Path folder) throws Exception {
        Map<String, byte[]> files = Api.read(new Release("0.1.0").plan("delivery"), ".*");
        Path healthy = Files.write(folder.resolve("healthy.zip"), Api.zip(files));
        files.put(
                "plan.geojson",
                ("{\"version\": 1, \"features\": [{\"geometry\": [" + "{},".repeat(5_000_000) + "{}]}]}")
                        .getBytes(UTF_8));
        cluster.kafka.sendResult("huge", Files.write(folder.resolve("huge.zip"), Api.zip(files)));
        files.remove("plan.json");
        cluster.kafka.sendResult("broken", Files.write(folder.resolve("broken.zip"), Api.zip(files)));
        cluster.kafka.sendResult("healthy", healthy);

        Api results = cluster.results.api;
        assertThat(results.awaitEnd("huge", "failed").path("reason").asText()).contains("more memory");
        assertThat(results.awaitEnd("broken", "failed").path("reason").asText())
                .contains("after 3 attempts", "plan.json");
        assertThat(cluster.sql("select failures from results.job where id = 'broken'"))
                .containsExactly("3");
        results.awaitEnd("healthy", "finished");
    }

    @Test
    void aReadingStopsWhenItsClientLeaves() throws Exception {
        Api optimizer = cluster.optimizer.api;
        Api.Upload faulty = new Api.Upload().file("scenario.yaml", "version: 1");
        assertThat(optimizer.post("/runs", faulty).status()).isEqualTo(422);
        ProcessHandle reader = cluster.optimizer.awaitReader();
        Program.signal(reader, "STOP");
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), optimizer.port())) {
            small("left").sendOver(client, "/runs", optimizer.token());
            Wait.until("the upload to be taken in", () -> {
                try (Stream<Path> all = Files.walk(cluster.optimizer.temporaryFolder())) {
                    return all.anyMatch(file -> file.endsWith("scenario/stations.csv"));
                }
            });
        }
        cluster.optimizer.awaitLog("[left] Readers: A reading was stopped");
        assertThat(reader.isAlive()).isFalse();
        assertThat(optimizer.post("/runs", faulty).status()).isEqualTo(422);
        assertThat(cluster.sql("select id from optimizer.job")).doesNotContain("left");
    }

    private static Api as(String user, Service service) throws Exception {
        return service.api.as(issuer.token(user, "planner"));
    }

    private static Api.Upload small(String runId) throws IOException {
        return Cluster.smallScenario().field("run_id", runId);
    }

    private static Api.Upload stress(String runId) {
        return new Api.Upload().field("kind", "stress").field("run_id", runId).field("set", "demand_scale=0.5");
    }

    private static double metric(String name) throws IOException {
        return cluster.optimizer
                .api
                .send("GET", "/q/metrics")
                .text()
                .lines()
                .filter(line -> line.matches(name + "[ {].*"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .findFirst()
                .orElseThrow();
    }
}
