package org.hyplan.optimizer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.events.Json;
import org.hyplan.events.RunProgressed;
import org.hyplan.events.RunRequested;
import org.hyplan.input.InputException;
import org.hyplan.plan.Progress;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.planner.Method;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
import org.hyplan.service.Folders;
import org.hyplan.service.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * The solver process. It writes progress to standard output. A byte on standard input stops the search or
 * asks for a checkpoint; the end of that input means that the service is gone, and ends the process.
 */
final class SolverMain {
    static final String PROGRESS = "hyplan-progress ";
    static final String FAILURE = "hyplan-failure ";
    static final String SAVED = "hyplan-saved";
    static final int STOP = 's';
    static final int SAVE = 'c';
    static final int BAD_INPUT = 20;
    // A resumed search needs a moment to take up its plan, even when its time has run out.
    private static final double LEAST_RESUMED_SECONDS = 10;

    private static volatile org.hyplan.api.@Nullable Optimizer running;

    private SolverMain() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        SolveFolder folder = new SolveFolder(Path.of(args[0]));
        CompletableFuture<Boolean> stop = new CompletableFuture<>();
        Thread watch = new Thread(() -> watchService(stop, folder), "service-watch");
        watch.setDaemon(true);
        watch.start();
        int exitCode = attempt(folder, stop);
        // Java would wait a third of a second for a thread that is blocked in a read.
        watch.interrupt();
        System.exit(exitCode);
    }

    private static int attempt(SolveFolder folder, CompletableFuture<Boolean> stop) throws IOException {
        try {
            solve(folder, stop);
            return 0;
        } catch (InputException e) {
            Files.writeString(folder.problems(), Json.write(e.problems()));
            return BAD_INPUT;
        } catch (RuntimeException | IOException | LinkageError | StackOverflowError e) {
            e.printStackTrace(System.out);
            System.out.println(FAILURE + e.toString().replace('\n', ' '));
            return 1;
        }
    }

    private static void solve(SolveFolder folder, CompletableFuture<Boolean> stop) throws IOException {
        long start = System.nanoTime();
        SolveTask task = Json.read(Files.readString(folder.task()), SolveTask.class);
        Planner.preload();
        if (task.order().analysis() != null) {
            AnalysisStep.take(
                    folder,
                    task.order().analysis().question(),
                    stop.completeOnTimeout(true, task.maxSeconds(), TimeUnit.SECONDS));
            return;
        }
        RunRequested request = task.order().request();
        List<String> overrides = Objects.requireNonNullElse(request.set(), List.of());
        Study study = folder.read(
                task.scenario(), SolveTask.settings(request).method().overrides(overrides), task.networks());
        Scenario scenario = study.reading().scenario();
        // An uploaded scenario was read once before, and has its warnings from then.
        Origin origin = task.order().snapshot() == null
                ? Origin.NONE.then(overrides, study.warnings())
                : task.order().origin();
        SolveSettings settings = task.settings();
        boolean warm = Files.exists(folder.start());
        RunNotes notes = new RunNotes(
                task.hyplanVersion(),
                settings.gap(),
                settings.timeLimitSeconds(),
                settings.method().name().toLowerCase(Locale.ROOT),
                0,
                warm,
                origin.overrides(),
                origin.warnings(),
                (System.nanoTime() - start) / 1e9);
        double limit = settings.timeLimitSeconds();
        double secondsLeft = Math.max(limit - task.searchedSeconds(), Math.min(limit, LEAST_RESUMED_SECONDS));
        var cold = study.optimizer(settings.withTimeLimitSeconds(secondsLeft));
        var optimizer = warm ? cold.startingFrom(folder.start()) : cold;
        // The plain formulation could not take a checkpoint up.
        running = settings.method() == Method.PLAIN ? null : optimizer;
        var unused = stop.thenRun(optimizer::stop);
        Result result =
                optimizer.run(progress -> System.out.println(PROGRESS + Json.write(report(progress, scenario))));
        running = null;
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder.plan())) {
            result.write(writer, notes);
        }
        File summary = folder.plan().resolve(SolveFolder.SUMMARY).toFile();
        ObjectNode withId = Json.MAPPER.readValue(summary, ObjectNode.class).put("run_id", task.runId());
        Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(summary, withId);
    }

    private static RunProgressed report(Progress progress, Scenario scenario) {
        return new RunProgressed(
                Integer.getInteger("hyplan.attempt"),
                progress.seconds(),
                finite(progress.costPerYear()),
                finite(progress.lowerBoundPerYear()),
                finite(progress.gap()),
                finite(PerKg.of(progress.costPerYear(), scenario)),
                finite(PerKg.of(progress.lowerBoundPerYear(), scenario)),
                scenario.currency(),
                null);
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static void save(SolveFolder folder) {
        try {
            var optimizer = running;
            Path draft = Files.createDirectories(folder.root().resolve("draft"));
            if (optimizer != null && optimizer.saveCheckpoint(draft)) {
                Files.move(
                        Folders.zip(draft, folder.root().resolve("draft.zip")),
                        folder.checkpoint(),
                        StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | RuntimeException e) {
            System.out.println("The search goes on without this checkpoint: " + e);
        }
        System.out.println(SAVED);
    }

    private static void watchService(CompletableFuture<Boolean> stop, SolveFolder folder) {
        // Unlike System.in, a channel can be interrupted.
        try (FileChannel input = new FileInputStream(FileDescriptor.in).getChannel()) {
            ByteBuffer command = ByteBuffer.allocate(1);
            while (input.read(command.clear()) >= 0) {
                if (command.get(0) == STOP) {
                    stop.complete(true);
                } else {
                    save(folder);
                }
            }
            Scratch.delete(folder.root());
        } catch (ClosedByInterruptException expected) {
            // The solve has ended, and the main thread has the exit code.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!Thread.currentThread().isInterrupted()) {
                Runtime.getRuntime().halt(1);
            }
        }
    }
}
