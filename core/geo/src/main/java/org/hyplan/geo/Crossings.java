package org.hyplan.geo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** Cuts lines where they cross or touch. It works in the layer's own coordinates, where the user drew them straight. */
final class Crossings {
    private Crossings() {}

    /** The geodesic length tells how large the layer's unit is. */
    static List<Coordinate[]> split(List<LineString> lines, double lengthKm) {
        double unitsPerM = lines.stream().mapToDouble(LineString::getLength).sum() / (1000 * lengthKm);
        SnappingNoder noder = new SnappingNoder(Vertices.SAME_POINT_M * unitsPerM);
        noder.computeNodes(lines.stream()
                .map(line -> new NodedSegmentString(line.getCoordinates(), null))
                .toList());
        List<Coordinate[]> pieces = new ArrayList<>();
        for (Object piece : noder.getNodedSubstrings()) {
            pieces.add(((SegmentString) piece).getCoordinates());
        }
        return pieces;
    }
}
