package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ReplicasIT {
    private final Cluster cluster = Cluster.shared();

    @Test
    void twoReplicasShareTwentyRunsAndKillingOneLosesNone() throws Exception {
        List<String> ids = IntStream.range(0, 20).mapToObj(i -> "shared-" + i).toList();
        try (Service second = new Service("optimizer-service", cluster.settings(Map.of())).awaitReady()) {
            for (String id : ids) {
                cluster.kafka.send(Kafka.request(id));
            }
            Wait.until(
                    "three results of the second replica",
                    () -> second.log().split("has ended: finished", -1).length > 3);
            ProcessHandle solver = second.freezeSolver();
            second.kill();
            solver.destroyForcibly();
        }

        int attempts = 0;
        for (String id : ids) {
            attempts += cluster.assertOneResult(id).path("attempt").asInt();
        }
        assertThat(attempts).as("only the killed solve ran twice").isEqualTo(21);
        cluster.kafka.awaitNoLag("hyplan-optimizer", Kafka.REQUESTS);
    }

    @Test
    void aReplicaThatIsStoppedHandsItsRunBackWithoutACrashCounted() throws Exception {
        cluster.optimizer.close();
        Map<String, String> noSecondChance = cluster.settings(Map.of("HYPLAN_MAX_ATTEMPTS", "1"));
        try (Service replica = new Service("optimizer-service", noSecondChance).awaitReady()) {
            String id = replica.api.create("/runs", Cluster.smallScenario());
            replica.freezeSolver();
            replica.close();
            replica.launch();
            assertThat(cluster.assertOneResult(id).path("attempt").asInt()).isEqualTo(2);
        } finally {
            cluster.optimizer.launch();
        }
    }

    @Test
    void aReplicaThatIsStoppedSavesItsSearchForAnother() throws Exception {
        cluster.optimizer.close();
        String id;
        try (Service leaving = new Service(
                        "optimizer-service", cluster.settings(Map.of("HYPLAN_CHECKPOINT_SECONDS", "9999")))
                .awaitReady()) {
            id = leaving.api.create("/runs", Cluster.endlessScenario());
            cluster.results.api.awaitState("/runs/" + id, "running");
            Wait.until(
                    "a plan",
                    () -> cluster.results
                            .api
                            .get("/runs/" + id)
                            .at("/progress/cost_per_year")
                            .isNumber());
            leaving.close();
            cluster.results.api.awaitState("/runs/" + id, "queued");
        } finally {
            cluster.optimizer.launch();
        }
        WarmStartIT.assertResumes(cluster, cluster.optimizer.awaitReady().api, id);
    }

    @Test
    void aReaderOrASolverThatHangsIsEnded() throws Exception {
        cluster.optimizer.close();
        Map<String, String> impatient =
                cluster.settings(Map.of("HYPLAN_READ_MAX_SECONDS", "10", "HYPLAN_SOLVE_MAX_SECONDS", "1"));
        try (Service replica = new Service("optimizer-service", impatient).awaitReady()) {
            cluster.kafka.send(Kafka.request("hangs"));
            replica.freezeSolver();
            Program.signal(replica.awaitReader(), "STOP");
            assertThat(replica.api.post("/runs", Cluster.smallScenario()).detail(422))
                    .contains("more than 10 s");
            assertThat(cluster.results
                            .api
                            .awaitEnd("hangs", "failed")
                            .path("reason")
                            .asText())
                    .contains("cap of 1 s");
        } finally {
            cluster.optimizer.launch();
        }
    }

    @Test
    void anOwnerAtTheQuotaLeavesAFreeSlotToOthers() throws Exception {
        cluster.optimizer.close();
        Map<String, String> twoSlots =
                cluster.settings(Map.of("HYPLAN_SOLVE_SLOTS", "2", "HYPLAN_QUOTA_RUNNING_RUNS", "1"));
        try (Service replica = new Service("optimizer-service", twoSlots).awaitReady()) {
            replica.api.create("/runs", Cluster.smallScenario());
            ProcessHandle solver = replica.freezeSolver();
            String held = replica.api.create("/runs", Cluster.smallScenario());
            cluster.assertOneResult(
                    replica.api.create("/runs", Cluster.smallScenario().field("owner", "another")));
            assertThat(cluster.kafka.events(held, "started")).isEmpty();
            Program.signal(solver, "CONT");
            cluster.assertOneResult(held);
        } finally {
            cluster.optimizer.launch();
        }
    }

    @Test
    void aSolvePastItsMemoryFailsWithThatReason() throws Exception {
        cluster.optimizer.close();
        try (Service small = new Service("optimizer-service", cluster.settings(Map.of("HYPLAN_SOLVE_MEMORY_MB", "64")))
                .awaitReady()) {
            String id = small.api.create("/runs", Cluster.smallScenario());
            assertThat(cluster.results.api.awaitEnd(id, "failed").path("reason").asText())
                    .contains("more than its 64 MB");
        } finally {
            cluster.optimizer.launch();
        }
    }
}
