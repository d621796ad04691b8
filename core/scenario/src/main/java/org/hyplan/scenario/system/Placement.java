package org.hyplan.scenario.system;

import java.util.List;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.sizing.Figures;

/**
 * One unit, store or link, as the rows of its table describe it.
 *
 * @param nodes its node, or its two ends
 * @param tierRows the figures of each tier, if several rows give one each
 */
record Placement(
        String id, String technology, List<String> nodes, Carrier carrier, Figures figures, List<Figures> tierRows) {
    String node() {
        return nodes.get(0);
    }
}
