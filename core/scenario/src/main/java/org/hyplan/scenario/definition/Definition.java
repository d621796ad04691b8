package org.hyplan.scenario.definition;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;

/**
 * All that a scenario file states.
 *
 * @param version that of the file's format, which chose the defaults
 * @param parameters one set for each investment year
 */
public record Definition(int version, Scenario scenario, List<Parameters> parameters) {
    public static final int LATEST_VERSION = 2;

    public Definition {
        parameters = List.copyOf(parameters);
    }

    /** A scenario that its records state in full. */
    public static Definition of(Scenario scenario) {
        return new Definition(1, scenario, Collections.nCopies(scenario.years().size(), Parameters.NONE));
    }

    /** Whether each decision of a roll-out sees only some of the later years. */
    public boolean hasRollingHorizon() {
        Rollout rollout = scenario.rollout();
        return rollout != null && rollout.foresight() < rollout.years().size();
    }

    /** The start of a roll-out, planned with perfect foresight. */
    public Definition firstYears(int count) {
        Rollout rollout = requireNonNull(scenario.rollout());
        List<Scenario> years = scenario.years();
        Scenario last = years.get(count - 1);
        Rollout shorter = new Rollout(
                rollout.years().subList(0, count),
                rollout.years().get(count - 1) + rollout.span(count - 1) - 1,
                years.subList(0, count - 1),
                count,
                rollout.annuitiesInAdvance());
        return new Definition(version, last.with(last.system(), last.policy(), shorter), parameters.subList(0, count));
    }
}
