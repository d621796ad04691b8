package org.hyplan.component;

import java.util.List;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;

/** A scenario, compiled: the components of each investment year, or of each future. */
public record ComponentModel(Definition definition, List<Components> years) {
    public Scenario scenario() {
        return definition.scenario();
    }

    /** The start of a roll-out, planned with perfect foresight. */
    public ComponentModel firstYears(int count) {
        return new ComponentModel(definition.firstYears(count), years.subList(0, count));
    }
}
