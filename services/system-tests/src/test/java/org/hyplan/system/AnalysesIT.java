package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hyplan.api.Analysis;
import org.hyplan.api.AnalysisRequest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Analyses of a run's plan, whose solves go through the queue. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("long")
class AnalysesIT {

    private static final String ANALYSES = "/runs/analysed/analyses";

    private final Cluster cluster = Cluster.shared();
    private final Api optimizer = cluster.optimizer.api;
    private final Api results = cluster.results.api;

    @BeforeAll
    void solve() throws IOException {
        cluster.assertOneResult(optimizer.create(
                "/runs", Cluster.smallScenario().field("run_id", "analysed").field("delivery_gap", "0.002")));
    }

    @Test
    void aRunStopsOnItsDeliveryGap() throws IOException {
        JsonNode summary = results.get("/runs/analysed").path("summary");
        assertThat(summary.requiredAt("/settings/delivery_gap").asDouble()).isEqualTo(0.002);
        assertThat(summary.required("delivery_gap").asDouble()).isBetween(0.0, 0.002);
        assertThat(optimizer
                        .post("/runs", Cluster.smallScenario().field("delivery_gap", "5"))
                        .detail(422))
                .startsWith("delivery_gap");
    }

    @Test
    void replicasShareTheSolvesAndOneMayDie(@TempDir Path folder) throws Exception {
        try (Service second = new Service("optimizer-service", cluster.settings(Map.of())).awaitReady()) {
            // A stress test is one round of two solves, and an idle replica looks for work twice a second.
            optimizer.create(ANALYSES, stress("shared").field("set", "demand_scale=0.5"));
            Wait.until("a solve on the second replica", () -> second.log().contains("[shared/"));
            ProcessHandle solver = second.freezeSolver();
            Wait.until(
                    "the other solve",
                    () -> cluster.sql("select state from optimizer.job where parent = 'shared'")
                            .contains("ended"));
            assertThat(cluster.optimizer.log()).contains("[shared/");
            Wait.until(
                    "progress",
                    () -> results.get("/runs/shared")
                                    .at("/progress/analysis/solves_ended")
                                    .asInt()
                            == 1);
            assertThat(results.get("/runs/shared").path("state").asText()).isEqualTo("running");
            second.kill();
            solver.destroyForcibly();
            cluster.sql("update optimizer.job set lease_until = now() where parent = 'shared'");
        }
        JsonNode run = results.awaitEnd("shared", "finished");

        JsonNode served = results.get("/runs/shared/files/stress.json");
        assertThat(served.path("demand_t_per_year").asDouble()).isCloseTo((700 + 400) / 2.0, within(1e-6));
        AnalysisRequest request = AnalysisRequest.stress(List.of("demand_scale=0.5"));
        try (Analysis local = Analysis.open(results.download("analysed", folder), request, folder.resolve("local"))) {
            JsonNode expected = local.run(1, words -> {});
            for (String cost : List.of("/held/cost_per_year", "/replanned/cost_per_year")) {
                assertThat(served.requiredAt(cost).asDouble())
                        .isCloseTo(expected.requiredAt(cost).asDouble(), within(1.0));
            }
        }
        assertThat(run.path("name").asText()).isEqualTo("Two stations: stress test");
        assertThat(run.at("/progress/analysis/solves_ended").asInt()).isEqualTo(2);
        assertThat(cluster.kafka.events("shared", "ended")).hasSize(1);
        assertThat(ids("/runs?analysis_of=analysed&kind=stress")).contains("shared");
        assertThat(ids("/runs")).contains("analysed").doesNotContain("shared");
        assertThat(results.send("GET", "/runs/shared/routes").detail(409)).contains("stress.json");
        assertThat(optimizer
                        .post("/runs/shared/analyses", stress("again").field("set", "demand_scale=2"))
                        .detail(409))
                .contains("no plan");
        assertNothingIsLeftOf("shared");
        assertThat(results.send("DELETE", "/runs/shared").status()).isEqualTo(204);
    }

    @Test
    void aCancelledAnalysisKeepsWhatItFoundAndOutlivesItsRun() throws Exception {
        cluster.assertOneResult(
                optimizer.create("/runs", Cluster.smallScenario().field("run_id", "short-lived")));
        Api.Upload request = Cluster.smallScenario()
                .field("kind", "stress")
                .field("run_id", "halted")
                .field("scenario", "scenario.json")
                .field("set", "carbon_price_per_t=0");
        optimizer.create("/runs/short-lived/analyses", request);
        Wait.until(
                "the second solve",
                () -> cluster.sql("select state from optimizer.job where parent = 'halted' order by 1")
                        .equals(List.of("ended", "running")));
        ProcessHandle solver = cluster.optimizer.freezeSolver();
        assertThat(optimizer.post("/runs/short-lived/analyses", request).status())
                .as("a repeat")
                .isEqualTo(202);
        assertThat(results.send("DELETE", "/runs/short-lived").status()).isEqualTo(204);
        assertThat(optimizer.send("POST", "/runs/halted/cancel").status()).isEqualTo(202);
        solver.destroyForcibly();

        results.awaitEnd("halted", "cancelled");
        assertThat(results.get("/runs/halted/files/stress.json").path("solves").findValuesAsText("status"))
                .hasSize(2)
                .containsOnlyOnce("solved");
        assertNothingIsLeftOf("halted");
        assertThat(optimizer.post("/runs/short-lived/analyses", request).status())
                .isEqualTo(404);
    }

    @Test
    void refusalsComeAtOnceWithTheirReasons() throws Exception {
        assertThat(refusal(new Api.Upload().field("kind", "explian")))
                .contains("kind", "explain, alternatives or stress");
        assertThat(refusal(new Api.Upload().field("kind", "explain").field("slack", "0.1")))
                .contains("slack", "unknown");
        assertThat(refusal(new Api.Upload().field("kind", "explain").field("station", "nort")))
                .startsWith("station")
                .contains("north");
        assertThat(refusal(new Api.Upload().field("kind", "alternatives").field("slack", "2")))
                .startsWith("slack");
        assertThat(refusal(stress("refused"))).startsWith("set").contains("needs a change");
        assertThat(refusal(stress("refused").field("set", "carbon_price=1"))).contains("carbon_price_per_t");
        String outside = Cluster.EXAMPLE.resolve("stations.csv").toString();
        assertThat(refusal(stress("refused").field("set", "stations=" + outside)))
                .contains("outside the upload");
        assertThat(refusal(Cluster.smallScenario()
                        .field("kind", "stress")
                        .field("scenario", "scenario.json")
                        .field("set", "stations=" + outside)))
                .contains("outside the upload");
        assertThat(optimizer
                        .as(Cluster.READER_TOKEN)
                        .post(ANALYSES, stress("refused"))
                        .status())
                .isEqualTo(403);
        assertThat(cluster.sql("select id from optimizer.job")).doesNotContain("refused");
    }

    private void assertNothingIsLeftOf(String id) throws Exception {
        assertThat(cluster.sql(
                        "select owner from optimizer.piece union select id from optimizer.job where parent is not null"
                                + " union select run_id from optimizer.checkpoint"))
                .noneMatch(name -> name.contains(id));
    }

    private String refusal(Api.Upload request) throws IOException {
        return optimizer.post(ANALYSES, request).detail(422);
    }

    private List<String> ids(String path) throws IOException {
        return results.items(path).stream().map(run -> run.path("id").asText()).toList();
    }

    private static Api.Upload stress(String runId) {
        return new Api.Upload().field("kind", "stress").field("run_id", runId);
    }
}
