package org.hyplan.optimizer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hyplan.events.AnalysisProgress;
import org.hyplan.events.Content;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.RunEnded;
import org.hyplan.events.RunProgressed;
import org.hyplan.events.RunRequested;
import org.hyplan.service.Folders;
import org.hyplan.service.job.Job;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Outbox;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * An analysis is a run whose job has parts: its solves, which any replica may take. The job itself gets a turn before
 * each round of them, and after the last. A solve's result waits as that part's checkpoint.
 */
record Analyses(JobQueue jobs, Outbox outbox, Checkpoints checkpoints) {

    private static final Logger LOG = Logger.getLogger(Analyses.class);

    /** Lays out all that an {@link AnalysisStep} reads. */
    void layOut(Job job, AnalysisOrder order, SolveFolder folder) throws IOException {
        checkpoints.unpack(job.id(), order.plan(), folder.start());
        Files.createDirectories(folder.input());
        Files.createDirectories(folder.solved());
        if (order.files() != null) {
            checkpoints.unpack(job.id(), order.files(), folder.input());
        }
        for (JobQueue.Part part : jobs.parts(job.id())) {
            String name = part.id().substring(job.id().length() + 1);

            checkpoints.fetch(part.id(), folder.solved().resolve(name));
            if (!part.failure().isEmpty()) {
                Files.writeString(folder.failure(name), part.failure());
            }
        }
        if (job.isCancelled()) {
            Files.createFile(folder.cancelled());
        }
    }

    void queueRound(Job job, AnalysisOrder order, SolveFolder folder) throws IOException, InterruptedException {
        AnalysisStep.Wanted[] round = Json.read(Files.readString(folder.round()), AnalysisStep.Wanted[].class);
        job.awaitParts(() -> {
            for (AnalysisStep.Wanted solve : round) {
                // No run's id has a slash.
                String id = job.id() + "/" + solve.name();
                Content snapshot = checkpoints.pieces().add(id, Path.of(solve.scenario()));
                var part = new Order.Part(
                        job.id(),
                        solve.purpose(),
                        order.currency(),
                        solve.startsFromPlan() ? order.plan() : null,
                        order.question().keepsWholeSolves());
                RunRequested settings =
                        RunRequested.ofSettings(solve.gap(), null, solve.timeLimitSeconds(), null, null, null);
                if (!jobs.addPart(job.id(), id, new Order(settings, snapshot, Origin.NONE, null, part))) {
                    throw new IllegalStateException("The analysis asks again for its solve " + solve.name() + ".");
                }
            }
            report(job.id(), order.currency(), null, null);
            LOG.infof("A round of %d solves is queued.", round.length);
        });
    }

    /** Without the solves' scenarios, which are large, and which a whole plan folder holds again. */
    Path zipResults(SolveFolder folder) throws IOException {
        List<String> names = Folders.names(folder.plan()).stream()
                .filter(name -> !name.matches("solves/[^/]*"))
                .toList();
        return Folders.zip(folder.plan(), names, folder.root().resolve("results.zip"));
    }

    void deliverPart(Job job, Order.Part part, SolveFolder folder) throws IOException, InterruptedException {
        List<String> names = Folders.names(folder.plan()).stream()
                .filter(name ->
                        part.keptWhole() || name.equals(SolveFolder.SUMMARY) || name.equals(SolveFolder.DECISIONS))
                .toList();
        Path zip = Folders.zip(folder.plan(), names, folder.root().resolve("end.zip"));
        job.end(() -> {
            checkpoints.save(job.id(), zip, 0);
            partEnded(job, part);
        });
    }

    /** Without a result. The analysis goes on, and says what that leaves undecided. */
    void endPart(Job job, Order.Part part, RunEnded end) throws InterruptedException {
        job.end(() -> {
            jobs.noteFailure(job.id(), end.reason() == null ? "" : end.reason());
            partEnded(job, part);
        });
    }

    void progressed(Order.Part part, @Nullable Double gap) {
        report(part.analysisId(), part.currency(), part.purpose(), gap);
    }

    /** In the transaction that ends a run's job. */
    void removeParts(String runId) {
        for (String id : jobs.removeParts(runId)) {
            checkpoints.pieces().delete(id);
            checkpoints.delete(id);
        }
    }

    private void partEnded(Job job, Order.Part part) {
        checkpoints.pieces().delete(job.id());
        report(part.analysisId(), part.currency(), null, null);
        LOG.info("The solve has ended.");
    }

    /** To its clients an analysis has one attempt, whatever happens to its solves. */
    private void report(String id, String currency, @Nullable String solving, @Nullable Double gap) {
        JobQueue.Tally tally = jobs.tally(id);
        var progress = new AnalysisProgress(tally.ended(), tally.parts(), solving);
        outbox.add(
                EventType.RUN_PROGRESSED,
                id,
                new RunProgressed(1, tally.ageSeconds(), null, null, gap, null, null, currency, progress));
    }
}
