package org.hyplan.optimizer;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hyplan.events.Event;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.events.Piece;
import org.hyplan.input.InputException;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jspecify.annotations.Nullable;

/** This service's own copies of the networks, filled from their events. */
record NetworkCopies(Database database, Pieces pieces) {
    void apply(Event event) {
        NetworkCopy known = database.entities().find(NetworkCopy.class, event.subject());
        if (known != null && known.built == null) {
            return;
        }
        if (event.type() == EventType.NETWORK_PIECE) {
            pieces.add(owner(event.subject()), event.dataAs(Piece.class));
        } else if (event.type() == EventType.NETWORK_DELETED) {
            pieces.delete(owner(event.subject()));
            store(event.subject(), null);
        } else if (known == null) {
            store(event.subject(), Json.write(event.dataAs(NetworkBuilt.class)));
        }
    }

    /**
     * Writes the networks that a request names into its folder.
     *
     * @param mayWait whether one that is unknown may yet arrive
     * @return by {@code roads} and {@code corridors}; empty while one is awaited
     */
    Optional<Map<String, NetworkBuilt>> fetch(
            @Nullable String roads, @Nullable String corridors, SolveFolder folder, boolean mayWait)
            throws IOException {
        Map<String, String> ids = new TreeMap<>();
        Optional.ofNullable(roads).ifPresent(id -> ids.put("roads", id));
        Optional.ofNullable(corridors).ifPresent(id -> ids.put("corridors", id));
        Map<String, NetworkBuilt> found = new TreeMap<>();
        for (Map.Entry<String, String> use : ids.entrySet()) {
            Optional<NetworkBuilt> built = whole(use.getKey(), use.getValue());
            if (built.isPresent()) {
                found.put(use.getKey(), built.get());
            } else if (mayWait) {
                return Optional.empty();
            } else {
                throw new InputException(
                        use.getKey(),
                        "",
                        "there is no network " + use.getValue()
                                + " that is ready. GET /api/v1/networks lists the ids and states.");
            }
        }
        for (Map.Entry<String, NetworkBuilt> use : found.entrySet()) {
            String id = Objects.requireNonNull(ids.get(use.getKey()));
            pieces.copy(owner(id), use.getValue().content(), folder.network(use.getKey()));
        }
        return Optional.of(found);
    }

    private Optional<NetworkBuilt> whole(String use, String id) {
        Optional<NetworkCopy> copy = database.call(
                () -> Optional.ofNullable(database.entities().find(NetworkCopy.class, Database.storable(id))));
        if (copy.isPresent() && copy.get().built == null) {
            throw new InputException(use, "", "the network " + id + " has been deleted. Upload it again.");
        }
        return copy.map(row -> row.built)
                .map(json -> Json.read(json, NetworkBuilt.class))
                .filter(built -> pieces.hasAll(owner(id), built.content()));
    }

    private void store(String id, @Nullable String built) {
        NetworkCopy copy = new NetworkCopy();
        copy.id = id;
        copy.built = built;
        database.entities().merge(copy);
    }

    /** No run's id has a slash. */
    private static String owner(String id) {
        return "network/" + id;
    }
}
