package org.hyplan.optimizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.hyplan.events.Json;
import org.hyplan.events.RunProgressed;
import org.hyplan.service.Setting;
import org.hyplan.service.child.ChildJava;
import org.hyplan.service.job.Job;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A solve in a process of its own, since native code can crash, ignore an interrupt, or take all memory. */
final class SolverProcess implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(SolverProcess.class);
    private static final long WATCH_MILLIS = 250;
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(30);
    private static final Duration SAVE_PATIENCE = Duration.ofSeconds(10);

    /** The service's side of a solve. */
    interface Watcher {
        void progressed(RunProgressed progress);

        /** The solver has answered a request for a checkpoint; without a plan it has written none. */
        void saved();

        void measured(long residentMb);
    }

    private final int memoryMb;
    private final Process process;
    private final Thread reader = new Thread(this::readOutput, "solver-output");
    private final AtomicReference<@Nullable RunProgressed> unreported = new AtomicReference<>();
    private volatile String failure = "";
    private final Semaphore saves = new Semaphore(0);
    private boolean overdue;

    SolverProcess(SolveFolder folder, int attempt, int memoryMb, List<String> javaOptions) throws IOException {
        this.memoryMb = memoryMb;
        List<String> options = new ArrayList<>(javaOptions);
        // The optimising compiler would take a core from the solvers' native code.
        options.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dhyplan.attempt=" + attempt));
        // Java counts the cores that the container's limit allows, and the solves of one replica share them.
        int cores = Math.max(1, Runtime.getRuntime().availableProcessors() / Setting.SOLVE_SLOTS.count());
        options.add(0, "-XX:ActiveProcessorCount=" + cores);
        // The rest is for the solvers, in the launcher's proportion.
        process = ChildJava.start(SolverMain.class, folder.root(), memoryMb * 3L / 8, options);
        reader.setDaemon(true);
        reader.start();
    }

    /** Waits for the process, or kills it, and answers its exit code. */
    int await(Job job, Duration betweenCheckpoints, Instant deadline, Watcher watcher) throws InterruptedException {
        Instant killAt = Instant.MAX;
        Instant saveAt = Instant.now().plus(betweenCheckpoints);
        boolean unsaved = false;
        while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
            long residentMb = ResidentMemory.megabytes(process.pid());
            watcher.measured(residentMb);
            unsaved |= report(watcher);
            if (saves.tryAcquire()) {
                watcher.saved();
                saveAt = Instant.now().plus(betweenCheckpoints);
            }
            overdue = Instant.now().isAfter(deadline);
            if (residentMb > memoryMb) {
                failure = outOfMemory();
                process.destroyForcibly();
            } else if (job.isLost() || overdue || Instant.now().isAfter(killAt)) {
                process.destroyForcibly();
            } else if (job.isAbandoned()) {
                send(SolverMain.SAVE);
                if (saves.tryAcquire(SAVE_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                    watcher.saved();
                }
                process.destroyForcibly().waitFor();
            } else if (job.isCancelled() && killAt.equals(Instant.MAX)) {
                killAt = Instant.now().plus(STOP_PATIENCE);
                send(SolverMain.STOP);
            } else if (unsaved && Instant.now().isAfter(saveAt)) {
                unsaved = false;
                saveAt = Instant.MAX;
                send(SolverMain.SAVE);
            }
        }
        reader.join(STOP_PATIENCE.toMillis());
        report(watcher);
        return process.exitValue();
    }

    /** Whether it was killed for running past its deadline. */
    boolean wasOverdue() {
        return overdue;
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
        } else if (code == ChildJava.OUT_OF_HEAP) {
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

    private boolean report(Watcher watcher) {
        Optional<RunProgressed> news = Optional.ofNullable(unreported.getAndSet(null));
        news.ifPresent(watcher::progressed);
        return news.isPresent();
    }

    private void send(int command) {
        try {
            process.getOutputStream().write(command);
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
                } else if (line.equals(SolverMain.SAVED)) {
                    saves.release();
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
}
