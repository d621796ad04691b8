package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Twenty readers of one plan, at Lombardy's size and at 100 times its routes. It asserts no time. */
@Tag("benchmark")
class PagesBenchmarkIT {

    private static final int READERS = 20;
    private static final int TIMES = 100;
    private static final Duration ROUND = Duration.ofSeconds(Integer.getInteger("hyplan.roundSeconds", 5));
    private static final int WARM_UP_ROUNDS = 2;

    @Test
    void measure(@TempDir Path folder) throws Exception {
        System.setProperty("http.maxConnections", Integer.toString(READERS));
        Path plan = folder.resolve("plan");
        Program.hyplan(Map.of(), "solve", Lombardy.SCENARIO, "--data", Lombardy.DATA, "--out", plan)
                .assertExit(0);
        // The heap that the image takes under a limit of 1 GB.
        try (Cluster cluster = new Cluster(Map.of("_JAVA_OPTIONS", "-Xmx358m"))) {
            cluster.builder.kill();
            cluster.optimizer.kill();
            Api api = cluster.results.awaitReady().api;
            for (int times : List.of(1, TIMES)) {
                cluster.kafka.sendResult("times-" + times, LargePlan.zip(plan, times, folder));
                api.awaitEnd("times-" + times, "finished");
            }
            ProcessHandle reader = cluster.results.awaitReader();
            BenchmarkIT.print("Indexing, the reader's peak memory, MB", peakMb(reader));
            List<String> stations = api.items("/runs/times-1/stations").stream()
                    .map(station -> URLEncoder.encode(station.path("site").asText(), UTF_8))
                    .toList();
            for (int times : List.of(1, TIMES)) {
                String routes = "/runs/times-" + times + "/routes?";
                int total = api.get(routes + "limit=1").path("total").asInt();
                BenchmarkIT.print(times + " x, routes", total);
                Map<String, Function<Random, String>> queries = new LinkedHashMap<>();
                queries.put("a page", random -> "offset=" + random.nextInt(total - 100));
                queries.put(
                        "a page of GeoJSON",
                        random -> "format=geojson&limit=100&offset=" + random.nextInt(total - 100));
                queries.put("a station's routes", random -> "station=" + stations.get(random.nextInt(stations.size())));
                queries.put("a page of a step", random -> "step=" + (1 + random.nextInt(52)));
                queries.put("a page of a box", random -> "bbox=9.0,45.3,9.4,45.6");
                for (int round = 0; times == 1 && round < WARM_UP_ROUNDS; round++) {
                    queries.values().forEach(query -> millis(api, routes, query));
                }
                queries.forEach((name, query) -> {
                    double[] millis = millis(api, routes, query);
                    BenchmarkIT.print(times + " x, " + name + ", median, ms", millis[millis.length / 2]);
                    BenchmarkIT.print(
                            times + " x, " + name + ", 99th percentile, ms", millis[millis.length * 99 / 100]);
                });
            }
            double[] largest = millis(api, "/runs/times-" + TIMES + "/routes?", random -> "format=geojson");
            BenchmarkIT.print(TIMES + " x, 10,000 as GeoJSON, median, ms", largest[largest.length / 2]);
            BenchmarkIT.print(
                    "The service's peak memory, MB", peakMb(reader.parent().orElseThrow()));
        }
    }

    /** Sorted. Each reader asks again as soon as it has read its answer. */
    private static double[] millis(Api api, String path, Function<Random, String> query) {
        Instant end = Instant.now().plus(ROUND);
        List<CompletableFuture<DoubleStream>> readers = IntStream.range(0, READERS)
                .mapToObj(seed -> CompletableFuture.supplyAsync(
                        () -> {
                            Random random = new Random(seed);
                            DoubleStream.Builder millis = DoubleStream.builder();
                            while (Instant.now().isBefore(end)) {
                                long start = System.nanoTime();
                                read(api, path + query.apply(random));
                                millis.add(1000 * BenchmarkIT.since(start));
                            }
                            return millis.build();
                        },
                        work -> new Thread(work).start()))
                .toList();
        return readers.stream()
                .flatMapToDouble(CompletableFuture::join)
                .sorted()
                .toArray();
    }

    /** This client takes less of the machine than the tests' usual one. It throws unless the answer is a success. */
    private static void read(Api api, String path) {
        try {
            URLConnection connection = URI.create("http://127.0.0.1:" + api.port() + "/api/v1" + path)
                    .toURL()
                    .openConnection();
            connection.setRequestProperty("Authorization", "Bearer " + api.token());
            connection.setRequestProperty("Accept", "*/*");
            try (InputStream in = connection.getInputStream()) {
                assertThat(in.transferTo(OutputStream.nullOutputStream())).isPositive();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double peakMb(ProcessHandle process) throws IOException {
        return Double.parseDouble(Files.readString(Path.of("/proc/" + process.pid() + "/status"))
                        .replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1"))
                / 1024;
    }
}
