package org.hyplan.results;

import jakarta.persistence.LockModeType;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hyplan.events.Json;
import org.hyplan.events.RunEnded;
import org.hyplan.input.InputException;
import org.hyplan.service.Scratch;
import org.hyplan.service.child.Readers;
import org.hyplan.service.job.Job;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;

/**
 * Makes a whole result ready for queries. It is a job, so that its attempts are counted in the database, and so that a
 * large result holds up no partition.
 */
record Indexing(Database database, Pieces pieces, Readers readers) implements JobQueue.Worker {

    private static final Logger LOG = Logger.getLogger(Indexing.class);
    private static final int LONGEST_REASON = 1000;

    @Override
    public void work(Job job) throws IOException, InterruptedException {
        RunRecord arrived = database.call(() -> database.entities().find(RunRecord.class, job.id()));
        String ending = arrived.ending;
        if (ending == null) {
            // It has been deleted.
            job.end(() -> {});
            return;
        }
        RunEnded end = Json.read(ending, RunEnded.class);
        try (Scratch scratch = new Scratch()) {
            pieces.copy(job.id(), Objects.requireNonNull(end.result()), scratch.resolve(PlanIndex.ZIP));
            PlanIndex.Indexed indexed = readers.read(
                    arrived.kind.equals(RunRecord.PLAN)
                            ? new PlanIndex(job.id())
                            : new AnalysisIndex(job.id(), arrived.name, arrived.kind),
                    PlanIndex.Indexed.class,
                    scratch.folder(),
                    PlanIndex.ZIP,
                    job::isAbandoned);
            end(job, run -> {
                IndexRows.store(database, run.id, scratch.folder());
                run.state = end.state();
                run.summary = indexed.summary();
                run.name = Database.storable(indexed.name());
                run.steps = indexed.steps();
                run.indexIsCurrent = true;
            });
        } catch (InputException e) {
            giveUp(job, e.problems().get(0).toString());
        } catch (Readers.Unwanted e) {
            job.release();
        }
    }

    /** A run that an earlier release has indexed keeps what it has. */
    @Override
    public void giveUp(Job job, String reason) throws InterruptedException {
        String brief = reason.substring(0, Math.min(reason.length(), LONGEST_REASON));
        LOG.errorf("The result cannot be read: %s", Json.write(brief));
        end(job, run -> {
            if (run.isOpen()) {
                run.state = RunRecord.FAILED;
                run.ending = Json.write(RunEnded.failed("The result arrived, but cannot be read. " + brief, List.of()));
            }
        });
    }

    private void end(Job job, Consumer<RunRecord> outcome) throws InterruptedException {
        job.end(() -> {
            RunRecord run = database.entities().find(RunRecord.class, job.id(), LockModeType.PESSIMISTIC_WRITE);
            if (!run.state.equals(RunRecord.DELETED)) {
                outcome.accept(run);
                LOG.infof("The run is shown as %s.", run.state);
            }
        });
    }
}
