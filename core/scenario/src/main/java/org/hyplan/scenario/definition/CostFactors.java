package org.hyplan.scenario.definition;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a new pipe on each corridor edge costs, as a multiple of the usual investment.
 *
 * @param byEdge by index into the corridors' edges; other edges have a factor of 1
 */
public record CostFactors(Map<Integer, Double> byEdge) {
    /** Their owner among the {@link Parameters}, whose keys are the edges' indices. */
    public static final String OWNER = "corridors.cost_factor";

    public CostFactors {
        byEdge = Collections.unmodifiableMap(new TreeMap<>(byEdge));
    }

    public static CostFactors in(Parameters parameters) {
        Map<Integer, Double> byEdge = new TreeMap<>();
        Parameters.Values values = parameters.byOwner().getOrDefault(OWNER, Parameters.Values.NONE);
        values.byKey().keySet().forEach(edge -> byEdge.put(Integer.valueOf(edge), values.number(edge)));
        return new CostFactors(byEdge);
    }

    public double of(int edge) {
        return byEdge.getOrDefault(edge, 1.0);
    }
}
