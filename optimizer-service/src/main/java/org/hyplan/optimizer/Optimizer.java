package org.hyplan.optimizer;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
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
import org.hyplan.service.Setting;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Broker;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.kafka.Subscription;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;

/** Takes run requests from Kafka into the queue that all replicas work on. */
@Singleton
final class Optimizer {
    static final String SCHEMA = "optimizer";

    private static final Logger LOG = Logger.getLogger(Optimizer.class);

    private final Database database;
    private final Pieces pieces;
    private final Outbox outbox;
    private final JobQueue jobs;
    private final NetworkCopies networks;
    private final Rehearsal rehearsal = new Rehearsal();
    private final Solving solving;
    private final List<Subscription> subscriptions;

    Optimizer(Database database, Broker broker, @ConfigProperty(name = "quarkus.application.version") String version) {
        this.database = database;
        pieces = new Pieces(database, SCHEMA);
        outbox = new Outbox(database, broker, SCHEMA, "optimizer-service");
        jobs = new JobQueue(database, SCHEMA);
        networks = new NetworkCopies(database, pieces);
        solving = new Solving(
                pieces,
                outbox,
                networks,
                rehearsal,
                version,
                Setting.SOLVE_MEMORY_MB.count(),
                Setting.NETWORK_WAIT_SECONDS.count());
        subscriptions = List.of(
                new Subscription(
                        database, broker, Topic.RUN_REQUESTS, "hyplan-optimizer", this::enqueue, jobs::hasEnded),
                new Subscription(
                        database, broker, Topic.NETWORKS, "hyplan-optimizer-networks", networks::apply, id -> true));
    }

    void start(@Observes StartupEvent start) throws InterruptedException {
        database.migrate(SCHEMA);
        outbox.start();
        subscriptions.forEach(Subscription::start);
        rehearsal.perform(solving.memoryMb());
        jobs.start("solve", Setting.SOLVE_SLOTS.count(), solving);
    }

    void stop(@Observes ShutdownEvent stop) {
        jobs.close();
        subscriptions.forEach(Subscription::close);
        outbox.close();
        rehearsal.close();
    }

    NetworkCopies networks() {
        return networks;
    }

    /** Keeps a checked scenario, which may be too large for an event, and writes the event that starts its run. */
    void accept(String runId, String name, RunRequested settings, Path snapshot, Origin origin) {
        Order order = new Order(settings, Content.of(snapshot), origin);
        String fingerprint = Content.sha256Of(Json.write(order));
        database.run(() -> {
            if (jobs.add(runId, fingerprint, order)) {
                pieces.add(runId, snapshot);
                outbox.add(EventType.RUN_QUEUED, runId, new RunQueued(Solving.cut(name)));
                outbox.add(EventType.RUN_REQUESTED, runId, Map.of("upload_sha256", fingerprint));
            } else if (!jobs.fingerprint(runId).equals(Optional.of(fingerprint))) {
                throw new ApiException(409, taken(runId));
            }
        });
    }

    void cancel(String runId) {
        try (var unusedSubject = new LogSubject(runId)) {
            database.run(() -> {
                if (jobs.fingerprint(runId).isEmpty()) {
                    throw new ApiException(404, "There is no run " + runId + ".");
                }
                if (jobs.cancel(runId)) {
                    solving.announce(runId, RunEnded.cancelled(null));
                }
            });
        }
    }

    private void enqueue(Event event) {
        String runId = event.subject();
        RunRequested request = event.dataAs(RunRequested.class);
        String fingerprint = request.uploadSha256();
        if (fingerprint == null) {
            fingerprint = Content.sha256Of(Json.write(request));
            if (jobs.add(runId, fingerprint, new Order(request, null, Origin.NONE))) {
                outbox.add(EventType.RUN_QUEUED, runId, new RunQueued(runId));
            }
        }
        String known = jobs.fingerprint(runId)
                .orElseThrow(() -> new MalformedEventException("Nothing was uploaded for the run " + runId + "."));
        if (!known.equals(fingerprint)) {
            throw new MalformedEventException(taken(runId));
        }
        jobs.open(runId);
        LOG.debug("The request has been read.");
    }

    private static String taken(String runId) {
        return "The id " + runId + " belongs to another request. Choose a new one.";
    }
}
