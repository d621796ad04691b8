package org.hyplan.results;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hyplan.events.Content;
import org.hyplan.events.Event;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.MalformedEventException;
import org.hyplan.events.Piece;
import org.hyplan.events.RunEnded;
import org.hyplan.events.RunProgressed;
import org.hyplan.events.RunQueued;
import org.hyplan.events.RunRequeued;
import org.hyplan.events.RunStarted;
import org.hyplan.events.Topic;
import org.hyplan.service.LogSubject;
import org.hyplan.service.Loop;
import org.hyplan.service.Setting;
import org.hyplan.service.child.Readers;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Broker;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.kafka.Subscription;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;

/** Follows the runs' events. They may come twice or out of order; a run ends once, when its result is whole. */
@Singleton
final class Results {
    static final String SCHEMA = "results";

    private static final Logger LOG = Logger.getLogger(Results.class);

    private final Database database;
    private final Pieces pieces;
    private final Subscription subscription;
    private final Outbox outbox;
    private final JobQueue jobs;
    private final Readers readers = new Readers(1);
    private final int retentionDays = Setting.RETENTION_DAYS.limit();
    private final Loop upkeep;

    Results(Database database, Broker broker) {
        this.database = database;
        pieces = new Pieces(database, SCHEMA);
        outbox = new Outbox(database, broker, SCHEMA, "results-service");
        jobs = new JobQueue(database, SCHEMA);
        subscription = new Subscription(database, broker, SCHEMA, Topic.RUNS, "hyplan-results", this::apply);
        upkeep = new Loop("results-upkeep", Duration.ofHours(1), () -> expireOne() || pieces.purge());
    }

    void start(@Observes StartupEvent start) {
        database.migrate(SCHEMA);
        outbox.start();
        jobs.start("index", 1, new Indexing(database, pieces, readers));
        subscription.start();
        upkeep.start();
    }

    void stop(@Observes ShutdownEvent stop) {
        upkeep.close();
        subscription.close();
        jobs.close();
        outbox.close();
        readers.close();
    }

    Pieces pieces() {
        return pieces;
    }

    /** In a transaction that has locked the run. */
    void delete(RunRecord run, String who) {
        run.state = RunRecord.DELETED;
        run.name = "";
        run.tags = new String[0];
        run.progress = null;
        run.summary = null;
        run.ending = null;
        pieces.delete(run.id);
        IndexRows.delete(database, run.id);
        database.update("delete from results.progress where run_id = ?", run.id);
        outbox.add(EventType.RUN_DELETED, run.id, Map.of());
        database.afterCommit(() -> {
            try (var unusedSubject = new LogSubject(run.id)) {
                LOG.infof("%s deleted the run.", who);
            }
        });
    }

    private boolean expireOne() {
        return retentionDays < Integer.MAX_VALUE
                && database.call(() -> {
                    Optional<String> due = database.first(
                            "select id from results.run where state in ('finished', 'cancelled', 'failed')"
                                    + " and now() - ended_at > ? * interval '1 day' limit 1 for update skip locked",
                            row -> row.getString(1),
                            retentionDays);
                    due.ifPresent(id -> delete(database.entities().find(RunRecord.class, id), "The retention period"));
                    return due.isPresent();
                });
    }

    private void apply(Event event) {
        database.update(
                "insert into results.run (id, name, requested_at) values (?, ?, ?::timestamptz) on conflict do nothing",
                event.subject(),
                event.subject(),
                event.time().toString());
        RunRecord run = database.entities().find(RunRecord.class, event.subject(), LockModeType.PESSIMISTIC_WRITE);
        if (!run.isOpen()) {
            return;
        }
        switch (event.type()) {
            case RUN_QUEUED -> describe(run, event.dataAs(RunQueued.class));
            case RUN_REQUEUED -> {
                if (event.dataAs(RunRequeued.class).attempt() == run.attempt && run.ending == null) {
                    run.state = RunRecord.QUEUED;
                }
            }
            case RUN_STARTED -> begin(run, event.dataAs(RunStarted.class).attempt(), event.time());
            case RUN_PROGRESSED -> advance(run, event.dataAs(RunProgressed.class), event.time());
            case RUN_PIECE -> pieces.add(run.id, event.dataAs(Piece.class));
            case RUN_ENDED -> {
                if (run.ending == null) {
                    run.ending = Json.write(event.dataAs(RunEnded.class));
                    run.endedAt = event.time();
                }
            }
            default -> throw new MalformedEventException(event.type() + " tells nothing of a run.");
        }
        if (run.ending != null) {
            endIfWhole(run, Json.read(run.ending, RunEnded.class));
        }
    }

    private static void describe(RunRecord run, RunQueued queued) {
        run.name = Database.storable(queued.name());
        run.owner = queued.owner() == null ? null : Database.storable(queued.owner());
        run.tags = Objects.requireNonNullElse(queued.tags(), List.<String>of()).stream()
                .map(Database::storable)
                .toArray(String[]::new);
        if (queued.analysis() != null) {
            run.kind = Database.storable(queued.analysis().kind());
            run.analysisOf = Database.storable(queued.analysis().run());
        }
    }

    private static void begin(RunRecord run, int attempt, Instant time) {
        if (attempt > run.attempt) {
            run.state = RunRecord.RUNNING;
            run.attempt = attempt;
            run.startedAt = time;
            run.progress = null;
        }
    }

    private void advance(RunRecord run, RunProgressed point, Instant time) {
        begin(run, point.attempt(), time);
        if (point.attempt() == run.attempt
                && (run.progress == null
                        || Json.read(run.progress, RunProgressed.class).seconds() < point.seconds())) {
            run.progress = Json.write(point);
            database.update("insert into results.progress (run_id, json) values (?, ?)", run.id, run.progress);
        }
    }

    private void endIfWhole(RunRecord run, RunEnded end) {
        Content result = end.result();
        if (result == null) {
            run.state = end.state();
            LOG.infof("The run is shown as %s.", run.state);
        } else if (pieces.hasAll(run.id, result)) {
            jobs.add(run.id, result.sha256(), Map.of(), Objects.requireNonNullElse(run.owner, ""), null);
        }
    }
}
