package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Where pipes are forbidden or dearer. Lines and outlines are taken as straight in longitude and latitude. */
public final class Terrain {
    public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    /** A line that ends on an outline may reach this far across it by rounding. */
    private static final double SLIVER_DEGREES = 1e-7;

    /** About 20 m. */
    private static final double CLEARANCE_DEGREES = 2e-4;

    private static final int MOST_DETOURS = 6;

    /** @param costFactor {@link #FORBIDDEN} where no pipe may be laid */
    public record Zone(Areas areas, double costFactor) {}

    /** A part of one segment, all at one factor. */
    private record Stretch(Location from, Location to, double costFactor) {
        Location middle() {
            return new Location((from.lon() + to.lon()) / 2, (from.lat() + to.lat()) / 2);
        }
    }

    private final List<Zone> zones;
    private final STRtree outlines = new STRtree();

    public Terrain(List<Zone> zones) {
        this.zones = List.copyOf(zones);
        zones.stream().flatMap(zone -> zone.areas().polygons().stream()).forEach(polygon -> {
            for (int ring = -1; ring < polygon.getNumInteriorRing(); ring++) {
                Coordinate[] points =
                        (ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring)).getCoordinates();
                for (int i = 1; i < points.length; i++) {
                    outlines.insert(new Envelope(points[i - 1], points[i]), new LineSegment(points[i - 1], points[i]));
                }
            }
        });
    }

    public boolean isOpen() {
        return zones.isEmpty();
    }

    public boolean forbids(Location location) {
        return costFactor(location) == FORBIDDEN;
    }

    public boolean forbids(List<Location> course) {
        return !isOpen() && stretches(course).stream().anyMatch(stretch -> stretch.costFactor() == FORBIDDEN);
    }

    /** The mean over the course's length. Forbidden land counts as 1. */
    public double meanCostFactor(List<Location> course) {
        double extraKm = 0;
        for (Stretch stretch : isOpen() ? List.<Stretch>of() : stretches(course)) {
            if (stretch.costFactor() != 1 && stretch.costFactor() != FORBIDDEN) {
                extraKm += (stretch.costFactor() - 1) * stretch.from().distanceKm(stretch.to());
            }
        }
        return extraKm == 0 ? 1 : 1 + extraKm / Geodesy.lengthKm(course);
    }

    /** What is left of a course outside the forbidden areas. */
    List<List<Location>> allowedParts(List<Location> course) {
        if (!forbids(course)) {
            return List.of(course);
        }
        List<List<Location>> parts = new ArrayList<>();
        boolean continues = false;
        for (Stretch stretch : stretches(course)) {
            boolean allowed = stretch.costFactor() != FORBIDDEN;
            if (allowed && !continues) {
                parts.add(new ArrayList<>(List.of(stretch.from())));
            }
            if (allowed) {
                parts.get(parts.size() - 1).add(stretch.to());
            }
            continues = allowed;
        }
        return parts;
    }

    /**
     * The straight line, or else the shorter way round the convex hull of the forbidden areas that block it.
     * Empty if there is none within the length, or if an end lies within that hull.
     */
    Optional<List<Location>> way(Location from, Location to, double mostKm) {
        return Stream.of(true, false)
                .flatMap(side -> way(from, to, mostKm, side).stream())
                .min(Comparator.comparingDouble(Geodesy::lengthKm));
    }

    private Optional<List<Location>> way(Location from, Location to, double mostKm, boolean onTheLeft) {
        Coordinate[] ends = Areas.coordinates(List.of(from, to));
        List<Coordinate> skirted = new ArrayList<>(Arrays.asList(ends));
        List<Location> course = List.of(from, to);
        for (int round = 0; round < MOST_DETOURS && !course.isEmpty() && Geodesy.lengthKm(course) <= mostKm; round++) {
            if (!forbids(course)) {
                return Optional.of(course);
            }
            stretches(course).stream()
                    .flatMap(stretch -> zones.stream()
                            .filter(zone -> zone.costFactor() == FORBIDDEN)
                            .flatMap(zone -> zone.areas().around(stretch.middle()).stream()))
                    .distinct()
                    .forEach(polygon ->
                            skirted.addAll(Arrays.asList(withClearance(polygon).getCoordinates())));
            course = alongHull(skirted, ends[onTheLeft ? 0 : 1], ends[onTheLeft ? 1 : 0]);
            if (!onTheLeft) {
                Collections.reverse(course);
            }
        }
        return Optional.empty();
    }

    private static Geometry withClearance(Polygon polygon) {
        return BufferOp.bufferOp(
                polygon.convexHull(),
                CLEARANCE_DEGREES,
                new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2));
    }

    /** Clockwise. Empty unless both ends are corners of the hull. */
    private static List<Location> alongHull(List<Coordinate> points, Coordinate start, Coordinate end) {
        Coordinate[] closed = new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory())
                .getConvexHull()
                .getCoordinates();
        List<Coordinate> ring = new ArrayList<>(Arrays.asList(closed).subList(1, closed.length));
        List<Location> course = new ArrayList<>();
        if (ring.contains(start) && ring.contains(end)) {
            Collections.rotate(ring, -ring.indexOf(start));
            ring.subList(0, ring.indexOf(end) + 1).forEach(point -> course.add(new Location(point.x, point.y)));
        }
        return course;
    }

    /** Where areas overlap, the highest counts. */
    private double costFactor(Location location) {
        return zones.stream()
                .filter(zone -> zone.areas().contains(location))
                .mapToDouble(Zone::costFactor)
                .max()
                .orElse(1);
    }

    private List<Stretch> stretches(List<Location> course) {
        Coordinate[] points = Areas.coordinates(course);
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < points.length; i++) {
            LineSegment segment = new LineSegment(points[i - 1], points[i]);
            double sliver = SLIVER_DEGREES / segment.getLength();
            Location from = course.get(i - 1);
            double start = 0;
            for (double end : crossings(segment)) {
                if (end == 1 || (end - start > sliver && 1 - end > sliver)) {
                    Location to = end == 1 ? course.get(i) : along(segment, end);
                    stretches.add(new Stretch(from, to, costFactor(along(segment, (start + end) / 2))));
                    from = to;
                    start = end;
                }
            }
        }
        return stretches;
    }

    /** As fractions of the segment, whose end is always one of them. */
    private SortedSet<Double> crossings(LineSegment segment) {
        SortedSet<Double> fractions = new TreeSet<>(Set.of(1.0));
        LineIntersector meeting = new RobustLineIntersector();
        outlines.query(new Envelope(segment.p0, segment.p1), item -> {
            LineSegment side = (LineSegment) item;
            meeting.computeIntersection(segment.p0, segment.p1, side.p0, side.p1);
            for (int i = 0; i < meeting.getIntersectionNum(); i++) {
                fractions.add(segment.segmentFraction(meeting.getIntersection(i)));
            }
        });
        return fractions;
    }

    private static Location along(LineSegment segment, double fraction) {
        Coordinate point = segment.pointAlong(fraction);
        return new Location(point.x, point.y);
    }
}
