package org.hyplan.networkbuilder;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.hyplan.events.Content;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Page;
import org.hyplan.service.http.Paging;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Broker;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;

/** The stored networks, and the background work on them. */
@Singleton
final class Networks {
    static final String SCHEMA = "network_builder";

    private final Database database;
    private final Pieces pieces;
    private final Outbox outbox;
    private final JobQueue jobs;

    Networks(Database database, Broker broker) {
        this.database = database;
        pieces = new Pieces(database, SCHEMA);
        outbox = new Outbox(database, broker, SCHEMA, "network-builder");
        jobs = new JobQueue(database, SCHEMA);
    }

    void start(@Observes StartupEvent start) {
        database.migrate(SCHEMA);
        outbox.start();
        jobs.start("build", 1, new Building(database, pieces, outbox));
    }

    void stop(@Observes ShutdownEvent stop) {
        jobs.close();
        outbox.close();
    }

    NetworkView accept(String name, Recipe recipe, Path zippedUpload) {
        return database.call(() -> {
            NetworkRecord row = new NetworkRecord();
            row.id = UUID.randomUUID().toString();
            row.name = Database.storable(name);
            database.entities().persist(row);
            Content upload = pieces.add(row.id, zippedUpload);
            jobs.add(row.id, upload.sha256(), new Building.Order(recipe, upload));
            jobs.open(row.id);
            return NetworkView.of(row);
        });
    }

    Page<NetworkView> list(Paging paging) {
        return database.call(() -> new Page<>(
                database
                        .entities()
                        .createQuery("from NetworkRecord order by createdAt desc, id", NetworkRecord.class)
                        .setFirstResult(paging.offset())
                        .setMaxResults(paging.limit())
                        .getResultList()
                        .stream()
                        .map(NetworkView::of)
                        .toList(),
                database.entities()
                        .createQuery("select count(*) from NetworkRecord", Long.class)
                        .getSingleResult(),
                paging.offset(),
                paging.limit()));
    }

    NetworkView get(String id) {
        return database.call(() -> NetworkView.of(find(id, LockModeType.NONE)));
    }

    InputStream map(String id, String reduction) {
        NetworkRecord row = database.call(() -> find(id, LockModeType.NONE));
        if (!row.state.equals(NetworkRecord.READY)) {
            throw new ApiException(409, "The network " + id + " has no edges to show: its state is " + row.state + ".");
        }
        JsonNode content = Json.read(row.maps, JsonNode.class).path(reduction);
        return pieces.open(id, Json.MAPPER.convertValue(content, Content.class));
    }

    void delete(String id) {
        database.run(() -> {
            // The job first, as its worker locks in that order.
            jobs.cancel(id);
            database.entities().remove(find(id, LockModeType.PESSIMISTIC_WRITE));
            pieces.delete(id);
            outbox.add(EventType.NETWORK_DELETED, id, Map.of());
        });
    }

    private NetworkRecord find(String id, LockModeType lock) {
        NetworkRecord row = database.entities().find(NetworkRecord.class, Database.storable(id), lock);
        if (row == null) {
            throw new ApiException(404, "There is no network " + id + ".");
        }
        return row;
    }
}
