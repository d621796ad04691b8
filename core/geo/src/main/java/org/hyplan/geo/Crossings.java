package org.hyplan.geo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** Cuts lines where they cross or touch. It works in the layer's own coordinates, where the user drew them straight. */
final class Crossings {
    private Crossings() {}

    static List<Stroke> split(List<Stroke> lines, double unitsPerM) {
        SnappingNoder noder = new SnappingNoder(Vertices.SAME_POINT_M * unitsPerM);
        noder.computeNodes(lines.stream()
                .map(line -> new NodedSegmentString(line.line().getCoordinates(), line))
                .toList());
        List<Stroke> pieces = new ArrayList<>();
        for (Object piece : noder.getNodedSubstrings()) {
            SegmentString cut = (SegmentString) piece;
            pieces.add(((Stroke) cut.getData()).through(cut.getCoordinates()));
        }
        return pieces;
    }
}
