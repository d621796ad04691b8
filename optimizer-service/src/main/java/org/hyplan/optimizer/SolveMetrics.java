package org.hyplan.optimizer;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What Prometheus learns of this replica's solves. All exist from the start, or an alert would miss the first. */
final class SolveMetrics {

    private static final Duration[] BUCKETS = IntStream.of(1, 5, 15, 60, 300, 900, 3600, 14_400, 86_400)
            .mapToObj(Duration::ofSeconds)
            .toArray(Duration[]::new);

    private final Timer queueWait = timer("hyplan.queue.wait");
    private final Timer solveTime = timer("hyplan.solve");
    private final Map<String, Long> residentMbByRun = new ConcurrentHashMap<>();

    SolveMetrics(int memoryMb) {
        Gauge.builder(
                        "hyplan.solver.memory.bytes",
                        () -> residentMbByRun.values().stream().reduce(0L, Math::max) << 20)
                .register(Metrics.globalRegistry);
        Gauge.builder("hyplan.solver.memory.limit.bytes", () -> (long) memoryMb << 20)
                .register(Metrics.globalRegistry);
        Stream.of("finished", "cancelled", "failed")
                .forEach(state -> runsEnded(state).increment(0));
    }

    void waited(double seconds) {
        queueWait.record(Duration.ofMillis(Math.round(1000 * seconds)));
    }

    void measured(String runId, long residentMb) {
        residentMbByRun.put(runId, residentMb);
    }

    void attemptEnded(String runId, Duration time) {
        residentMbByRun.remove(runId);
        solveTime.record(time);
    }

    Counter runsEnded(String state) {
        return Metrics.counter("hyplan.runs.ended", "state", state);
    }

    private static Timer timer(String name) {
        return Timer.builder(name).serviceLevelObjectives(BUCKETS).register(Metrics.globalRegistry);
    }
}
