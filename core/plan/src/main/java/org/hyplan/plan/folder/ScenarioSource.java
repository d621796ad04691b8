package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Internal. The files that a scenario was read from. The summary records them, so that a stress test can change keys that
 * a snapshot no longer has.
 */
public record ScenarioSource(Path scenario, @Nullable Path data, List<String> overrides) {
    /** Empty where the summary names none. */
    public static Optional<ScenarioSource> in(JsonNode summary, Path planFolder) {
        JsonNode source = summary.path("source");
        if (!source.path("scenario").isTextual()) {
            return Optional.empty();
        }
        try {
            Path from = absolute(planFolder);
            return Optional.of(new ScenarioSource(
                    from.resolve(source.path("scenario").asText()).normalize(),
                    source.path("data").isTextual()
                            ? from.resolve(source.path("data").asText()).normalize()
                            : null,
                    source.path("overrides").valueStream().map(JsonNode::asText).toList()));
        } catch (InvalidPathException fromAnotherSystem) {
            return Optional.empty();
        }
    }

    /** With relative paths, which still hold when a project's folder moves. */
    ObjectNode seenFrom(Path planFolder) {
        ObjectNode node = Json.MAPPER
                .createObjectNode()
                .put("scenario", relative(scenario, planFolder))
                .put("data", data == null ? null : relative(data, planFolder));
        overrides.forEach(node.putArray("overrides")::add);
        return node;
    }

    private static String relative(Path path, Path planFolder) {
        Path from = absolute(planFolder);
        Path to = absolute(path);
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
