package org.hyplan.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/** Holds an event's data to the published JSON Schema of its type. */
final class Schemas {
    private static final int FAULTS_SHOWN = 10;
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Map<EventType, Schema> LOADED = new ConcurrentHashMap<>();

    private Schemas() {}

    static void check(EventType type, JsonNode data) {
        List<Problem> faults = LOADED.computeIfAbsent(type, Schemas::load).validate(data).stream()
                .limit(FAULTS_SHOWN)
                .map(fault -> new Problem(
                        "event",
                        "data" + fault.getInstanceLocation(),
                        fault.getMessage() + given(fault.getInstanceNode())))
                .toList();
        if (!faults.isEmpty()) {
            throw new MalformedEventException(
                    "The data does not fit " + type.schemaFile() + ": "
                            + faults.stream()
                                    .map(fault -> fault.place() + ": " + fault.message())
                                    .collect(Collectors.joining("; ")),
                    faults);
        }
    }

    private static String given(@Nullable JsonNode value) {
        return value != null && value.isValueNode() ? String.format(", but is %.100s", value) : "";
    }

    private static Schema load(EventType type) {
        try (InputStream in = Objects.requireNonNull(Schemas.class.getResourceAsStream(type.schemaFile()))) {
            return REGISTRY.getSchema(Json.MAPPER.readTree(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
