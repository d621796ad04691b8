package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Makes polygons of the rings that files hold. */
final class Rings {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private Rings() {}

    /** A shapefile's holes run anticlockwise. Some writers ignore that, so such a ring outside all others is land. */
    static Geometry polygons(List<LineString> lines) {
        STRtree clockwise = new STRtree();
        List<List<LinearRing>> polygons = new ArrayList<>();
        List<LinearRing> others = new ArrayList<>();
        for (LineString line : lines) {
            LinearRing ring = closed(line.getCoordinates());
            if (Orientation.isCCWArea(ring.getCoordinates())) {
                others.add(ring);
            } else {
                clockwise.insert(ring.getEnvelopeInternal(), polygons.size());
                polygons.add(new ArrayList<>(List.of(ring)));
            }
        }
        for (LinearRing ring : others) {
            Envelope box = ring.getEnvelopeInternal();
            List<?> near = clockwise.query(box);
            near.stream()
                    .map(index -> polygons.get((Integer) index))
                    .filter(rings -> rings.get(0).getEnvelopeInternal().covers(box))
                    // An outline's box may also cover the holes of its neighbour.
                    .min(Comparator.<List<LinearRing>, Boolean>comparing(
                                    rings -> near.size() > 1 && !encloses(rings.get(0), ring))
                            .thenComparingDouble(
                                    rings -> rings.get(0).getEnvelopeInternal().getArea()))
                    .ifPresentOrElse(rings -> rings.add(ring), () -> polygons.add(List.of(ring)));
        }
        return GEOMETRIES.createMultiPolygon(
                polygons.stream().map(Rings::polygon).toArray(Polygon[]::new));
    }

    private static boolean encloses(LinearRing outline, LinearRing hole) {
        return IntStream.of(0, hole.getNumPoints() / 2)
                .allMatch(i -> PointLocation.isInRing(hole.getCoordinateN(i), outline.getCoordinates()));
    }

    /** The first ring is the outline. */
    static Polygon polygon(List<LinearRing> rings) {
        return rings.isEmpty() || rings.get(0).isEmpty()
                ? GEOMETRIES.createPolygon()
                : GEOMETRIES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    /** The polygon that a closed line outlines, as OpenStreetMap draws areas. Any other shape stays. */
    static Geometry filled(Geometry shape) {
        List<LinearRing> outlines = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            if (!(shape.getGeometryN(i) instanceof LineString line && line.isClosed())) {
                return shape;
            }
            outlines.add(closed(line.getCoordinates()));
        }
        return GEOMETRIES.buildGeometry(
                outlines.stream().map(GEOMETRIES::createPolygon).toList());
    }

    static LinearRing closed(Coordinate[] points) {
        CoordinateList ring = new CoordinateList(points);
        ring.closeRing();
        while (!ring.isEmpty() && ring.size() < 4) {
            ring.add(points[0], true);
        }
        return GEOMETRIES.createLinearRing(ring.toCoordinateArray());
    }
}
