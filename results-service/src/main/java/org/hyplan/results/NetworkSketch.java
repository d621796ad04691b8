package org.hyplan.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.geo.Component;
import org.hyplan.geo.Islands;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A network as the web app draws it.
 *
 * @param lines each as latitudes and longitudes in turn, in 10⁻⁵ degrees from the last
 * @param islands the longest of them, first
 */
record NetworkSketch(
        List<List<Long>> lines,
        List<Island> islands,
        double lengthKm,
        int islandCount,
        @Nullable Double proposedSnapM) {
    private static final int MOST_ISLANDS = 200;
    // Some 5 m, so that a gap is still seen as it is.
    private static final double TOLERANCE_DEGREES = 0.00005;
    private static final double METRES_PER_DEGREE = 111_195;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** @param gap its two ends, on the island and on the main part, each a latitude and a longitude */
    record Island(List<List<Long>> lines, double lengthKm, double gapM, List<List<Double>> gap) {}

    static NetworkSketch of(Network network) {
        List<Integer> all = IntStream.range(0, network.edges().size()).boxed().toList();
        return new NetworkSketch(encoded(network, all), List.of(), network.lengthKm(), 0, null);
    }

    static NetworkSketch withIslands(Network network) {
        List<Component> parts = network.components();
        // Degrees of longitude are made as long as those of latitude, so that nearest means nearest on the ground.
        double narrowing = Math.cos(Math.toRadians(
                network.bounds().map(box -> (box.south() + box.north()) / 2).orElse(0.0)));
        IndexedFacetDistance main = new IndexedFacetDistance(shape(network, parts.get(0), narrowing));
        List<Island> islands = new ArrayList<>();
        for (Component part : parts.subList(1, Math.min(parts.size(), 1 + MOST_ISLANDS))) {
            Coordinate[] ends = main.nearestPoints(shape(network, part, narrowing));
            double eastM = (ends[0].x - ends[1].x) / narrowing * Math.cos(Math.toRadians(ends[0].y));
            islands.add(new Island(
                    encoded(network, part.edges()),
                    part.lengthKm(),
                    METRES_PER_DEGREE * Math.hypot(eastM, ends[0].y - ends[1].y),
                    Stream.of(ends[1], ends[0])
                            .map(end -> List.of(end.y, end.x / narrowing))
                            .toList()));
        }
        return new NetworkSketch(
                encoded(network, parts.get(0).edges()),
                islands,
                network.lengthKm(),
                parts.size() - 1,
                new Islands(network)
                        .proposedSnapM().stream().boxed().findFirst().orElse(null));
    }

    private static Geometry shape(Network network, Component part, double narrowing) {
        return GEOMETRY.buildGeometry(courses(network, part.edges(), narrowing).toList());
    }

    private static Stream<LineString> courses(Network network, List<Integer> edges, double narrowing) {
        return edges.stream()
                .map(edge -> network.edges().get(edge).geometry())
                .filter(course -> course.size() > 1)
                .map(course -> GEOMETRY.createLineString(course.stream()
                        .map((Location at) -> new Coordinate(narrowing * at.lon(), at.lat()))
                        .toArray(Coordinate[]::new)));
    }

    private static List<List<Long>> encoded(Network network, List<Integer> edges) {
        return courses(network, edges, 1)
                .map(NetworkSketch::steps)
                .filter(steps -> !steps.isEmpty())
                .toList();
    }

    static List<Long> encoded(List<Location> course) {
        return steps(GEOMETRY.createLineString(
                course.stream().map(at -> new Coordinate(at.lon(), at.lat())).toArray(Coordinate[]::new)));
    }

    private static List<Long> steps(LineString course) {
        List<Long> steps = new ArrayList<>();
        Coordinate last = new Coordinate();
        for (Coordinate point :
                DouglasPeuckerSimplifier.simplify(course, TOLERANCE_DEGREES).getCoordinates()) {
            steps.add(Math.round(point.y * 1e5) - Math.round(last.y * 1e5));
            steps.add(Math.round(point.x * 1e5) - Math.round(last.x * 1e5));
            last = point;
        }
        return steps;
    }
}
