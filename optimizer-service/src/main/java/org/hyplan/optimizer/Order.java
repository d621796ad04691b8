package org.hyplan.optimizer;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.hyplan.events.Content;
import org.hyplan.events.RunRequested;
import org.jspecify.annotations.Nullable;

/**
 * A run in the queue. A key that is added must be left out when null, or earlier requests would lose their fingerprints.
 *
 * @param snapshot the scenario as checked, for a request that came over HTTP; else the request holds the scenario
 */
record Order(
        RunRequested request,
        @Nullable Content snapshot,
        Origin origin,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AnalysisOrder analysis,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Part part) {

    /**
     * Makes it a solve for an analysis, and no run of its own.
     *
     * @param start the analysed plan, if the solve starts from that
     * @param keptWhole whether its plan folder is kept, or only what the analysis reads of it
     */
    record Part(
            String analysisId,
            String purpose,
            String currency,
            @Nullable Content start,
            boolean keptWhole) {}

    static Order ofRun(RunRequested request, @Nullable Content snapshot, Origin origin) {
        return new Order(request, snapshot, origin, null, null);
    }
}
