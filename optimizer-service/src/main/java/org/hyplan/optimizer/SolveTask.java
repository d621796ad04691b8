package org.hyplan.optimizer;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.events.RunRequested;
import org.hyplan.input.InputException;
import org.hyplan.planner.Method;
import org.hyplan.planner.SolveSettings;

/**
 * What a solver process is to do.
 *
 * @param scenario the file in the folder's input
 * @param searchedSeconds by earlier attempts, up to the checkpoint that this one starts from
 */
record SolveTask(
        String runId,
        String hyplanVersion,
        Order order,
        String scenario,
        Map<String, NetworkBuilt> networks,
        int maxSeconds,
        double searchedSeconds) {

    /** With the operator's cap. */
    SolveSettings settings() {
        SolveSettings asked = settings(order.request());
        return maxSeconds == Integer.MAX_VALUE
                ? asked
                : asked.withTimeLimitSeconds(Math.min(asked.timeLimitSeconds(), maxSeconds));
    }

    /** @throws InputException naming the field that is out of range */
    static SolveSettings settings(RunRequested request) {
        SolveSettings settings = SolveSettings.DEFAULT;
        String field = "delivery_gap";
        try {
            if (request.deliveryGap() != null) {
                // As on the command line, it takes the place of the default gap.
                settings = settings.withDeliveryGap(request.deliveryGap()).withGap(request.deliveryGap());
            }
            field = "gap";
            settings = settings.withGap(Objects.requireNonNullElse(request.gap(), settings.gap()));
            field = "time_limit_seconds";
            settings = settings.withTimeLimitSeconds(
                    Objects.requireNonNullElse(request.timeLimitSeconds(), settings.timeLimitSeconds()));
        } catch (IllegalArgumentException e) {
            throw new InputException(field, "", String.valueOf(e.getMessage()));
        }
        String formulation = Objects.requireNonNullElse(request.formulation(), "fast");
        if (!formulation.matches("fast|plain")) {
            throw new InputException("formulation", "", "'" + formulation + "' is unknown. Give fast or plain.");
        }
        return settings.withMethod(Method.valueOf(formulation.toUpperCase(Locale.ROOT)));
    }
}
