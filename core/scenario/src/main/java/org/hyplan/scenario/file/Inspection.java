package org.hyplan.scenario.file;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A scenario, with how it was read.
 *
 * @param profiles by name: each one's file and column, span, zone, unit, mean and peak, in words
 */
public record Inspection(LoadedScenario loaded, Map<String, String> profiles) {
    public Inspection {
        profiles = Collections.unmodifiableMap(new LinkedHashMap<>(profiles));
    }
}
