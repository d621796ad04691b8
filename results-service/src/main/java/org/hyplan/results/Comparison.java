package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.events.Json;
import org.hyplan.service.http.ApiException;
import org.jspecify.annotations.Nullable;

/** Two plans side by side. */
public record Comparison(
        String run, String other, String currency, List<Figure> figures, List<StationChange> stations) {
    // Not results: they describe the file, the request and the machine.
    private static final Set<String> SKIPPED = Set.of("version", "settings", "seconds");

    /** @param difference other minus run; null where either lacks the figure */
    public record Figure(
            String key,
            @Nullable Double run,
            @Nullable Double other,
            @Nullable Double difference) {}

    /** A mode is null in the run that lacks the station. */
    public record StationChange(
            String site, @Nullable String runMode, @Nullable String otherMode) {}

    /** A run's id, summary and stations. */
    record Side(String id, JsonNode summary, List<RawValue> stations) {
        String currency() {
            return summary.path("currency").asText();
        }

        Map<String, String> modes() {
            Map<String, String> modes = new LinkedHashMap<>();
            for (RawValue text : stations) {
                JsonNode station = Json.read(text.rawValue().toString(), JsonNode.class);
                modes.put(station.path("site").asText(), station.path("mode").asText());
            }
            return modes;
        }
    }

    static Comparison of(Side run, Side other) {
        if (!run.currency().equals(other.currency())) {
            throw new ApiException(
                    409,
                    "The run " + run.id() + " is in " + run.currency() + ", but " + other.id() + " in "
                            + other.currency() + ". Hyplan converts no money.");
        }
        Map<String, Double> ours = numbers("", run.summary());
        Map<String, Double> theirs = numbers("", other.summary());
        Map<String, String> ourModes = run.modes();
        Map<String, String> theirModes = other.modes();
        return new Comparison(
                run.id(),
                other.id(),
                run.currency(),
                keys(ours, theirs)
                        .map(key -> figure(key, ours.get(key), theirs.get(key)))
                        .toList(),
                keys(ourModes, theirModes)
                        .map(site -> new StationChange(site, ourModes.get(site), theirModes.get(site)))
                        .filter(change -> !Objects.equals(change.runMode(), change.otherMode()))
                        .toList());
    }

    private static Figure figure(String key, @Nullable Double run, @Nullable Double other) {
        return new Figure(key, run, other, run == null || other == null ? null : other - run);
    }

    private static Stream<String> keys(Map<String, ?> first, Map<String, ?> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream()).distinct();
    }

    private static Map<String, Double> numbers(String prefix, JsonNode object) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            String key = prefix + entry.getKey();
            if (SKIPPED.contains(key)) {
                continue;
            }
            if (entry.getValue().isNumber()) {
                numbers.put(key, entry.getValue().asDouble());
            }
            numbers.putAll(numbers(key + ".", entry.getValue()));
        }
        return numbers;
    }
}
