package org.hyplan.geo;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** A line in its layer's own coordinates, in the direction of travel if it is one-way. A structure is a tunnel or a bridge. */
record Stroke(int feature, LineString line, Network.Traffic traffic, boolean isStructure) {
    Stroke through(Coordinate[] points) {
        return new Stroke(feature, line.getFactory().createLineString(points), traffic, isStructure);
    }
}
