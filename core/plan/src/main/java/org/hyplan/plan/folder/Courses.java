package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Where pipes and trucks run. A link without a known course is drawn straight; one without known ends is empty. */
final class Courses {
    // Some 20 m. Hundreds of routes share the same roads, and at full detail would take tens of megabytes.
    private static final double ROUTE_TOLERANCE_DEGREES = 0.0002;

    private final Scenario scenario;
    private final Map<String, Location> sites = new HashMap<>();

    Courses(Scenario scenario) {
        this.scenario = scenario;
        Stream.of(scenario.plants(), scenario.hubs(), scenario.stations())
                .flatMap(List::stream)
                .forEach(site -> {
                    Location location = site.location();
                    if (location != null) {
                        sites.put(site.id(), location);
                    }
                });
    }

    List<Location> pipe(int edge) {
        Network corridors = scenario.corridors();
        return walk(corridors, corridors.edges().get(edge).from(), List.of(edge));
    }

    List<Location> route(String from, List<Integer> edges) {
        Network roads = scenario.roads();
        List<Location> course = walk(roads, roads.indexOf(from).orElseThrow(), edges);
        if (course.size() <= 2) {
            return course;
        }
        Coordinate[] points = course.stream()
                .map(point -> new Coordinate(point.lon(), point.lat()))
                .toArray(Coordinate[]::new);
        return Arrays.stream(DouglasPeuckerSimplifier.simplify(
                                new GeometryFactory().createLineString(points), ROUTE_TOLERANCE_DEGREES)
                        .getCoordinates())
                .map(point -> new Location(point.x, point.y))
                .toList();
    }

    private List<Location> walk(Network network, int start, List<Integer> edges) {
        List<Location> course = new ArrayList<>();
        Location here = locate(network, start);
        if (here != null) {
            course.add(here);
        }
        int node = start;
        for (int index : edges) {
            Network.Edge edge = network.edges().get(index);
            List<Location> line = edge.geometry();
            if (line.isEmpty() && course.isEmpty()) {
                return List.of();
            }
            for (int i = 0; i < line.size(); i++) {
                extend(course, line.get(node == edge.from() ? i : line.size() - 1 - i));
            }
            node = edge.opposite(node);
            here = line.isEmpty() ? locate(network, node) : course.get(course.size() - 1);
            if (here != null) {
                extend(course, here);
            }
        }
        if (here == null) {
            return List.of();
        }
        // A LineString needs two positions, even between sites at the same spot.
        return course.size() == 1 ? List.of(here, here) : course;
    }

    private static void extend(List<Location> course, Location point) {
        if (course.isEmpty() || !course.get(course.size() - 1).equals(point)) {
            course.add(point);
        }
    }

    private @Nullable Location locate(Network network, int node) {
        Network.Node found = network.nodes().get(node);
        return found.location() != null ? found.location() : sites.get(found.id());
    }
}
