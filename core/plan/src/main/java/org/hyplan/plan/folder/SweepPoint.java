package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep knows of one combination of values.
 *
 * @param values one for each varied key, as the user wrote it
 * @param folder its plan folder, relative to the sweep's; empty without one
 * @param summary null while it is pending, and when it has failed
 * @param problem why it failed; otherwise empty
 */
public record SweepPoint(
        List<String> values, String folder, @Nullable JsonNode summary, String problem) {
    public SweepPoint {
        values = List.copyOf(values);
    }

    public static SweepPoint pending(List<String> values) {
        return new SweepPoint(values, "", null, "");
    }

    public SweepPoint failed(String reason) {
        return new SweepPoint(values, "", null, reason);
    }

    /** That of its summary, or else "pending" or "failed". */
    public String status() {
        if (summary != null) {
            return summary.path("status").asText();
        }
        return problem.isEmpty() ? "pending" : "failed";
    }
}
