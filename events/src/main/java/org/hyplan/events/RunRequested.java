package org.hyplan.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a run.
 *
 * @param scenario YAML text or a JSON object; null when the scenario was uploaded
 * @param uploadSha256 names the scenario that optimizer-service took in over HTTP
 * @param files the text of the tables that the scenario names
 * @param roads a stored network's id, as is {@code corridors}
 * @param set {@code key=value} overrides
 * @param startFrom the id of a run whose plan and search state are taken up
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunRequested(
        @Nullable JsonNode scenario,
        @Nullable String uploadSha256,
        @Nullable Map<String, String> files,
        @Nullable String roads,
        @Nullable String corridors,
        @Nullable List<String> set,
        @Nullable Double gap,
        @Nullable Double deliveryGap,
        @Nullable Double timeLimitSeconds,
        @Nullable String formulation,
        @Nullable String startFrom,
        @Nullable String owner,
        @Nullable List<String> tags) {

    /** For input that optimizer-service keeps itself. */
    public static RunRequested ofSettings(
            @Nullable Double gap,
            @Nullable Double deliveryGap,
            @Nullable Double timeLimitSeconds,
            @Nullable String formulation,
            @Nullable String startFrom,
            @Nullable List<String> tags) {
        return new RunRequested(
                null,
                null,
                null,
                null,
                null,
                null,
                gap,
                deliveryGap,
                timeLimitSeconds,
                formulation,
                startFrom,
                null,
                tags);
    }
}
