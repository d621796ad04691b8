package org.hyplan.component;

import java.util.List;
import org.hyplan.scenario.Series;

/** Converters at a node of the energy system that together make no more than its own demand, in any step. */
public record LocalLimit(String node, List<Use> uses, Series demandTPerDay) implements Component {}
