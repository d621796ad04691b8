package org.hyplan.scenario;

import java.util.List;
import org.hyplan.geo.Location;
import org.jspecify.annotations.Nullable;

/**
 * A demand site.
 *
 * @param peakTPerDay the highest demand of a step, or of a whole day when steps are shorter; sizes its equipment and buffer
 * @param modes the names of the scenario's modes that may serve it
 */
public record Station(
        String id,
        String name,
        @Nullable Location location,
        Series demandTPerDay,
        double peakTPerDay,
        List<String> modes)
        implements Site {
    public Station {
        modes = List.copyOf(modes);
    }
}
