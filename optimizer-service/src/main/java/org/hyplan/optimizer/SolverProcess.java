package org.hyplan.optimizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.events.Json;
import org.hyplan.events.RunProgressed;
import org.hyplan.service.Setting;
import org.hyplan.service.job.Job;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A solve in a process of its own, since native code can crash, ignore an interrupt, or take all memory. */
final class SolverProcess implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(SolverProcess.class);
    private static final long WATCH_MILLIS = 250;
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(30);
    private static final int OUT_OF_HEAP = 3;
    private static final Set<String> INHERITED = Set.of("PATH", "LANG", "LC_ALL", "LC_CTYPE", "TZ", "LD_LIBRARY_PATH");

    private final int memoryMb;
    private final Process process;
    private final Thread reader = new Thread(this::readOutput, "solver-output");
    private final AtomicReference<@Nullable RunProgressed> unreported = new AtomicReference<>();
    private volatile String failure = "";

    SolverProcess(SolveFolder folder, int attempt, int memoryMb, List<String> javaOptions) throws IOException {
        this.memoryMb = memoryMb;
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        // The rest is for the solvers, in the launcher's proportion.
                        "-Xmx" + memoryMb * 3L / 8 + "m",
                        "-XX:+UseSerialGC",
                        // The optimising compiler would take a core from the solvers' native code.
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:-CreateCoredumpOnCrash",
                        "-XX:-UsePerfData",
                        "-Djava.io.tmpdir=" + folder.root(),
                        "-Djna.tmpdir=" + folder.root(),
                        "-Dhyplan.attempt=" + attempt,
                        "-cp",
                        classPath(),
                        SolverMain.class.getName(),
                        folder.root().toString())
                .directory(folder.root().toFile())
                .redirectErrorStream(true);
        builder.command().addAll(1, javaOptions);
        // It needs none of the service's secrets.
        builder.environment().keySet().retainAll(INHERITED);
        process = builder.start();
        reader.setDaemon(true);
        reader.start();
    }

    /** Waits for the process, or kills it, and answers its exit code. */
    int await(Job job, Consumer<RunProgressed> progress) throws InterruptedException {
        Instant killAt = Instant.MAX;
        while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
            if (ResidentMemory.megabytes(process.pid()) > memoryMb) {
                failure = outOfMemory();
                process.destroyForcibly();
            } else if (job.isAbandoned() || Instant.now().isAfter(killAt)) {
                process.destroyForcibly();
            } else if (job.isCancelled() && killAt.equals(Instant.MAX)) {
                killAt = Instant.now().plus(STOP_PATIENCE);
                askToStop();
            }
            Optional.ofNullable(unreported.getAndSet(null)).ifPresent(progress);
        }
        reader.join(STOP_PATIENCE.toMillis());
        Optional.ofNullable(unreported.getAndSet(null)).ifPresent(progress);
        return process.exitValue();
    }

    /** For a solve of the service's own, which needs no watching. */
    boolean succeedsWithin(Duration patience) throws InterruptedException {
        return process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS) && process.exitValue() == 0;
    }

    /** Why it ended without a result, as the end of a sentence. */
    String failure() {
        int code = process.exitValue();
        if (!failure.isEmpty()) {
            return failure;
        } else if (code == OUT_OF_HEAP) {
            return outOfMemory();
        }
        return code > 128
                ? "the solver was ended by signal " + (code - 128) + "."
                : "the solver ended with exit code " + code + ".";
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private String outOfMemory() {
        return "the solver needed more than its " + memoryMb + " MB of memory. Use fewer steps or sites, or raise "
                + Setting.SOLVE_MEMORY_MB.variable() + ".";
    }

    private void askToStop() {
        try {
            process.getOutputStream().write('\n');
            process.getOutputStream().flush();
        } catch (IOException e) {
            LOG.debug("The solver has ended already", e);
        }
    }

    private void readOutput() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(SolverMain.PROGRESS)) {
                    unreported.set(Json.read(line.substring(SolverMain.PROGRESS.length()), RunProgressed.class));
                } else if (line.startsWith(SolverMain.FAILURE)) {
                    failure = "the solver failed with " + line.substring(SolverMain.FAILURE.length());
                } else {
                    LOG.infof("Solver %d: %s", process.pid(), line);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.debug("The solver's output was cut off", e);
        }
    }

    /** The jars of the packaged service, which lie beside its quarkus-run.jar. */
    private static String classPath() throws IOException {
        Path runner = Path.of(System.getProperty("java.class.path")).toRealPath();
        return Stream.of("app", "lib/main", "lib/boot")
                .map(folder -> runner.resolveSibling(folder) + "/*")
                .collect(Collectors.joining(File.pathSeparator));
    }
}
