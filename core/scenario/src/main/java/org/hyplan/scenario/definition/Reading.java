package org.hyplan.scenario.definition;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.input.Problem;
import org.hyplan.scenario.Scenario;

/**
 * A scenario as it was read.
 *
 * @param warnings what looks doubtful, and what was left out or assumed
 * @param profiles by name: each one's file and column, span, zone, unit, mean and peak, in words
 */
public record Reading(Definition definition, List<Problem> warnings, Map<String, String> profiles) {
    public Reading {
        warnings = List.copyOf(warnings);
        profiles = Collections.unmodifiableMap(new LinkedHashMap<>(profiles));
    }

    public Scenario scenario() {
        return definition.scenario();
    }
}
