package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Polygons in WGS 84. */
public final class Areas {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();
    private static final double SLIVER_DEGREES = 9e-6;

    private record Shape(Polygon polygon, IndexedPointInAreaLocator locator) {}

    private final STRtree index = new STRtree();
    private final List<Polygon> polygons;
    private final List<Problem> warnings;

    private Areas(List<Polygon> polygons, List<Problem> warnings) {
        this.polygons = List.copyOf(polygons);
        this.warnings = List.copyOf(warnings);
        polygons.forEach(polygon -> index.insert(
                polygon.getEnvelopeInternal(), new Shape(polygon, new IndexedPointInAreaLocator(polygon))));
    }

    /**
     * @param name the file as the user named it, for messages
     * @throws InputException if the file is missing or damaged, or has no polygon
     */
    public static Areas read(Path file, String name, ReadOptions options) {
        return Layer.read(file, name, options, true, layer -> read(layer, name, false));
    }

    /** As {@link #read}, but it also refuses each feature that has no clear inside. */
    public static Areas readValid(Path file, String name, ReadOptions options) {
        return Layer.read(file, name, options, true, layer -> read(layer, name, true));
    }

    /**
     * One polygon, whose last corner need not repeat the first.
     *
     * @throws IllegalArgumentException with a message for the user, if it has no clear inside
     */
    public static Areas outlined(List<Location> corners) {
        Polygon polygon = GEOMETRIES.createPolygon(Rings.closed(coordinates(corners)));
        fault(polygon).ifPresent(fault -> {
            throw new IllegalArgumentException(fault);
        });
        return new Areas(List.of(polygon), List.of());
    }

    private static Areas read(Layer layer, String name, boolean strict) throws IOException {
        ReadLimit vertices = new ReadLimit(name, "vertices", 20_000_000, 300);
        Map<Integer, List<Polygon>> byRecord = new TreeMap<>();
        List<Problem> faults = new ArrayList<>();
        Envelope extent = new Envelope();
        int blank = 0;
        for (Feature feature = layer.next(); feature != null; feature = layer.next()) {
            Geometry shape = Rings.filled(feature.geometry());
            vertices.spend(shape.getNumPoints());
            List<Polygon> parts = new ArrayList<>();
            PolygonExtracter.getPolygons(shape, parts);
            parts.removeIf(Polygon::isEmpty);
            extent.expandToInclude(shape.getEnvelopeInternal());
            if (!parts.isEmpty()) {
                byRecord.computeIfAbsent(feature.number(), unused -> new ArrayList<>())
                        .addAll(parts);
            } else if (shape.isEmpty()) {
                blank++;
            } else if (strict) {
                faults.add(new Problem(
                        name,
                        "record " + feature.number(),
                        "this is " + (shape.getDimension() == 0 ? "a point" : "a line that does not close")
                                + ", not a polygon. Remove it, or draw the area around it."));
            }
        }
        if (byRecord.isEmpty()) {
            throw new InputException(name, "", "holds no polygons. Is it the right layer?");
        }
        Reprojection reprojection = layer.reprojection(extent);
        List<Polygon> polygons = new ArrayList<>();
        List<Problem> slivers = new ArrayList<>();
        byRecord.forEach((number, parts) -> {
            for (Polygon drawn : parts) {
                Polygon polygon = Rings.polygon(IntStream.range(-1, drawn.getNumInteriorRing())
                        .mapToObj(i -> i < 0 ? drawn.getExteriorRing() : drawn.getInteriorRingN(i))
                        .map(ring -> GEOMETRIES.createLinearRing(
                                coordinates(reprojection.toWgs84(ring.getCoordinates(), "record " + number))))
                        .toList());
                if (strict && isSliver(polygon)) {
                    slivers.add(new Problem(
                            name,
                            "record " + number,
                            "this polygon" + at(polygon.getCoordinate()) + " is under a metre wide, and is skipped."));
                    continue;
                }
                polygons.add(polygon);
                if (strict) {
                    fault(polygon)
                            .ifPresent(fault -> faults.add(new Problem(
                                    name,
                                    "record " + number,
                                    fault + " In QGIS, Fix geometries mends a whole layer.")));
                }
            }
        });
        if (!faults.isEmpty() || polygons.isEmpty()) {
            throw new InputException(faults.isEmpty() ? slivers : faults);
        }
        List<Problem> warnings = new ArrayList<>(layer.warnings());
        warnings.addAll(reprojection.warnings());
        warnings.addAll(slivers);
        if (strict && blank > 0) {
            warnings.add(new Problem(name, "", "features without a shape (" + blank + ") are skipped."));
        }
        return new Areas(polygons, warnings);
    }

    /** Published layers have a few, which are left over from digitising. */
    private static boolean isSliver(Polygon polygon) {
        Geometry hull = polygon.convexHull();
        return hull.getDimension() == 2 && hull.getArea() < SLIVER_DEGREES * hull.getLength() / 4;
    }

    /** A ring that only touches itself or a hole is common in published layers, and leaves no doubt. */
    private static Optional<String> fault(Polygon polygon) {
        if (polygon.convexHull().getDimension() < 2) {
            return Optional.of("this polygon has no area" + (polygon.isEmpty() ? "" : at(polygon.getCoordinate()))
                    + ". Give three corners or more that are not in a line.");
        }
        IsValidOp check = new IsValidOp(polygon);
        check.setSelfTouchingRingFormingHoleValid(true);
        TopologyValidationError error = check.getValidationError();
        if (error == null || error.getErrorType() == TopologyValidationError.DISCONNECTED_INTERIOR) {
            return Optional.empty();
        }
        String what = switch (error.getErrorType()) {
            case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "has a hole outside it";
            case TopologyValidationError.NESTED_HOLES -> "has a hole within a hole";
            case TopologyValidationError.TOO_FEW_POINTS -> "has a hole without an area";
            default -> "crosses itself";
        };
        return Optional.of(
                "this polygon " + what + at(error.getCoordinate()) + ", so its inside is unclear. Draw it again.");
    }

    private static String at(Coordinate point) {
        return String.format(Locale.ROOT, " at lon %.5f, lat %.5f", point.x, point.y);
    }

    static Coordinate[] coordinates(List<Location> points) {
        return points.stream().map(at -> new Coordinate(at.lon(), at.lat())).toArray(Coordinate[]::new);
    }

    /** The outline counts as inside. */
    public boolean contains(Location location) {
        return !around(location).isEmpty();
    }

    List<Polygon> around(Location location) {
        Coordinate point = new Coordinate(location.lon(), location.lat());
        List<Polygon> found = new ArrayList<>();
        index.query(new Envelope(point), item -> {
            Shape shape = (Shape) item;
            if (shape.locator().locate(point) != org.locationtech.jts.geom.Location.EXTERIOR) {
                found.add(shape.polygon());
            }
        });
        return found;
    }

    /** Whether any polygon's box meets the box around these points. */
    public boolean reaches(List<Location> points) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.lon(), point.lat()));
        return !index.query(box).isEmpty();
    }

    List<Polygon> polygons() {
        return polygons;
    }

    /** Each polygon's outline, and then its holes. */
    public List<List<List<Location>>> rings() {
        return polygons.stream()
                .map(polygon -> IntStream.range(-1, polygon.getNumInteriorRing())
                        .mapToObj(i -> i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i))
                        .map(ring -> Arrays.stream(ring.getCoordinates())
                                .map(point -> new Location(point.x, point.y))
                                .toList())
                        .toList())
                .toList();
    }

    /** A point inside each polygon. */
    public List<Location> innerPoints() {
        return polygons.stream()
                .map(Polygon::getInteriorPoint)
                .map(inner -> new Location(inner.getX(), inner.getY()))
                .toList();
    }

    public List<Problem> warnings() {
        return warnings;
    }
}
