package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Takes many small runs through two replicas of each service, while processes are killed at random. It asserts no time. */
@Tag("benchmark")
class SoakIT {

    private static final int RUNS = Integer.getInteger("hyplan.runs", 1000);
    // On a slow machine, the soak can be cut short. It prints how many runs it took.
    private static final int MOST_MINUTES = Integer.getInteger("hyplan.minutes", Integer.MAX_VALUE);
    private static final int THROUGHPUT_RUNS = Integer.getInteger("hyplan.throughputRuns", 40);
    private static final int MEAN_SECONDS_BETWEEN_KILLS = Integer.getInteger("hyplan.killSeconds", 60);
    private static final int OWNERS = 20;
    private static final int MOST_UNFINISHED = OWNERS;
    private static final int RUNS_PER_NETWORK = 50;
    private static final Duration STALL = Duration.ofMinutes(15);

    // The defaults, in place of the other tests' impatience.
    private static final Map<String, String> SETTINGS = Map.of(
            "HYPLAN_LEASE_SECONDS",
            "",
            "HYPLAN_CHECKPOINT_SECONDS",
            "",
            "HYPLAN_KAFKA_MAX_POLL_INTERVAL_MS",
            "",
            "HYPLAN_KAFKA_SESSION_TIMEOUT_MS",
            "");

    private interface Fault {
        void strike() throws Exception;
    }

    private final Map<String, Integer> kills = new ConcurrentSkipListMap<>();

    @Test
    void throughput() throws Exception {
        try (Cluster cluster = new Cluster(SETTINGS).awaitReady()) {
            runsPerMinute(cluster, "warm-up-", THROUGHPUT_RUNS / 4);
            BenchmarkIT.print("Runs a minute, one optimizer", runsPerMinute(cluster, "one-", THROUGHPUT_RUNS));
            try (Service second = new Service("optimizer-service", cluster.settings(SETTINGS))) {
                second.awaitReady();
                BenchmarkIT.print("Runs a minute, two optimizers", runsPerMinute(cluster, "two-", THROUGHPUT_RUNS));
            }
            BenchmarkIT.print("Load average at the end", BenchmarkIT.load());
        }
    }

    @Test
    void noRunIsLostDoubledOrStuck() throws Exception {
        ExecutorService background = Executors.newSingleThreadExecutor();
        try (Cluster cluster = new Cluster(SETTINGS);
                Service builder = new Service("network-builder", cluster.settings(SETTINGS));
                Service optimizer = new Service("optimizer-service", cluster.settings(SETTINGS));
                Service results = new Service("results-service", cluster.settings(SETTINGS))) {
            List<Service> all =
                    List.of(cluster.builder, builder, cluster.optimizer, optimizer, cluster.results, results);
            all.forEach(Service::awaitReady);
            long start = System.nanoTime();
            CountDownLatch done = new CountDownLatch(1);
            Future<?> faults = background.submit(() -> killAtRandom(cluster, all, done));
            List<String> networks = new ArrayList<>();
            int run = 0;
            try {
                for (; run < RUNS && !faults.isDone() && BenchmarkIT.since(start) / 60 < MOST_MINUTES; run++) {
                    awaitEnded(all.subList(4, 6), run - MOST_UNFINISHED);
                    if (run % RUNS_PER_NETWORK == 0) {
                        networks.add(post(
                                all.subList(0, 2), "/networks", new Api.Upload().files(Cluster.EXAMPLE, "roads\\..*")));
                    }
                    request(cluster, all.subList(2, 4), run);
                }
                if (!faults.isDone()) {
                    awaitEnded(all.subList(4, 6), run);
                }
            } finally {
                done.countDown();
                faults.get();
            }
            BenchmarkIT.print("Soak, minutes", BenchmarkIT.since(start) / 60);
            kills.forEach((what, count) -> BenchmarkIT.print("Kills of " + what, count));
            BenchmarkIT.print("Load average at the end", BenchmarkIT.load());
            all.forEach(Service::awaitReady);
            networks.forEach(builder.api::awaitNetwork);
            assertEachEndedOnce(cluster, run);
        } finally {
            background.shutdownNow();
        }
    }

    private static void assertEachEndedOnce(Cluster cluster, int runs) throws Exception {
        Map<String, Set<String>> endsByRun = new HashMap<>();
        for (ConsumerRecord<String, String> record : cluster.kafka.records(Kafka.RUNS)) {
            if (record.value().contains("org.hyplan.run.ended.v1")) {
                endsByRun.computeIfAbsent(record.key(), id -> new HashSet<>()).add(record.value());
            }
        }
        Api api = cluster.results.api;
        assertThat(api.get("/runs").path("total").asInt()).isEqualTo(runs);
        int repeatedAttempts = 0;
        for (int run = 0; run < runs; run++) {
            JsonNode shown = api.awaitEnd("soak-" + run, "finished");
            assertThat(endsByRun.get("soak-" + run))
                    .as("the ends of run %d", run)
                    .hasSize(1);
            assertThat(shown.path("owner").asText()).isEqualTo(owner(run));
            assertThat(shown.at("/summary/status").asText()).isEqualTo("solved");
            assertThat(shown.at("/summary/settings/overrides/0").asText()).isEqualTo(price(run));
            assertThat(api.items("/runs/soak-" + run + "/stations")).hasSize(2);
            repeatedAttempts += shown.path("attempt").asInt() - 1;
        }
        assertThat(cluster.kafka.records("hyplan.dead-letters")).isEmpty();
        BenchmarkIT.print("Runs that finished exactly once", runs);
        BenchmarkIT.print("Attempts that were repeated", repeatedAttempts);
    }

    /** Every process has its turn, in a new order each round. The next kill does not wait for the last to heal. */
    private boolean killAtRandom(Cluster cluster, List<Service> services, CountDownLatch done) throws Exception {
        long seed = Long.getLong("hyplan.seed", System.nanoTime() % 1_000_000);
        BenchmarkIT.print("Seed", (double) seed);
        Random random = new Random(seed);
        List<Map.Entry<String, Fault>> faults = new ArrayList<>();
        services.forEach(service -> faults.add(Map.entry(service.module, () -> {
            service.kill();
            service.launch();
        })));
        faults.add(Map.entry("the broker", () -> {
            cluster.killBroker();
            cluster.startBroker();
        }));
        faults.add(Map.entry("the database", () -> {
            cluster.killDatabase();
            cluster.startDatabase();
        }));
        while (true) {
            Collections.shuffle(faults, random);
            for (Map.Entry<String, Fault> fault : faults) {
                if (done.await(random.nextInt(2000 * MEAN_SECONDS_BETWEEN_KILLS), TimeUnit.MILLISECONDS)) {
                    return true;
                }
                fault.getValue().strike();
                kills.merge(fault.getKey(), 1, Integer::sum);
                // As Kubernetes would, for one that lost its database while it started.
                for (Service service : services) {
                    if (!service.isAlive()) {
                        service.launch();
                        kills.merge("a service's start, by another's death", 1, Integer::sum);
                    }
                }
            }
        }
    }

    /** Half are events, and half uploads. A client repeats whatever was not confirmed. */
    private static void request(Cluster cluster, List<Service> optimizers, int run) throws Exception {
        if (run / OWNERS % 2 == 0) {
            ObjectNode event = Kafka.request("soak-" + run);
            event.withObject("/data").put("owner", owner(run)).putArray("set").add(price(run));
            Wait.until("Kafka to take a request", () -> {
                try {
                    cluster.kafka.send(event);
                    return true;
                } catch (ExecutionException e) {
                    return false;
                }
            });
        } else {
            post(
                    optimizers,
                    "/runs",
                    Cluster.smallScenario()
                            .field("run_id", "soak-" + run)
                            .field("owner", owner(run))
                            .field("set", price(run)));
        }
    }

    private static String post(List<Service> replicas, String path, Api.Upload upload) {
        return ask(replicas, api -> api.post(path, upload), 202).path("id").asText();
    }

    private static void awaitEnded(List<Service> results, int count) {
        Instant deadline = Instant.now().plus(STALL);
        while (count > 0
                && ask(results, api -> api.send("GET", "/runs?state=finished&limit=1"), 200)
                                .path("total")
                                .asInt()
                        < count) {
            assertThat(ask(results, api -> api.send("GET", "/runs?state=failed"), 200)
                            .path("items"))
                    .isEmpty();
            assertThat(Instant.now()).as("waiting for %d runs", count).isBefore(deadline);
            Wait.pause(Duration.ofSeconds(2));
        }
    }

    private interface Call {
        Api.Answer on(Api api) throws IOException;
    }

    /** Of any replica, until one that is alive and has its database answers. */
    private static JsonNode ask(List<Service> replicas, Call call, int expectedStatus) {
        return Wait.value("an answer", () -> {
            try {
                Api.Answer answer =
                        call.on(replicas.get(ThreadLocalRandom.current().nextInt(replicas.size())).api);
                return answer.status() == 503 ? Optional.empty() : Optional.of(answer.json(expectedStatus));
            } catch (IOException e) {
                return Optional.empty();
            }
        });
    }

    private static double runsPerMinute(Cluster cluster, String prefix, int count) throws Exception {
        List<ProducerRecord<String, String>> requests = new ArrayList<>();
        for (int run = 0; run < count; run++) {
            requests.add(new ProducerRecord<>(
                    Kafka.REQUESTS, prefix + run, Kafka.request(prefix + run).toString()));
        }
        long start = System.nanoTime();
        cluster.kafka.send(requests);
        requests.forEach(request -> cluster.results.api.awaitEnd(request.key(), "finished"));
        return 60 * count / BenchmarkIT.since(start);
    }

    private static String owner(int run) {
        return "owner-" + run % OWNERS;
    }

    /** Tells each run's result from every other's. */
    private static String price(int run) {
        return "carbon_price_per_t=" + run / 10.0;
    }
}
