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
import org.jspecify.annotations.Nullable;

/** Work in a schema's table {@code job}, which all replicas share: owners take turns, and a job has one holder at a time. */
public final class JobQueue implements AutoCloseable {
    private static final Duration IDLE_PAUSE = Duration.ofMillis(500);
    private static final Duration RENEWAL_PAUSE = Duration.ofMillis(500);

    private static final Duration STOP_PATIENCE = Duration.ofSeconds(20);

    public interface Worker {
        /** Ends the job, or puts it back. Whatever it throws counts as a crash. */
        void work(Job job) throws IOException, InterruptedException;

        /** Ends a job that has crashed too often. */
        void giveUp(Job job, String reason) throws InterruptedException;

        /** In the transaction that queues a job again. */
        default void requeued(Job job) {}
    }

    /** @param failure why its last attempt failed, if it did */
    public record Part(String id, String failure) {}

    /** @param ageSeconds of the whole job, by the database's clock, which all replicas share */
    public record Tally(int ended, int parts, double ageSeconds) {}

    private final Database database;
    private final String table;
    private final int leaseSeconds = Setting.LEASE_SECONDS.count();
    private final int maxAttempts = Setting.MAX_ATTEMPTS.count();
    private final List<Loop> loops = new CopyOnWriteArrayList<>();
    private final int maxRunningPerOwner;
    private volatile boolean stopping;

    public JobQueue(Database database, String schema) {
        this(database, schema, Integer.MAX_VALUE);
    }

    public JobQueue(Database database, String schema, int maxRunningPerOwner) {
        this.maxRunningPerOwner = maxRunningPerOwner;
        this.database = database;
        table = schema + ".job";
    }

    /**
     * Queues a job, unless the id is known.
     *
     * @param fingerprint tells a repeated request from another one with the same id
     * @param awaits an earlier job that has to end first
     */
    public boolean add(String id, String fingerprint, Object request, String owner, @Nullable String awaits) {
        database.afterCommit(() -> loops.forEach(Loop::wake));
        return database.update(
                        "insert into " + table
                                + " (id, fingerprint, request, owner, awaits, state) values (?, ?, ?, ?, ?, 'queued') on conflict do nothing",
                        id,
                        fingerprint,
                        Json.write(request),
                        owner,
                        awaits)
                == 1;
    }

    /** Queues a part of a job, with the job's owner and its place in the queue. Answers whether it is new. */
    public boolean addPart(String parent, String id, Object request) {
        database.afterCommit(() -> loops.forEach(Loop::wake));
        return database.update(
                        "insert into " + table
                                + " (id, fingerprint, request, state, parent, owner, created_at, cancelled)"
                                + " select ?, '', ?, 'queued', id, owner, created_at, cancelled from " + table
                                + " where id = ? on conflict do nothing",
                        id,
                        Json.write(request),
                        parent)
                == 1;
    }

    public List<Part> parts(String parent) {
        return database.list(
                "select id, last_failure from " + table + " where parent = ?",
                row -> new Part(row.getString(1), row.getString(2)),
                parent);
    }

    public Tally tally(String parent) {
        return database.first(
                        "select count(*) filter (where state = 'ended'), count(*),"
                                + " extract(epoch from clock_timestamp() - min(created_at)) from " + table
                                + " where parent = ?",
                        row -> new Tally(row.getInt(1), row.getInt(2), row.getDouble(3)),
                        parent)
                .orElseThrow();
    }

    public void noteFailure(String id, String reason) {
        database.update("update " + table + " set last_failure = ? where id = ?", reason, id);
    }

    /** Forgets the parts of a job that has ended, and answers their ids. */
    public List<String> removeParts(String parent) {
        return database.list(
                "delete from " + table + " where parent = ? returning id", row -> row.getString(1), parent);
    }

    public Optional<String> owner(String id) {
        return database.first("select owner from " + table + " where id = ?", row -> row.getString(1), id);
    }

    /** Others who ask about this owner wait until this transaction ends, so that they count what it adds. */
    public long unfinishedOf(String owner) {
        database.lock(table + " of " + owner);
        return database.first(
                        "select count(*) from " + table + " where owner = ? and state <> 'ended' and parent is null",
                        row -> row.getLong(1),
                        owner)
                .orElseThrow();
    }

    /** No later request then passes for a repeat of this ended job's. */
    public void replaceFingerprint(String id, String fingerprint) {
        database.update("update " + table + " set fingerprint = ? where id = ? and state = 'ended'", fingerprint, id);
    }

    public Optional<String> fingerprint(String id) {
        return database.first("select fingerprint from " + table + " where id = ?", row -> row.getString(1), id);
    }

    public boolean hasEnded(String id) {
        return database.first("select state = 'ended' from " + table + " where id = ?", row -> row.getBoolean(1), id)
                .orElse(true);
    }

    /** Ends a job that nobody holds and that has no parts, and answers true; else only tells its holder, and its parts. */
    public boolean cancel(String id) {
        // The job first: its lock waits for a holder that is adding parts.
        database.update("update " + table + " set cancelled = true where id = ?", id);
        String end = "update " + table + " set state = 'ended', request = '{}' where state in ('held', 'queued') and ";
        if (database.update("update " + table + " set cancelled = true where parent = ?", id) > 0) {
            database.update(end + "parent = ?", id);
            return false;
        }
        return database.update(end + "id = ?", id) == 1;
    }

    public void start(String name, int slots, Worker worker) {
        Metrics.gauge("hyplan.jobs.unfinished", Tags.of("kind", name), this, JobQueue::unfinished);
        Metrics.gauge("hyplan.queue.oldest.seconds", Tags.of("kind", name), this, JobQueue::oldestSeconds);
        for (int slot = 1; slot <= slots; slot++) {
            loops.add(new Loop(name + "-" + slot, IDLE_PAUSE, () -> workOnNext(worker)).start());
        }
    }

    @Override
    public void close() {
        stopping = true;
        // A worker may first save its work.
        loops.forEach(loop -> loop.close(STOP_PATIENCE));
    }

    /** A job that waits for its parts needs no replica of its own. */
    private double unfinished() {
        return database.first(
                        "select count(*) from " + table + " where state <> 'ended' and not exists (select from " + table
                                + " part where part.parent = job.id and part.state <> 'ended')",
                        row -> row.getLong(1))
                .orElseThrow();
    }

    private double oldestSeconds() {
        return database.first(
                        "select extract(epoch from now() - min(not_before)) from " + table + " where state = 'queued'",
                        row -> Math.max(0, row.getDouble(1)))
                .orElseThrow();
    }

    private boolean workOnNext(Worker worker) throws InterruptedException {
        Optional<Job.Claim> claimed = stopping ? Optional.empty() : database.call(this::claim);
        if (claimed.isEmpty()) {
            return false;
        }
        Job.Claim claim = claimed.get();
        Job job = new Job(database, table, claim, () -> stopping, worker::requeued);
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

    /**
     * The turn goes to the owner with the fewest jobs running, then to the one served longest ago, and to that owner's
     * oldest job. A cancelled job goes first, as it only has to end. A lease that ran out counts as a crash: the job
     * itself may be what kills its service. A held job counts as queued once its parts have ended.
     */
    private Optional<Job.Claim> claim() {
        // One at a time, or two replicas would both find an owner below the quota.
        database.lock(table);
        return database.first(
                """
                with turn as materialized (
                    select owner, count(*) filter (where state = 'running' and lease_until >= now()) as running,
                           (select max(claimed_at) from JOBS served where served.owner = job.owner) as served_at
                    from JOBS where state <> 'ended' group by owner)
                update JOBS set
                    failures = failures + case when state = 'running' then 1 else 0 end,
                    last_failure = case when state = 'running' then 'the service died or lost its database.'
                                        else last_failure end,
                    state = 'running', attempt = attempt + 1, claimed_at = clock_timestamp(),
                    lease_until = clock_timestamp() + ? * interval '1 second'
                where id = (select id from JOBS join turn using (owner)
                            where state <> 'ended' and running < ?
                              and (state <> 'running' and not_before <= now() or state = 'running' and lease_until < now())
                              and not exists (select from JOBS earlier where earlier.id = job.awaits
                                              and earlier.state <> 'ended' and earlier.created_at < job.created_at)
                              and not exists (select from JOBS part where part.parent = job.id and part.state <> 'ended')
                            order by cancelled desc, running, served_at nulls first, created_at limit 1 for update of job skip locked)
                returning id, request, attempt, failures, last_failure, extract(epoch from now() - created_at), cancelled
                """.replace("JOBS", table),
                row -> new Job.Claim(
                        row.getString(1),
                        row.getString(2),
                        row.getInt(3),
                        row.getInt(4),
                        row.getString(5),
                        row.getDouble(6),
                        row.getBoolean(7)),
                leaseSeconds,
                maxRunningPerOwner);
    }
}
