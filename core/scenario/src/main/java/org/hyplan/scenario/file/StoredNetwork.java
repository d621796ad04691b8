package org.hyplan.scenario.file;

import java.util.List;
import org.hyplan.geo.Network;
import org.hyplan.input.Problem;

/**
 * A layer that was read and joined earlier, and serves many scenarios.
 *
 * @param warnings those of its reading
 */
public record StoredNetwork(String name, Network network, List<Problem> warnings) {
    public StoredNetwork {
        warnings = List.copyOf(warnings);
    }
}
