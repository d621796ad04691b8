package org.hyplan.optimizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hyplan.events.Event;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.events.RunEnded;
import org.hyplan.events.RunProgressed;
import org.hyplan.events.RunRequeued;
import org.hyplan.events.RunStarted;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.service.Folders;
import org.hyplan.service.Scratch;
import org.hyplan.service.Setting;
import org.hyplan.service.http.UploadedFiles;
import org.hyplan.service.job.Job;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;

/** Works on one run: lays out its files, watches its solver, and records its one end. */
final class Solving implements JobQueue.Worker {
    private static final Logger LOG = Logger.getLogger(Solving.class);
    // These keep an event within the broker's limit.
    private static final int MOST_PROBLEMS = 50;
    private static final int LONGEST_TEXT = 1000;

    private final int memoryMb = Setting.SOLVE_MEMORY_MB.count();
    private final int maxSeconds = Setting.SOLVE_MAX_SECONDS.limit();
    private final int readMaxSeconds = Setting.READ_MAX_SECONDS.count();
    private final int waitSeconds = Setting.NETWORK_WAIT_SECONDS.count();
    private final Duration betweenCheckpoints = Duration.ofSeconds(Setting.CHECKPOINT_SECONDS.count());
    private final String publicUrl = Setting.PUBLIC_URL.address();
    private final SolveMetrics metrics = new SolveMetrics(memoryMb);
    private final JobQueue jobs;
    private final Pieces pieces;
    private final Outbox outbox;
    private final NetworkCopies networks;
    private final Checkpoints checkpoints;
    private final Analyses analyses;
    private final Rehearsal rehearsal;
    private final DeletionCost deletionCost;
    private final String hyplanVersion;

    Solving(
            JobQueue jobs,
            Outbox outbox,
            NetworkCopies networks,
            Checkpoints checkpoints,
            Rehearsal rehearsal,
            DeletionCost deletionCost,
            String hyplanVersion) {
        this.jobs = jobs;
        this.pieces = checkpoints.pieces();
        this.outbox = outbox;
        this.networks = networks;
        this.checkpoints = checkpoints;
        analyses = new Analyses(jobs, outbox, checkpoints);
        this.rehearsal = rehearsal;
        this.deletionCost = deletionCost;
        this.hyplanVersion = hyplanVersion;
    }

    @Override
    public void work(Job job) throws IOException, InterruptedException {
        // A cancelled analysis keeps what its solves have found.
        if (job.isCancelled() && jobs.parts(job.id()).isEmpty()) {
            end(job, RunEnded::cancelled);
            return;
        }
        Order order = job.request(Order.class);
        try (Scratch scratch = new Scratch()) {
            SolveFolder folder = new SolveFolder(scratch.folder());
            if (order.analysis() == null) {
                solveIfReady(job, order, folder);
            } else {
                analyses.layOut(job, order.analysis(), folder);
                solve(job, folder, new SolveTask(job.id(), hyplanVersion, order, "", Map.of(), maxSeconds, 0));
            }
        } catch (InputException e) {
            end(job, () -> badInput(e.problems()));
        }
    }

    @Override
    public void requeued(Job job) {
        Order order = job.request(Order.class);
        if (order.analysis() == null && order.part() == null) {
            outbox.add(EventType.RUN_REQUEUED, job.id(), new RunRequeued(job.attempt()));
        }
    }

    static RunEnded badInput(List<Problem> all) {
        List<Problem> problems = all.stream()
                .limit(MOST_PROBLEMS)
                .map(problem -> new Problem(cut(problem.file()), cut(problem.place()), cut(problem.message())))
                .toList();
        return RunEnded.failed("The input cannot be used: " + problems.get(0), problems);
    }

    void requireRun(String startFrom) {
        if (!Event.isSubject(startFrom) || jobs.fingerprint(startFrom).isEmpty()) {
            throw new InputException(
                    "start_from", "", "there is no run " + startFrom + ". GET /api/v1/runs lists the ids.");
        }
    }

    @Override
    public void giveUp(Job job, String reason) throws InterruptedException {
        end(job, () -> RunEnded.failed(cut(reason), List.of()));
    }

    /** In the transaction that ends the run's job. */
    void announce(String runId, RunEnded end) {
        pieces.delete(runId);
        analyses.removeParts(runId);
        outbox.add(EventType.RUN_ENDED, runId, end.withLink(publicUrl + "/api/v1/runs/" + runId));
        metrics.runsEnded(end.state()).increment();
        LOG.infof("The run has ended: %s.", end.state());
    }

    private void solveIfReady(Job job, Order order, SolveFolder folder) throws IOException, InterruptedException {
        boolean mayWait = job.ageSeconds() < waitSeconds;
        String startFrom = order.request().startFrom();
        Optional<Map<String, NetworkBuilt>> stored =
                networks.fetch(order.request().roads(), order.request().corridors(), folder, mayWait);
        if (stored.isEmpty() || (startFrom != null && mayWait && isOnItsWay(startFrom))) {
            job.postpone();
            return;
        }
        Optional<Double> searchedSeconds = checkpoints.fetch(job.id(), folder.start());
        Order.Part part = order.part();
        if (searchedSeconds.isEmpty() && startFrom != null) {
            requireRun(startFrom);
            if (jobs.hasEnded(startFrom)) {
                checkpoints.fetch(startFrom, folder.start());
            }
        } else if (searchedSeconds.isEmpty() && part != null && part.start() != null) {
            checkpoints.unpack(part.analysisId(), part.start(), folder.start());
        }
        String scenario = writeInput(job.id(), order, folder);
        solve(
                job,
                folder,
                new SolveTask(
                        job.id(),
                        hyplanVersion,
                        order,
                        scenario,
                        stored.get(),
                        maxSeconds,
                        searchedSeconds.orElse(0.0)));
    }

    /** Requests in different partitions may overtake one another. */
    private boolean isOnItsWay(String runId) {
        return jobs.fingerprint(runId).isEmpty() || !jobs.hasEnded(runId);
    }

    private String writeInput(String runId, Order order, SolveFolder folder) throws IOException {
        UploadedFiles files = new UploadedFiles(folder.input());
        if (order.snapshot() != null) {
            pieces.copy(runId, order.snapshot(), folder.input().resolve("scenario.json"));
            return "scenario.json";
        }
        JsonNode scenario = Objects.requireNonNull(order.request().scenario());
        String name = scenario.isTextual() ? "scenario.yaml" : "scenario.json";
        files.add(name, bytes(scenario.isTextual() ? scenario.asText() : scenario.toPrettyString()));
        Map<String, String> tables = Objects.requireNonNullElse(order.request().files(), Map.of());
        for (Map.Entry<String, String> table : tables.entrySet()) {
            files.add(table.getKey(), bytes(table.getValue()));
        }
        return name;
    }

    private void solve(Job job, SolveFolder folder, SolveTask task) throws IOException, InterruptedException {
        Files.writeString(folder.task(), Json.write(task));
        LOG.infof("Attempt %d starts%s.", job.attempt(), task.searchedSeconds() > 0 ? " from its checkpoint" : "");
        Order.Part part = task.order().part();
        if (part == null) {
            announceStart(job, task.order());
        } else {
            analyses.progressed(part, null);
        }
        Consumer<RunProgressed> onProgress = part == null
                ? progress -> outbox.add(EventType.RUN_PROGRESSED, job.id(), progress)
                : progress -> analyses.progressed(part, progress.gap());
        Attempt attempt = new Attempt(job, folder, onProgress, checkpoints, metrics, task.searchedSeconds());
        // The solver keeps to the cap itself. This is for one that hangs, or reads without end.
        Instant deadline = Instant.now().plusSeconds(maxSeconds + 2L * readMaxSeconds);
        deletionCost.solveStarted();
        try (SolverProcess solver = new SolverProcess(folder, job.attempt(), memoryMb, rehearsal.javaOptions())) {
            int exitCode = solver.await(job, betweenCheckpoints, deadline, attempt);
            if (exitCode == 0) {
                deliver(job, task.order(), folder);
            } else if (exitCode == SolverMain.BAD_INPUT) {
                throw new InputException(List.of(Json.read(Files.readString(folder.problems()), Problem[].class)));
            } else if (job.isCancelled()) {
                end(job, RunEnded::cancelled);
            } else if (solver.wasOverdue()) {
                giveUp(
                        job,
                        "The solver ran far past the cap of " + maxSeconds + " s. Use fewer steps or sites, or raise "
                                + Setting.SOLVE_MAX_SECONDS.variable() + ".");
            } else {
                // Ctrl-C reaches the solver a moment before the service knows that it is stopping.
                Thread.sleep(500);
                if (job.isAbandoned()) {
                    job.release();
                } else {
                    job.retry(solver.failure());
                }
            }
        } finally {
            deletionCost.solveEnded();
            metrics.attemptEnded(job.id(), attempt.elapsed());
        }
    }

    private void announceStart(Job job, Order order) {
        if (job.attempt() == 1) {
            metrics.waited(job.ageSeconds());
        }
        // An analysis has many turns, and is running from the first.
        if (order.analysis() == null || job.attempt() == 1) {
            outbox.add(EventType.RUN_STARTED, job.id(), new RunStarted(job.attempt()));
        }
    }

    private void deliver(Job job, Order order, SolveFolder folder) throws IOException, InterruptedException {
        if (order.part() != null) {
            analyses.deliverPart(job, order.part(), folder);
        } else if (order.analysis() == null) {
            deliverPlan(job, folder);
        } else if (Files.exists(folder.round())) {
            analyses.queueRound(job, order.analysis(), folder);
        } else {
            Path zip = analyses.zipResults(folder);
            boolean cancelled = job.isCancelled();
            end(job, () -> RunEnded.ofAnalysis(outbox.addPieces(EventType.RUN_PIECE, job.id(), zip), cancelled));
        }
    }

    private void deliverPlan(Job job, SolveFolder folder) throws IOException, InterruptedException {
        JsonNode summary =
                Json.MAPPER.readTree(folder.plan().resolve(SolveFolder.SUMMARY).toFile());
        Path zip = Folders.zip(folder.plan(), folder.root().resolve("plan.zip"));
        boolean hasPlan = Files.exists(folder.plan().resolve(SolveFolder.DECISIONS));
        end(job, () -> {
            if (hasPlan) {
                checkpoints.save(job.id(), zip, 0);
            }
            return RunEnded.of(outbox.addPieces(EventType.RUN_PIECE, job.id(), zip), summary);
        });
    }

    private void end(Job job, Supplier<RunEnded> end) throws InterruptedException {
        Order.Part part = job.request(Order.class).part();
        if (part == null) {
            job.end(() -> announce(job.id(), end.get()));
        } else {
            analyses.endPart(job, part, end.get());
        }
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    static String cut(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
    }
}
