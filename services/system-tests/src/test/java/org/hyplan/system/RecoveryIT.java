package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An accepted request is never lost, and ends with exactly one result. */
@Tag("slow")
class RecoveryIT {
    private final Cluster cluster = Cluster.shared();
    private final Api optimizer = cluster.optimizer.api;
    private final Api results = cluster.results.api;

    @Test
    void everyServiceIsKilledInMidWork() throws Exception {
        List<Service> all = List.of(cluster.builder, cluster.optimizer, cluster.results);
        String halfStored;
        String run;
        String network;
        ProcessHandle solver;
        try (TableLock storing = new TableLock(cluster, "results.route");
                TableLock announcing = new TableLock(cluster, "network_builder.outbox")) {
            network = cluster.builder.api.create("/networks", new Api.Upload().files(Cluster.EXAMPLE, "roads\\..*"));
            halfStored = optimizer.create("/runs", Cluster.smallScenario());
            announcing.awaitWriter();
            storing.awaitWriter();
            assertThat(results.send("GET", "/runs/" + halfStored + "/stations").status())
                    .isEqualTo(409);
            run = optimizer.create("/runs", Cluster.smallScenario());
            solver = cluster.optimizer.freezeSolver();
            all.forEach(Service::kill);
        }
        Program.signal(solver, "CONT");
        for (Service service : all) {
            service.launch();
        }
        all.forEach(Service::awaitReady);

        assertThat(cluster.assertOneResult(run).path("attempt").asInt()).isEqualTo(2);
        assertThat(cluster.assertOneResult(halfStored).path("attempt").asInt()).isEqualTo(1);
        assertThat(results.items("/runs/" + halfStored + "/routes"))
                .isNotEmpty()
                .isEqualTo(results.items("/runs/" + run + "/routes"));
        cluster.builder.api.awaitNetwork(network);
        assertThat(solver.info().command()).as("the orphaned solver").isEmpty();
    }

    @Test
    void theBrokerIsKilled() throws Exception {
        String before = optimizer.create("/runs", Cluster.smallScenario());
        ProcessHandle solver = cluster.optimizer.freezeSolver();
        cluster.killBroker();
        Program.signal(solver, "CONT");
        String meanwhile = optimizer.create("/runs", Cluster.smallScenario());
        Wait.until("the solver's end", () -> !solver.isAlive());
        cluster.startBroker();

        assertThat(cluster.assertOneResult(before).path("attempt").asInt()).isEqualTo(1);
        cluster.assertOneResult(meanwhile);
    }

    @Test
    void theDatabaseIsRestarted() throws Exception {
        String before = optimizer.create("/runs", Cluster.smallScenario());
        ProcessHandle solver = cluster.optimizer.freezeSolver();
        cluster.stopDatabase();
        try {
            Program.signal(solver, "CONT");
            cluster.kafka.send(Kafka.request("without-database"));
            assertThat(results.send("GET", "/runs").detail(503)).contains("database");
            Wait.until("the solver's end", () -> !solver.isAlive());
        } finally {
            cluster.startDatabase();
        }

        assertThat(cluster.assertOneResult(before).path("attempt").asInt()).isEqualTo(1);
        cluster.assertOneResult("without-database");
    }

    @Test
    void aSolveOutlastsThePollIntervalAndEveryEventIsReplayed() throws Exception {
        cluster.kafka.send(Kafka.request("long"));
        ProcessHandle solver = cluster.optimizer.freezeSolver();
        cluster.kafka.send(Kafka.request("long"));
        Wait.pause(Cluster.POLL_INTERVAL.plusSeconds(2));
        assertThat(cluster.kafka.lag("hyplan-optimizer", Kafka.REQUESTS))
                .as("what an autoscaler sees")
                .isGreaterThanOrEqualTo(2);
        assertThat(results.send("DELETE", "/runs/long").detail(409)).contains("has not ended");
        Program.signal(solver, "CONT");
        JsonNode run = cluster.assertOneResult("long");
        assertThat(run.path("attempt").asInt()).isEqualTo(1);
        List<JsonNode> routes = results.items("/runs/long/routes");

        replay("long");
        assertThat(cluster.assertOneResult("long")).isEqualTo(run);
        assertThat(results.items("/runs/long/routes")).isNotEmpty().isEqualTo(routes);

        assertThat(results.send("DELETE", "/runs/long").status()).isEqualTo(204);
        replay("long");
        assertThat(results.send("GET", "/runs/long").status()).isEqualTo(404);
    }

    @Test
    void aResultIsShownOnlyWhenWholeAndARepeatedUploadIsOneRun() throws Exception {
        for (int repeat = 0; repeat < 2; repeat++) {
            optimizer.create("/runs", Cluster.smallScenario().field("run_id", "original"));
        }
        assertThat(optimizer
                        .post(
                                "/runs",
                                Cluster.smallScenario()
                                        .field("run_id", "original")
                                        .field("gap", "0.5"))
                        .detail(409))
                .contains("another request");
        JsonNode original = cluster.assertOneResult("original");

        copy("original", "ended", "end-first");
        results.awaitState("/runs/end-first", "queued");
        assertThat(results.send("GET", "/runs/end-first/routes").detail(409)).contains("no result");
        copy("original", "piece", "end-first");
        assertThat(results.awaitEnd("end-first", "finished").path("summary")).isEqualTo(original.path("summary"));
    }

    @Test
    void runningAndQueuedRunsAreCancelled() throws Exception {
        String running = optimizer.create(
                "/runs",
                new Api.Upload()
                        .files(Cluster.EXAMPLE, "[^/]*")
                        .field("gap", "0")
                        .field("formulation", "plain"));
        results.awaitState("/runs/" + running, "running");
        String queued = optimizer.create("/runs", Cluster.smallScenario());
        for (String id : List.of(queued, running)) {
            assertThat(optimizer.send("POST", "/runs/" + id + "/cancel").status())
                    .isEqualTo(202);
            results.awaitEnd(id, "cancelled");
            assertThat(cluster.kafka.events(id, "ended")).hasSize(1);
        }
        assertThat(cluster.kafka.events(queued, "started")).isEmpty();
    }

    private void replay(String runId) throws Exception {
        for (String topic : List.of(Kafka.REQUESTS, Kafka.RUNS)) {
            cluster.kafka.send(cluster.kafka.records(topic).stream()
                    .filter(record -> runId.equals(record.key()))
                    .map(record -> new ProducerRecord<>(topic, runId, record.value()))
                    .toList());
        }
        cluster.kafka.awaitNoLag("hyplan-optimizer", Kafka.REQUESTS);
        cluster.kafka.awaitNoLag("hyplan-results", Kafka.RUNS);
    }

    private void copy(String runId, String type, String newId) throws Exception {
        cluster.kafka.send(cluster.kafka.events(runId, type).stream()
                .map(event -> new ProducerRecord<>(
                        Kafka.RUNS,
                        newId,
                        ((ObjectNode) event).put("subject", newId).toString()))
                .toList());
    }
}
