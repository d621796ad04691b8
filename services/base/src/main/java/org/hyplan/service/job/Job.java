package org.hyplan.service.job;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hyplan.events.Json;
import org.hyplan.service.store.Database;
import org.jboss.logging.Logger;

/** One attempt at a job, held by a lease that is renewed in the background. Only the lease's holder can end the job. */
public final class Job {
    private static final Logger LOG = Logger.getLogger(Job.class);
    private static final long OUTAGE_PAUSE_MILLIS = 1000;

    /** @param failures how many earlier attempts crashed */
    record Claim(
            String id,
            String request,
            int attempt,
            int failures,
            String lastFailure,
            double ageSeconds,
            boolean cancelled) {}

    private final Database database;
    private final String table;
    private final Claim claim;
    private final BooleanSupplier serviceStopping;
    private final Consumer<Job> onRequeue;
    private volatile boolean cancelled;
    private volatile boolean lost;

    Job(Database database, String table, Claim claim, BooleanSupplier serviceStopping, Consumer<Job> onRequeue) {
        this.onRequeue = onRequeue;
        this.database = database;
        this.table = table;
        this.claim = claim;
        this.serviceStopping = serviceStopping;
        cancelled = claim.cancelled();
    }

    public String id() {
        return claim.id();
    }

    public <T> T request(Class<T> shape) {
        return Json.read(claim.request(), shape);
    }

    public int attempt() {
        return claim.attempt();
    }

    public double ageSeconds() {
        return claim.ageSeconds();
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Whether to drop the work, because it has passed to another holder or this service is stopping. */
    public boolean isAbandoned() {
        return lost || serviceStopping.getAsBoolean();
    }

    public boolean isLost() {
        return lost;
    }

    /** Ends the job and records its outcome, both or neither, and only while the lease is held. */
    public void end(Runnable outcome) throws InterruptedException {
        settle("state = 'ended', request = '{}'", outcome);
    }

    /** Counts a crash, and queues the job again. */
    public void retry(String reason) throws InterruptedException {
        LOG.warnf("Attempt %d failed: %s", attempt(), reason);
        settle("state = 'queued', failures = failures + 1, not_before = now() + interval '1 second'", () -> {
            database.update("update " + table + " set last_failure = ? where id = ?", reason, id());
            onRequeue.accept(this);
        });
    }

    /** Queues the job again, through no fault of its own. */
    public void release() throws InterruptedException {
        settle("state = 'queued', not_before = now() + interval '1 second'", () -> onRequeue.accept(this));
    }

    /** Puts back a job that cannot begin yet, as if it had not been taken. */
    public void postpone() throws InterruptedException {
        settle(
                "state = 'queued', attempt = attempt - 1, claimed_at = null, not_before = now() + interval '1 second'",
                () -> {});
    }

    /** Puts the job back until the parts that {@code addParts} queues have ended. That is progress, so its crashes are forgotten. */
    public void awaitParts(Runnable addParts) throws InterruptedException {
        settle("state = 'held', failures = 0", addParts);
    }

    /** Records work in progress, unless the job has passed to another holder. */
    public void whileHeld(Runnable work) {
        database.run(() -> {
            if (database.first(
                            "select 1 from " + table + " where id = ? and attempt = ? and state = 'running' for update",
                            row -> true,
                            id(),
                            attempt())
                    .isPresent()) {
                work.run();
            }
        });
    }

    void renew(int leaseSeconds) {
        Optional<Boolean> cancel = database.first(
                "update " + table + " set lease_until = now() + ? * interval '1 second'"
                        + " where id = ? and attempt = ? and state = 'running' returning cancelled",
                row -> row.getBoolean(1),
                leaseSeconds,
                id(),
                attempt());
        lost = cancel.isEmpty();
        cancelled = cancel.orElse(cancelled);
    }

    /** Waits out an outage of the database, so that hours of work are not lost to it. */
    private void settle(String changes, Runnable then) throws InterruptedException {
        while (true) {
            try {
                database.run(() -> {
                    String sql = "update " + table + " set " + changes
                            + " where id = ? and attempt = ? and state = 'running'";
                    if (database.update(sql, id(), attempt()) == 1) {
                        then.run();
                    } else {
                        LOG.infof("Attempt %d no longer holds the job, and leaves it as it is.", attempt());
                    }
                });
                return;
            } catch (RuntimeException e) {
                if (!Database.isOutage(e) || serviceStopping.getAsBoolean()) {
                    throw e;
                }
                Thread.sleep(OUTAGE_PAUSE_MILLIS);
            }
        }
    }
}
