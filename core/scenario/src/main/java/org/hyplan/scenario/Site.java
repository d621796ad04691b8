package org.hyplan.scenario;

import org.hyplan.geo.Location;
import org.jspecify.annotations.Nullable;

/** A plant, hub or station. Ids are unique across all three. */
public sealed interface Site permits Plant, Hub, Station {
    String id();

    /** A label for people; the id when the user gave none. */
    String name();

    @Nullable
    Location location();
}
