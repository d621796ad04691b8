package org.hyplan.service.job;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hyplan.events.Json;
import org.hyplan.service.LogSubject;
import org.hyplan.service.Loop;
import org.hyplan.service.Setting;
import org.hyplan.service.store.Database;
import org.jboss.logging.Logger;

/** Work in a schema's table {@code job}, which all replicas share: oldest first, and one holder at a time. */
public final class JobQueue implements AutoCloseable {
    private static final Duration IDLE_PAUSE = Duration.ofMillis(500);
    private static final Duration RENEWAL_PAUSE = Duration.ofMillis(500);

    public interface Worker {
        /** Ends the job, or puts it back. Whatever it throws counts as a crash. */
        void work(Job job) throws IOException, InterruptedException;

        /** Ends a job that has crashed too often. */
        void giveUp(Job job, String reason) throws InterruptedException;
    }

    private final Database database;
    private final String table;
    private final int leaseSeconds = Setting.LEASE_SECONDS.count();
    private final int maxAttempts = Setting.MAX_ATTEMPTS.count();
    private final List<Loop> loops = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;

    public JobQueue(Database database, String schema) {
        this.database = database;
        table = schema + ".job";
    }

    /**
     * Adds a job that waits for {@link #open}, unless the id is known.
     *
     * @param fingerprint tells a repeated request from another one with the same id
     */
    public boolean add(String id, String fingerprint, Object request) {
        return database.update(
                        "insert into " + table + " (id, fingerprint, request) values (?, ?, ?) on conflict do nothing",
                        id,
                        fingerprint,
                        Json.write(request))
                == 1;
    }

    /** Lets the workers take the job. Doing so again changes nothing. */
    public void open(String id) {
        database.update("update " + table + " set state = 'queued' where id = ? and state = 'held'", id);
        database.afterCommit(() -> loops.forEach(Loop::wake));
    }

    public Optional<String> fingerprint(String id) {
        return database.first("select fingerprint from " + table + " where id = ?", row -> row.getString(1), id);
    }

    public boolean hasEnded(String id) {
        return database.first("select state = 'ended' from " + table + " where id = ?", row -> row.getBoolean(1), id)
                .orElse(true);
    }

    /** Ends a job that nobody holds, and answers true; else only tells its holder. */
    public boolean cancel(String id) {
        database.update("update " + table + " set cancelled = true where id = ?", id);
        return database.update(
                        "update " + table + " set state = 'ended', request = '{}'"
                                + " where id = ? and state in ('held', 'queued')",
                        id)
                == 1;
    }

    public void start(String name, int slots, Worker worker) {
        Metrics.gauge("hyplan.jobs.unfinished", Tags.of("kind", name), this, JobQueue::unfinished);
        for (int slot = 1; slot <= slots; slot++) {
            loops.add(new Loop(name + "-" + slot, IDLE_PAUSE, () -> workOnNext(worker)).start());
        }
    }

    @Override
    public void close() {
        stopping = true;
        loops.forEach(Loop::close);
    }

    private double unfinished() {
        return database.first("select count(*) from " + table + " where state <> 'ended'", row -> row.getLong(1))
                .orElseThrow();
    }

    private boolean workOnNext(Worker worker) throws InterruptedException {
        Optional<Job.Claim> claimed = stopping ? Optional.empty() : claim();
        if (claimed.isEmpty()) {
            return false;
        }
        Job.Claim claim = claimed.get();
        Job job = new Job(database, table, claim, () -> stopping);
        try (var unusedSubject = new LogSubject(job.id());
                Loop renewal = new Loop("lease-" + job.id(), RENEWAL_PAUSE, () -> {
                    job.renew(leaseSeconds);
                    return false;
                })) {
            renewal.start();
            try {
                if (claim.failures() >= maxAttempts) {
                    worker.giveUp(
                            job,
                            "Gave up after " + claim.failures() + " attempts. In the last, " + claim.lastFailure());
                } else {
                    worker.work(job);
                }
            } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
                if (stopping || Database.isOutage(e)) {
                    job.release();
                } else {
                    Logger.getLogger(JobQueue.class).error("The work failed", e);
                    job.retry("the service failed with " + e);
                }
            }
        }
        return true;
    }

    /** A lease that ran out counts as a crash: the job itself may be what kills its service. */
    private Optional<Job.Claim> claim() {
        return database.first(
                """
                update JOBS set
                    failures = failures + case when state = 'running' then 1 else 0 end,
                    last_failure = case when state = 'running' then 'the service died or lost its database.'
                                        else last_failure end,
                    state = 'running', attempt = attempt + 1, lease_until = now() + ? * interval '1 second'
                where id = (select id from JOBS
                            where state <> 'ended'
                              and (state = 'queued' and not_before <= now() or state = 'running' and lease_until < now())
                            order by created_at limit 1 for update skip locked)
                returning id, request, attempt, failures, last_failure, extract(epoch from now() - created_at), cancelled
                """.replace("JOBS", table),
                row -> new Job.Claim(
                        row.getString(1),
                        row.getString(2),
                        row.getInt(3),
                        row.getInt(4),
                        row.getString(5),
                        (long) row.getDouble(6),
                        row.getBoolean(7)),
                leaseSeconds);
    }
}
