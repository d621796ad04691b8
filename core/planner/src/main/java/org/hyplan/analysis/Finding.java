package org.hyplan.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.hyplan.plan.Plan;
import org.hyplan.plan.folder.AnalysisFolder;
import org.hyplan.plan.folder.PlanFolder;

/**
 * What one solve found. The optimum of its scenario lies between its bound and its cost.
 *
 * @param name that of its folder under {@code solves}
 * @param status the summary's, or {@code failed}, or {@code pending}
 * @param costPerYear infinite without a plan
 * @param lowerBoundPerYear infinite where it is proven that there is no plan; negative infinity where nothing is proven
 * @param problem why it failed, or has no plan; otherwise empty
 */
record Finding(String name, Path folder, String status, double costPerYear, double lowerBoundPerYear, String problem) {
    static Finding unknown(String name, Path folder, String status, String problem) {
        return new Finding(name, folder, status, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, problem);
    }

    static Finding of(String name, Path folder, JsonNode summary) {
        String status = summary.path("status").asText();
        return new Finding(
                name,
                folder,
                status,
                summary.path("cost_per_year").asDouble(Double.POSITIVE_INFINITY),
                status.equals("infeasible")
                        ? Double.POSITIVE_INFINITY
                        : summary.path("lower_bound_per_year").asDouble(Double.NEGATIVE_INFINITY),
                summary.path("shortage")
                        .path("binding_limits")
                        .valueStream()
                        .limit(3)
                        .map(JsonNode::asText)
                        .collect(Collectors.joining("; ")));
    }

    boolean hasPlan() {
        return Double.isFinite(costPerYear);
    }

    boolean isInfeasible() {
        return lowerBoundPerYear == Double.POSITIVE_INFINITY;
    }

    Plan plan() {
        try {
            return PlanFolder.readPlan(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Relative to the analysis' folder. */
    String path() {
        return AnalysisFolder.SOLVES + "/" + name;
    }
}
