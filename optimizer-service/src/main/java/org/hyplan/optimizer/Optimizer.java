package org.hyplan.optimizer;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hyplan.events.AnalysisOf;
import org.hyplan.events.Content;
import org.hyplan.events.Event;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.MalformedEventException;
import org.hyplan.events.RunEnded;
import org.hyplan.events.RunQueued;
import org.hyplan.events.RunRequested;
import org.hyplan.events.Topic;
import org.hyplan.service.LogSubject;
import org.hyplan.service.Loop;
import org.hyplan.service.Setting;
import org.hyplan.service.child.Readers;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Caller;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Broker;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.kafka.Subscription;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes run requests, from Kafka and from uploads, into the queue that all replicas work on. */
@Singleton
final class Optimizer implements Subscription.Handler {

    static final String SCHEMA = "optimizer";
    private static final Logger LOG = Logger.getLogger(Optimizer.class);
    private static final int LONGEST_OWNER = 200;
    // Fingerprints that no request has.
    private static final String DELETED = "deleted";
    private static final String REFUSED = "refused";

    private final int quota = Setting.QUOTA_UNFINISHED_RUNS.limit();
    private final Database database;
    private final Pieces pieces;
    private final Outbox outbox;
    private final JobQueue jobs;
    private final NetworkCopies networks;
    private final Checkpoints checkpoints;
    private final Rehearsal rehearsal = new Rehearsal();
    // Two, so that one large upload does not hold up all others.
    private final Readers readers = new Readers(2);
    private final DeletionCost deletionCost = new DeletionCost();
    private final Solving solving;
    private final Loop upkeep;
    private final List<Subscription> subscriptions;

    Optimizer(Database database, Broker broker, @ConfigProperty(name = "quarkus.application.version") String version) {
        this.database = database;
        pieces = new Pieces(database, SCHEMA);
        outbox = new Outbox(database, broker, SCHEMA, "optimizer-service");
        jobs = new JobQueue(database, SCHEMA, Setting.QUOTA_RUNNING_RUNS.limit());
        networks = new NetworkCopies(database, pieces);
        checkpoints = new Checkpoints(database, pieces);
        solving = new Solving(jobs, outbox, networks, checkpoints, rehearsal, deletionCost, version);
        upkeep = new Loop("optimizer-upkeep", Duration.ofHours(1), pieces::purge);
        subscriptions = List.of(
                new Subscription(database, broker, SCHEMA, Topic.RUN_REQUESTS, "hyplan-optimizer", this),
                new Subscription(
                        database, broker, SCHEMA, Topic.NETWORKS, "hyplan-optimizer-networks", networks::apply));
    }

    void start(@Observes StartupEvent start) throws InterruptedException {
        database.migrate(SCHEMA);
        outbox.start();
        upkeep.start();
        deletionCost.start();
        subscriptions.forEach(Subscription::start);
        rehearsal.perform(Setting.SOLVE_MEMORY_MB.count(), readers);
        jobs.start("solve", Setting.SOLVE_SLOTS.count(), solving);
    }

    void stop(@Observes ShutdownEvent stop) {
        jobs.close();
        subscriptions.forEach(Subscription::close);
        outbox.close();
        upkeep.close();
        deletionCost.close();
        readers.close();
        rehearsal.close();
    }

    NetworkCopies networks() {
        return networks;
    }

    Readers readers() {
        return readers;
    }

    /** Refuses a new run past its owner's quota. A repeated request always has room. */
    void requireRoom(String runId, String owner) {
        if (database.call(() -> isFull(owner) && jobs.fingerprint(runId).isEmpty())) {
            throw new ApiException(429, full(owner));
        }
    }

    /** Keeps checked input, which may be too large for an event, and queues its run. */
    void accept(String runId, String name, String owner, Order order, String fingerprint, List<Path> files) {
        database.run(() -> {
            requireRoom(runId, owner);
            Optional.ofNullable(order.request().startFrom()).ifPresent(solving::requireRun);
            if (queue(runId, fingerprint, order, name, owner)) {
                files.forEach(file -> pieces.add(runId, file));
                outbox.add(EventType.RUN_REQUESTED, runId, Map.of("upload_sha256", fingerprint));
            } else if (!jobs.fingerprint(runId).equals(Optional.of(fingerprint))) {
                throw new ApiException(409, taken(runId));
            }
        });
    }

    /** Unpacks the plan folder of a run that has ended, and answers its zip. */
    Path planOf(String runId, Path folder) throws IOException {
        if (!Event.isSubject(runId) || jobs.fingerprint(runId).orElse(DELETED).equals(DELETED)) {
            throw unknown(runId);
        } else if (!jobs.hasEnded(runId)) {
            throw new ApiException(409, "The run " + runId + " has not ended. Wait for its plan, or cancel it.");
        }
        checkpoints.fetch(runId, folder);
        if (!Files.exists(folder.resolve(SolveFolder.SUMMARY))) {
            throw new ApiException(
                    409,
                    "The run " + runId + " has no plan to analyse: it found none, is an analysis itself,"
                            + " or ended under release 0.1.0. In the last case, run its scenario again.");
        }
        return Checkpoints.zipOf(folder);
    }

    void cancel(String runId, Caller caller) {
        String owner = jobs.owner(runId).filter(any -> Event.isSubject(runId)).orElseThrow(() -> unknown(runId));
        caller.requireRightTo("cancel this run", owner);
        try (var unusedSubject = new LogSubject(runId)) {
            database.run(() -> {
                if (jobs.cancel(runId)) {
                    solving.announce(runId, RunEnded.cancelled());
                }
            });
            LOG.infof("%s cancelled the run.", caller.logName());
        }
    }

    @Override
    public void handle(Event event) {
        if (event.type() == EventType.RUN_DELETED) {
            jobs.replaceFingerprint(event.subject(), DELETED);
            checkpoints.delete(event.subject());
        } else {
            enqueue(event.subject(), event.dataAs(RunRequested.class), event.source());
        }
    }

    /** A producer gets no answer, so the refusal is shown as its run. */
    @Override
    public void refused(JsonNode envelope, MalformedEventException fault) {
        String runId = envelope.path("subject").asText();
        if (!Event.isSubject(runId) || envelope.path("type").asText().equals(EventType.RUN_DELETED.typeName())) {
            return;
        }
        String owner = owner(
                envelope.at("/data/owner").textValue(), envelope.path("source").asText());
        if (jobs.add(runId, REFUSED, Map.of(), owner, null)) {
            outbox.add(EventType.RUN_QUEUED, runId, new RunQueued(runId, owner, List.of(), null));
            fail(runId, Solving.badInput(fault.problems()));
        }
    }

    @Override
    public boolean isSettled(String runId) {
        return jobs.hasEnded(runId);
    }

    private void enqueue(String runId, RunRequested request, String source) {
        String fingerprint = request.uploadSha256();
        if (fingerprint == null) {
            fingerprint = Content.sha256Of(Json.write(request));
            String owner = owner(request.owner(), source);
            String name =
                    Objects.requireNonNull(request.scenario()).path("name").asText(runId);
            boolean full = isFull(owner);
            if (queue(runId, fingerprint, Order.ofRun(request, null, Origin.NONE), name, owner) && full) {
                fail(runId, RunEnded.failed(full(owner), List.of()));
            }
        }
        String known = jobs.fingerprint(runId)
                .orElseThrow(() -> new MalformedEventException("Nothing was uploaded for the run " + runId
                        + ", or the database was restored from before that. Submit it again."));
        if (!known.equals(fingerprint) && !known.equals(DELETED)) {
            throw new MalformedEventException(taken(runId));
        }
    }

    private boolean queue(String runId, String fingerprint, Order order, String name, String owner) {
        boolean added =
                jobs.add(runId, fingerprint, order, owner, order.request().startFrom());
        if (added) {
            List<String> tags = Objects.requireNonNullElse(order.request().tags(), List.of());
            AnalysisOf of = order.analysis() == null
                    ? null
                    : order.analysis().question().of();
            outbox.add(EventType.RUN_QUEUED, runId, new RunQueued(Solving.cut(name), owner, tags, of));
        }
        return added;
    }

    /** In the transaction that added its job, which no solver has seen. */
    private void fail(String runId, RunEnded end) {
        jobs.cancel(runId);
        solving.announce(runId, end);
    }

    private boolean isFull(String owner) {
        return quota < Integer.MAX_VALUE && jobs.unfinishedOf(owner) >= quota;
    }

    private String full(String owner) {
        return owner + " has " + quota + " unfinished runs, which is the quota. Wait for one to end, or cancel one.";
    }

    private static String owner(@Nullable String named, String source) {
        String owner = named == null ? source : named;
        return owner.substring(0, Math.min(owner.length(), LONGEST_OWNER));
    }

    private static ApiException unknown(String runId) {
        return new ApiException(404, "There is no run " + runId + ".");
    }

    private static String taken(String runId) {
        return "The id " + runId + " belongs to another request, or to a deleted run. Choose a new one.";
    }
}
