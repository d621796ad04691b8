package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarmStartIT {

    private final Cluster cluster = Cluster.shared();
    private final Api optimizer = cluster.optimizer.api;
    private final Api results = cluster.results.api;

    @Test
    void aKilledSolveResumesFromItsCheckpoint() throws Exception {
        optimizer.create("/runs", Cluster.endlessScenario().field("run_id", "resumed"));
        cluster.optimizer.awaitLog("[resumed] Attempt: A checkpoint has been saved");
        cluster.optimizer.awaitSolver().destroyForcibly();
        assertResumes(cluster, optimizer, "resumed");
    }

    @Test
    void aRunStartsFromAnEarlierOneWhichItWaitsFor() throws Exception {
        ObjectNode second = Kafka.request("warm");
        second.withObject("/data").put("start_from", "cold").putArray("set").add("carbon_price_per_t=0");
        // It overtakes the first, as a request in another partition may.
        cluster.kafka.send(second);
        results.awaitState("/runs/warm", "queued");
        cluster.kafka.send(Kafka.request("cold"));

        JsonNode cold = cluster.assertOneResult("cold").path("summary");
        JsonNode warm = cluster.assertOneResult("warm").path("summary");
        assertThat(cold.at("/settings/start_from").asBoolean()).isFalse();
        assertThat(warm.at("/settings/start_from").asBoolean()).isTrue();
        assertThat(warm.path("cost_per_year").asDouble())
                .isLessThan(cold.path("cost_per_year").asDouble());
        JsonNode end = cluster.kafka.events("warm", "ended").get(0).path("data");
        for (String key : List.of("status", "cost_per_year", "cost_per_kg", "currency", "gap")) {
            assertThat(end.required(key)).isEqualTo(warm.required(key));
        }
        assertThat(end.path("link").asText()).isEqualTo("https://hyplan.example.org/api/v1/runs/warm");
        assertThat(optimizer
                        .post("/runs", Cluster.smallScenario().field("start_from", "colt"))
                        .detail(422))
                .contains("start_from", "no run colt");
    }

    static void assertResumes(Cluster cluster, Api optimizer, String runId) throws IOException {
        Wait.until("a plan of the second attempt", () -> {
            JsonNode progress = cluster.results.api.get("/runs/" + runId).path("progress");
            return progress.path("attempt").asInt() == 2
                    && progress.path("cost_per_year").isNumber();
        });
        optimizer.send("POST", "/runs/" + runId + "/cancel");
        JsonNode summary = cluster.results.api.awaitEnd(runId, "cancelled").path("summary");
        assertThat(summary.at("/settings/start_from").asBoolean()).isTrue();
        assertThat(summary.path("verified").asBoolean()).isTrue();
        assertThat(cluster.kafka.events(runId, "requeued")).hasSize(1);
    }
}
