package org.hyplan.geo;

import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** A bounding box in WGS 84 degrees. */
public record Bounds(double west, double south, double east, double north) {
    static Optional<Bounds> around(Stream<Location> locations) {
        Envelope box = new Envelope();
        locations.forEach(location -> box.expandToInclude(location.lon(), location.lat()));
        return box.isNull()
                ? Optional.empty()
                : Optional.of(new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
    }
}
