package org.hyplan.optimizer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.hyplan.events.RunProgressed;
import org.hyplan.service.job.Job;
import org.jboss.logging.Logger;

/** Passes on what a solver reports. What cannot be recorded is no reason to stop it. */
final class Attempt implements SolverProcess.Watcher {

    private static final Logger LOG = Logger.getLogger(Attempt.class);

    private final Job job;
    private final SolveFolder folder;
    private final Consumer<RunProgressed> onProgress;
    private final Checkpoints checkpoints;
    private final SolveMetrics metrics;
    private final double earlierSeconds;
    private final Instant start = Instant.now();

    /** @param earlierSeconds searched before the checkpoint that it starts from */
    Attempt(
            Job job,
            SolveFolder folder,
            Consumer<RunProgressed> onProgress,
            Checkpoints checkpoints,
            SolveMetrics metrics,
            double earlierSeconds) {
        this.job = job;
        this.folder = folder;
        this.onProgress = onProgress;
        this.checkpoints = checkpoints;
        this.metrics = metrics;
        this.earlierSeconds = earlierSeconds;
    }

    Duration elapsed() {
        return Duration.between(start, Instant.now());
    }

    @Override
    public void progressed(RunProgressed progress) {
        try {
            onProgress.accept(progress);
        } catch (RuntimeException e) {
            LOG.debug("Progress was not recorded", e);
        }
    }

    @Override
    public void saved() {
        try {
            if (Files.exists(folder.checkpoint())) {
                Path zip = Files.move(
                        folder.checkpoint(), folder.root().resolve("taken.zip"), StandardCopyOption.REPLACE_EXISTING);
                job.whileHeld(() -> checkpoints.save(
                        job.id(), zip, earlierSeconds + elapsed().toMillis() / 1000.0));
                LOG.info("A checkpoint has been saved.");
            }
        } catch (IOException | RuntimeException e) {
            LOG.warnf("A checkpoint was not saved: %s", e);
        }
    }

    @Override
    public void measured(long residentMb) {
        metrics.measured(job.id(), residentMb);
    }
}
