package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

class BadEventsIT {
    private final Cluster cluster = Cluster.shared();

    @Test
    void malformedEventsGoToTheDeadLettersAndBlockNothing() throws Exception {
        ObjectNode misspelt = Kafka.request("misspelt");
        misspelt.withObject("/data").put("gapp", 0.1).put("gap", 5);
        ObjectNode sameIdOtherRequest = Kafka.request("after-the-bad");
        sameIdOtherRequest.withObject("/data").put("gap", 0.2);
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        records.add(new ProducerRecord<>(Kafka.RUNS, "after-the-bad", "{}"));
        // One key, so all share a partition.
        for (Object value : List.of("not JSON", misspelt, Kafka.request("after-the-bad"), sameIdOtherRequest)) {
            records.add(new ProducerRecord<>(Kafka.REQUESTS, "after-the-bad", value.toString()));
        }
        cluster.kafka.send(records);

        assertThat(cluster.assertOneResult("after-the-bad")
                        .at("/summary/settings/gap")
                        .asDouble())
                .isEqualTo(0.001);
        cluster.kafka.awaitNoLag("hyplan-optimizer", Kafka.REQUESTS);
        Map<String, String> reasons = new HashMap<>();
        cluster.kafka
                .records("hyplan.dead-letters")
                .forEach(letter -> reasons.put(
                        letter.value(),
                        new String(letter.headers().lastHeader("hyplan-reason").value(), UTF_8)));
        JsonNode refused = cluster.results.api.awaitEnd("misspelt", "failed");
        assertThat(refused.path("owner").asText()).isEqualTo("/my-producer");
        assertThat(refused.path("problems").toString()).contains("gapp", "data/gap", "but is 5");
        assertThat(cluster.kafka.events("misspelt", "ended")).hasSize(1);
        assertThat(reasons.get("not JSON")).contains("not JSON");
        assertThat(reasons.get("{}")).contains("specversion");
        assertThat(reasons.get(misspelt.toString())).contains("gapp");
        assertThat(reasons.get(sameIdOtherRequest.toString())).contains("belongs to another request");
    }

    @Test
    void aSolveThatKeepsCrashingFailsWithItsReason() throws Exception {
        cluster.kafka.send(Kafka.request("crashes"));
        for (int attempt = 1; attempt <= 3; attempt++) {
            ProcessHandle solver = cluster.optimizer.awaitSolver();
            solver.destroyForcibly();
            Wait.until("the solver's end", () -> !solver.isAlive());
        }

        JsonNode run = cluster.results.api.awaitEnd("crashes", "failed");
        assertThat(run.path("reason").asText()).contains("after 3 attempts", "signal 9");
        assertThat(cluster.kafka.events("crashes", "started")).hasSize(3);
        assertThat(cluster.results.api.send("GET", "/runs/crashes/plan.zip").detail(409))
                .contains("failed");
    }
}
