package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ReadLimit;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/** The polygons of a GIS file, placed in WGS 84. */
public final class Areas {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final STRtree index = new STRtree();
    private final List<Location> innerPoints = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * @param name the file as the user named it, for messages
     * @throws InputException if the file is missing or damaged, or has no polygon
     */
    public static Areas read(Path file, String name, ReadOptions options) {
        return Layer.read(file, name, options, true, layer -> new Areas(layer, name));
    }

    private Areas(Layer layer, String name) throws IOException {
        ReadLimit vertices = new ReadLimit(name, "vertices", 20_000_000, 300);
        List<Polygon> polygons = new ArrayList<>();
        Envelope extent = new Envelope();
        for (Feature feature = layer.next(); feature != null; feature = layer.next()) {
            Geometry shape = Rings.filled(feature.geometry());
            vertices.spend(shape.getNumPoints());
            PolygonExtracter.getPolygons(shape, polygons);
            extent.expandToInclude(shape.getEnvelopeInternal());
        }
        polygons.removeIf(Polygon::isEmpty);
        if (polygons.isEmpty()) {
            throw new InputException(name, "", "holds no polygons. Is it the right layer?");
        }
        Reprojection reprojection = layer.reprojection(extent);
        for (Polygon drawn : polygons) {
            Polygon polygon = Rings.polygon(IntStream.range(-1, drawn.getNumInteriorRing())
                    .mapToObj(i -> i < 0 ? drawn.getExteriorRing() : drawn.getInteriorRingN(i))
                    .map(ring -> GEOMETRIES.createLinearRing(reprojection.toWgs84(ring.getCoordinates(), "").stream()
                            .map(at -> new Coordinate(at.lon(), at.lat()))
                            .toArray(Coordinate[]::new)))
                    .toList());
            index.insert(polygon.getEnvelopeInternal(), new IndexedPointInAreaLocator(polygon));
            Coordinate inner = polygon.getInteriorPoint().getCoordinate();
            innerPoints.add(new Location(inner.x, inner.y));
        }
        warnings.addAll(layer.warnings());
        warnings.addAll(reprojection.warnings());
    }

    public boolean contains(Location location) {
        Coordinate point = new Coordinate(location.lon(), location.lat());
        for (Object polygon : index.query(new Envelope(point))) {
            if (((IndexedPointInAreaLocator) polygon).locate(point) != org.locationtech.jts.geom.Location.EXTERIOR) {
                return true;
            }
        }
        return false;
    }

    /** A point inside each polygon. */
    public List<Location> innerPoints() {
        return List.copyOf(innerPoints);
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
