package org.hyplan.scenario.file;

import java.util.List;
import org.hyplan.input.Problem;
import org.hyplan.scenario.Scenario;

/**
 * A scenario that is fit to plan.
 *
 * @param warnings what looks doubtful, and what was left out or assumed
 */
public record LoadedScenario(Scenario scenario, List<Problem> warnings) {
    public LoadedScenario {
        warnings = List.copyOf(warnings);
    }
}
