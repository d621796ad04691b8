package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.hyplan.serve.Ports;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures {@code hyplan serve} on Lombardy, and prints the figures. It asserts no time. */
@Tag("benchmark")
class BenchmarkIT {
    private static final int RESULTS = 100;
    private static final int REPEATS = 3;
    private static final int CLIENTS = 16;
    private static final int QUERIES_PER_CLIENT = Integer.getInteger("hyplan.queries", 2000);

    @Test
    void measure(@TempDir Path folder) throws Exception {
        assertThat(Lombardy.DATA).isDirectory();
        print("Load average at the start", load());
        // Before the server starts, whose warming up would slow these and so hide what it adds.
        double[] locals = new double[REPEATS];
        for (int run = 0; run < REPEATS; run++) {
            locals[run] = besideTheSearch("solve", Map.of(), folder.resolve("local"), "solve");
        }
        double local = median(locals);
        Api api = new Api(Ports.free(), Cluster.TOKEN);
        int brokerPort = Ports.free();
        Map<String, String> settings =
                Map.of("HYPLAN_TOKEN", api.token(), "HYPLAN_BROKER_PORT", Integer.toString(brokerPort));
        long start = System.nanoTime();
        try (Program serve = Program.packaged(
                "services/serve",
                settings,
                "--port",
                Integer.toString(api.port()),
                "--home",
                folder.resolve("home").toString())) {
            api.awaitReady(serve);
            print("Ready, at first start, s", since(start));

            double[] added = new double[1 + REPEATS];
            for (int run = 0; run < added.length; run++) {
                added[run] = besideTheSearch(
                                "submit",
                                settings,
                                folder.resolve("remote"),
                                "submit",
                                "--server",
                                "http://127.0.0.1:" + api.port())
                        - local;
            }
            // A server's first run also pays for loading and compiling its code.
            print("Added by the services, first run, s", added[0]);
            print("Added by the services, later runs, s", median(Arrays.copyOfRange(added, 1, added.length)));

            String original = api.items("/runs").get(0).path("id").asText();
            storeCopies(api, new Kafka("127.0.0.1:" + brokerPort), original);
            List<String> stations = api.items("/runs/" + original + "/stations").stream()
                    .map(station -> URLEncoder.encode(station.path("site").asText(), UTF_8))
                    .toList();
            int routes = 0;
            for (String station : stations) {
                routes += api.items("/runs/copy-0/routes?station=" + station).size();
            }
            assertThat(routes).isPositive();
            print("Routes in an answer, mean", (double) routes / stations.size());
            for (String round : List.of("warm-up", "measured")) {
                double[] millis = query(api, stations);
                print("Route query, " + round + ", median, ms", millis[millis.length / 2]);
                print("Route query, " + round + ", 99th percentile, ms", millis[millis.length * 99 / 100]);
            }
            print("Load average at the end", load());
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** The search's own time varies by more than the services add, so it is taken out of both sides. */
    private static double besideTheSearch(String label, Map<String, String> settings, Path plan, String... command)
            throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of(Lombardy.SCENARIO, "--data", Lombardy.DATA, "--gap", Lombardy.GAP, "--out", plan));
        long start = System.nanoTime();
        Program.hyplan(settings, arguments.toArray()).assertExit(0);
        double seconds = since(start);
        double search = Api.JSON
                .readTree(plan.resolve("summary.json").toFile())
                .at("/seconds/solving")
                .asDouble();
        print(label + ", in all, s", seconds);
        print(label + ", of which the search, s", search);
        return seconds - search;
    }

    /** Through Kafka, as real results come. */
    private static void storeCopies(Api api, Kafka kafka, String original) throws Exception {
        List<JsonNode> events = new ArrayList<>(kafka.events(original, "piece"));
        events.addAll(kafka.events(original, "ended"));
        for (int copy = 0; copy < RESULTS; copy++) {
            String id = "copy-" + copy;
            kafka.send(events.stream()
                    .map(event -> new ProducerRecord<>(
                            Kafka.RUNS,
                            id,
                            ((ObjectNode) event).put("subject", id).toString()))
                    .toList());
        }
        IntStream.range(0, RESULTS).forEach(copy -> api.awaitEnd("copy-" + copy, "finished"));
    }

    private static double[] query(Api api, List<String> stations) throws Exception {
        double[] millis = new double[CLIENTS * QUERIES_PER_CLIENT];
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Callable<Boolean>> clients = IntStream.range(0, CLIENTS)
                    .<Callable<Boolean>>mapToObj(client -> () -> {
                        Random random = new Random(client);
                        for (int i = 0; i < QUERIES_PER_CLIENT; i++) {
                            String path = "/runs/copy-" + random.nextInt(RESULTS) + "/routes?station="
                                    + stations.get(random.nextInt(stations.size()));
                            long start = System.nanoTime();
                            int status = api.send("GET", path).status();
                            millis[client * QUERIES_PER_CLIENT + i] = 1000 * since(start);
                            assertThat(status).isEqualTo(200);
                        }
                        return true;
                    })
                    .toList();
            for (Future<Boolean> client : pool.invokeAll(clients)) {
                client.get();
            }
        } finally {
            pool.shutdownNow();
        }
        Arrays.sort(millis);
        return millis;
    }

    static double load() {
        return ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    }

    static double since(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    static void print(String what, double value) {
        System.out.printf(Locale.ROOT, "benchmark: %-50s %8.1f%n", what, value);
    }
}
