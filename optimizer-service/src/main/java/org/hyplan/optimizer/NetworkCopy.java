package org.hyplan.optimizer;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** What network-builder has announced. A deleted network keeps its row, so that a replay does not bring it back. */
@Entity
@Table(schema = Optimizer.SCHEMA, name = "network")
@SuppressWarnings("NullAway.Init") // Hibernate sets the fields
class NetworkCopy {
    @Id
    String id;

    /** A {@link NetworkBuilt} as JSON; null once deleted. */
    @Nullable
    String built;
}
