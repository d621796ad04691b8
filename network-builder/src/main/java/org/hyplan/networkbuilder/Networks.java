package org.hyplan.networkbuilder;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.hyplan.events.Content;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.service.LogSubject;
import org.hyplan.service.Loop;
import org.hyplan.service.Setting;
import org.hyplan.service.child.Readers;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Caller;
import org.hyplan.service.http.Page;
import org.hyplan.service.http.Paging;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Broker;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The stored networks, and the background work on them. */
@Singleton
final class Networks {
    static final String SCHEMA = "network_builder";

    private static final Logger LOG = Logger.getLogger(Networks.class);

    private final Database database;
    private final Pieces pieces;
    private final Outbox outbox;
    private final JobQueue jobs;
    private final Readers readers = new Readers(1);
    private final Loop upkeep;
    private final int quota = Setting.QUOTA_NETWORKS.limit();

    Networks(Database database, Broker broker) {
        this.database = database;
        pieces = new Pieces(database, SCHEMA);
        outbox = new Outbox(database, broker, SCHEMA, "network-builder");
        jobs = new JobQueue(database, SCHEMA);
        upkeep = new Loop("network-upkeep", Duration.ofHours(1), pieces::purge);
    }

    void start(@Observes StartupEvent start) {
        database.migrate(SCHEMA);
        outbox.start();
        jobs.start("build", 1, new Building(database, pieces, outbox, readers));
        upkeep.start();
    }

    void stop(@Observes ShutdownEvent stop) {
        jobs.close();
        readers.close();
        upkeep.close();
        outbox.close();
    }

    NetworkView accept(String name, String owner, Recipe recipe, Path zippedUpload) {
        return database.call(() -> {
            database.lock("networks of " + owner);
            if (count(owner) >= quota) {
                throw new ApiException(
                        429, owner + " has " + quota + " networks, which is the quota. Delete one first.");
            }
            NetworkRecord row = new NetworkRecord();
            row.id = UUID.randomUUID().toString();
            row.name = Database.storable(name);
            row.owner = Database.storable(owner);
            database.entities().persist(row);
            Content upload = pieces.add(row.id, zippedUpload);
            jobs.add(row.id, upload.sha256(), new Building.Order(recipe, upload), owner, null);
            return NetworkView.of(row);
        });
    }

    Page<NetworkView> list(@Nullable String owner, Paging paging) {
        return database.call(() -> new Page<>(
                database
                        .entities()
                        .createQuery(
                                "from NetworkRecord where :owner = '' or owner = :owner order by createdAt desc, id",
                                NetworkRecord.class)
                        .setParameter("owner", owner == null ? "" : Database.storable(owner))
                        .setFirstResult(paging.offset())
                        .setMaxResults(paging.limit())
                        .getResultList()
                        .stream()
                        .map(NetworkView::of)
                        .toList(),
                count(owner),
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

    void delete(String id, Caller caller) {
        database.run(() -> {
            // The job first, as its worker locks in that order.
            jobs.cancel(id);
            NetworkRecord row = find(id, LockModeType.PESSIMISTIC_WRITE);
            caller.requireRightTo("delete this network", row.owner);
            database.entities().remove(row);
            pieces.delete(id);
            outbox.add(EventType.NETWORK_DELETED, id, Map.of());
        });
        try (var unusedSubject = new LogSubject(id)) {
            LOG.infof("%s deleted the network.", caller.logName());
        }
    }

    private long count(@Nullable String owner) {
        return database.first(
                        "select count(*) from network_builder.network where ?::text is null or owner = ?",
                        row -> row.getLong(1),
                        owner,
                        owner)
                .orElseThrow();
    }

    private NetworkRecord find(String id, LockModeType lock) {
        NetworkRecord row = database.entities().find(NetworkRecord.class, Database.storable(id), lock);
        if (row == null) {
            throw new ApiException(404, "There is no network " + id + ".");
        }
        return row;
    }
}
