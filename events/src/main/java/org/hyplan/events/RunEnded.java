package org.hyplan.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The one end of a run.
 *
 * @param state {@code finished}, {@code cancelled} or {@code failed}
 * @param result the zipped plan folder, if one was written
 * @param status that of the plan folder's summary, as are the figures
 * @param link the run's address in the API
 */
public record RunEnded(
        String state,
        @Nullable Content result,
        @Nullable String reason,
        List<Problem> problems,
        @Nullable String status,
        @Nullable Double costPerYear,
        @Nullable Double costPerKg,
        @Nullable String currency,
        @Nullable Double gap,
        @Nullable String link) {

    public static RunEnded of(Content result, JsonNode summary) {
        String status = summary.path("status").asText();
        return new RunEnded(
                status.equals("interrupted") ? "cancelled" : "finished",
                result,
                null,
                List.of(),
                status,
                figure(summary, "cost_per_year"),
                figure(summary, "cost_per_kg"),
                summary.path("currency").asText(),
                figure(summary, "gap"),
                null);
    }

    public static RunEnded ofAnalysis(Content result, boolean cancelled) {
        return new RunEnded(
                cancelled ? "cancelled" : "finished", result, null, List.of(), null, null, null, null, null, null);
    }

    public static RunEnded cancelled() {
        return new RunEnded("cancelled", null, null, List.of(), null, null, null, null, null, null);
    }

    public static RunEnded failed(String reason, List<Problem> problems) {
        return new RunEnded("failed", null, reason, problems, null, null, null, null, null, null);
    }

    public RunEnded withLink(String address) {
        return new RunEnded(state, result, reason, problems, status, costPerYear, costPerKg, currency, gap, address);
    }

    private static @Nullable Double figure(JsonNode summary, String key) {
        return summary.path(key).isNumber() ? summary.path(key).asDouble() : null;
    }
}
