package org.hyplan.networkbuilder;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A network's row. Its statistics, warnings and problems are JSON. */
@Entity
@Table(schema = Networks.SCHEMA, name = "network")
@SuppressWarnings("NullAway.Init") // Hibernate sets the fields
class NetworkRecord {
    static final String BUILDING = "building";
    static final String READY = "ready";
    static final String FAILED = "failed";

    @Id
    String id;

    String name;

    /** Null for a network of release 0.1.0. */
    @Nullable
    String owner;

    String state = BUILDING;
    Instant createdAt = Instant.now();
    String statistics = "null";
    String warnings = "[]";
    String problems = "[]";

    /** The {@link Content} of each GeoJSON file, by reduction. */
    String maps = "{}";
}
