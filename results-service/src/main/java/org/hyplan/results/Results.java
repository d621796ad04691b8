package org.hyplan.results;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.hyplan.events.Content;
import org.hyplan.events.Event;
import org.hyplan.events.Json;
import org.hyplan.events.MalformedEventException;
import org.hyplan.events.Piece;
import org.hyplan.events.RunEnded;
import org.hyplan.events.RunProgressed;
import org.hyplan.events.RunQueued;
import org.hyplan.events.RunStarted;
import org.hyplan.events.Topic;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.Scratch;
import org.hyplan.service.kafka.Broker;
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

    Results(Database database, Broker broker) {
        this.database = database;
        pieces = new Pieces(database, SCHEMA);
        subscription = new Subscription(database, broker, Topic.RUNS, "hyplan-results", this::apply, id -> true);
    }

    void start(@Observes StartupEvent start) {
        database.migrate(SCHEMA);
        subscription.start();
    }

    void stop(@Observes ShutdownEvent stop) {
        subscription.close();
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
            case RUN_QUEUED ->
                run.name = Database.storable(event.dataAs(RunQueued.class).name());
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
        if (result != null && !pieces.hasAll(run.id, result)) {
            return;
        }
        run.state = end.state();
        if (result != null) {
            PlanIndex index;
            try (Scratch scratch = new Scratch()) {
                Path zip = pieces.copy(run.id, result, scratch.resolve("plan.zip"));
                ZipArchive.unpack(zip, "plan.zip", scratch.resolve("plan"), ZipArchive.Limits.DEFAULT);
                index = new PlanIndex(run.id, scratch.resolve("plan"));
            } catch (IOException | RuntimeException e) {
                if (Database.isOutage(e)) {
                    throw new IllegalStateException(e);
                }
                LOG.error("The result cannot be read", e);
                run.state = RunRecord.FAILED;
                run.ending = Json.write(
                        RunEnded.failed("The result arrived, but cannot be read: " + e.getMessage(), List.of()));
                return;
            }
            index.store(database);
            run.summary = Json.write(index.summary());
            run.name = Database.storable(index.summary().path("scenario").asText(run.name));
            run.steps = index.steps();
        }
        LOG.infof("The run is shown as %s.", run.state);
    }
}
