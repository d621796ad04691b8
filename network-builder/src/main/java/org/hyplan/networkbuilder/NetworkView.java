package org.hyplan.networkbuilder;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.hyplan.events.Json;
import org.jspecify.annotations.Nullable;

/** A network as the API shows it. */
public record NetworkView(
        String id,
        String name,
        @Nullable String owner,
        String state,
        Instant createdAt,
        JsonNode statistics,
        JsonNode warnings,
        JsonNode problems) {
    static NetworkView of(NetworkRecord network) {
        return new NetworkView(
                network.id,
                network.name,
                network.owner,
                network.state,
                network.createdAt,
                Json.read(network.statistics, JsonNode.class),
                Json.read(network.warnings, JsonNode.class),
                Json.read(network.problems, JsonNode.class));
    }
}
