package org.hyplan.geo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.NearestPoints.Foot;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Joins the lines of different layers. A pipe needs no junction to pass from a railway to the road that bridges it. */
final class LayerJoints {
    private static final double TOGETHER_KM = 0.001;
    private static final double TOUCHING_DEGREES = 1e-6;

    private record Segment(int way, int vertex, LineSegment line) {
        Foot foot(Coordinate point) {
            return new Foot(way, vertex, line.segmentFraction(point), new Location(point.x, point.y));
        }
    }

    private record Meeting(Foot first, Foot second) {}

    private LayerJoints() {}

    /** @param snapM by layer: a loose end is led to each other layer's nearest line within this distance */
    static List<Way> join(List<Way> ways, List<Double> snapM) {
        if (snapM.size() < 2) {
            return ways;
        }
        List<Segment> segments = segments(ways);
        STRtree index = new STRtree();
        segments.forEach(segment -> index.insert(new Envelope(segment.line().p0, segment.line().p1), segment));
        List<Foot> feet = new ArrayList<>();
        meetings(ways, segments, index)
                .values()
                .forEach(ofPair -> withoutSharedRuns(ofPair, ways)
                        .forEach(meeting -> feet.addAll(List.of(meeting.first(), meeting.second()))));
        List<Way> all = new ArrayList<>(ways);
        Network network = Way.network(ways);
        int[][] edgesAt = network.edgesByNode();
        int[] looseEnds = IntStream.range(0, edgesAt.length)
                .filter(node -> edgesAt[node].length == 1)
                .toArray();
        IntStream.range(0, ways.size())
                .boxed()
                .collect(Collectors.groupingBy(way -> ways.get(way).layer(), TreeMap::new, Collectors.toList()))
                .forEach((layer, own) -> {
                    NearestPoints lines = new NearestPoints(network, own);
                    for (int node : looseEnds) {
                        Way loose = ways.get(edgesAt[node][0]);
                        Location end = requireNonNull(network.nodes().get(node).location());
                        if (loose.layer() != layer) {
                            lines.nearest(end, snapM.get(loose.layer()) / 1000, point -> true)
                                    .or(() -> touched(
                                            end, index, way -> ways.get(way).layer() == layer))
                                    .ifPresent(foot -> {
                                        feet.add(foot);
                                        all.add(loose.along(List.of(end, foot.location())));
                                    });
                        }
                    }
                });
        return Way.cut(all, feet);
    }

    /** An end that was drawn onto a long segment, in longitude and latitude, lies far from that segment's geodesic. */
    private static Optional<Foot> touched(Location end, STRtree index, IntPredicate isWanted) {
        Coordinate point = new Coordinate(end.lon(), end.lat());
        Envelope box = new Envelope(point);
        box.expandBy(TOUCHING_DEGREES);
        List<?> near = index.query(box);
        return near.stream()
                .map(Segment.class::cast)
                .filter(segment ->
                        isWanted.test(segment.way()) && segment.line().distance(point) <= TOUCHING_DEGREES)
                .findFirst()
                .map(segment -> segment.foot(point));
    }

    private static List<Segment> segments(List<Way> ways) {
        List<Segment> segments = new ArrayList<>();
        for (int way = 0; way < ways.size(); way++) {
            Coordinate[] points = Areas.coordinates(ways.get(way).course());
            for (int i = 1; i < points.length; i++) {
                segments.add(new Segment(way, i - 1, new LineSegment(points[i - 1], points[i])));
            }
        }
        return segments;
    }

    /** By pair of ways. */
    private static Map<List<Integer>, List<Meeting>> meetings(List<Way> ways, List<Segment> segments, STRtree index) {
        Map<List<Integer>, List<Meeting>> meetings = new LinkedHashMap<>();
        LineIntersector crossing = new RobustLineIntersector();
        for (Segment first : segments) {
            index.query(new Envelope(first.line().p0, first.line().p1), item -> {
                Segment second = (Segment) item;
                if (ways.get(first.way()).layer() < ways.get(second.way()).layer()) {
                    crossing.computeIntersection(first.line().p0, first.line().p1, second.line().p0, second.line().p1);
                    for (int i = 0; i < crossing.getIntersectionNum(); i++) {
                        Coordinate point = crossing.getIntersection(i);
                        meetings.computeIfAbsent(List.of(first.way(), second.way()), unused -> new ArrayList<>())
                                .add(new Meeting(first.foot(point), second.foot(point)));
                    }
                }
            });
        }
        return meetings;
    }

    /** A line that is in two layers meets itself at every vertex. It is joined only where the two come together, and part. */
    private static List<Meeting> withoutSharedRuns(List<Meeting> meetings, List<Way> ways) {
        meetings.sort(Comparator.comparingDouble(meeting -> position(meeting.first())));
        List<Meeting> kept = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= meetings.size(); i++) {
            if (i == meetings.size() || !runTogether(meetings.get(i - 1), meetings.get(i), ways)) {
                kept.addAll(List.of(meetings.get(start), meetings.get(i - 1)));
                start = i;
            }
        }
        return kept;
    }

    private static boolean runTogether(Meeting from, Meeting to, List<Way> ways) {
        return halfway(from.first(), to.first(), ways).distanceKm(halfway(from.second(), to.second(), ways))
                < TOGETHER_KM;
    }

    private static Location halfway(Foot one, Foot other, List<Way> ways) {
        Foot from = position(one) <= position(other) ? one : other;
        Foot to = position(one) <= position(other) ? other : one;
        List<Location> course = new ArrayList<>(List.of(from.location()));
        course.addAll(
                ways.get(from.edge()).course().subList(from.vertex() + 1, Math.max(from.vertex(), to.vertex()) + 1));
        course.add(to.location());
        double restKm = Geodesy.lengthKm(course) / 2;
        for (int i = 1; i < course.size(); i++) {
            double km = course.get(i - 1).distanceKm(course.get(i));
            if (restKm < km) {
                return Geodesy.between(course.get(i - 1), course.get(i), restKm / km);
            }
            restKm -= km;
        }
        return to.location();
    }

    private static double position(Foot foot) {
        return foot.vertex() + foot.fraction();
    }
}
