package org.hyplan.scenario;

import org.hyplan.geo.Location;
import org.jspecify.annotations.Nullable;

/**
 * A candidate store between plants and stations.
 *
 * @param mode the name of one of the scenario's modes
 * @param maxStorageT finite, and includes what exists
 */
public record Hub(
        String id,
        String name,
        @Nullable Location location,
        String mode,
        double maxStorageT,
        double existingStorageT,
        double existingCompressorTPerDay)
        implements Site {}
