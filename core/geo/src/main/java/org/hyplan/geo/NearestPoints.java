package org.hyplan.geo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector3D;

/** Finds the point of some edges that is nearest to a location. */
final class NearestPoints {
    /** A point on an edge: the given vertex if the fraction is 0, else that far along the segment that starts there. */
    record Foot(int edge, int vertex, double fraction, Location location) {}

    private record Segment(int edge, int vertex, Vector3D startM, Vector3D endM) {
        double nearestFraction(Vector3D point) {
            Vector3D along = endM.subtract(startM);
            double squared = along.dot(along);
            return squared == 0
                    ? 0
                    : Math.max(0, Math.min(1, point.subtract(startM).dot(along) / squared));
        }

        double distanceM(Vector3D point) {
            Vector3D along = endM.subtract(startM);
            double fraction = nearestFraction(point);
            return point.subtract(startM)
                    .subtract(new Vector3D(fraction * along.getX(), fraction * along.getY(), fraction * along.getZ()))
                    .length();
        }
    }

    private static final double AT_VERTEX_KM = 1e-5;
    private static final double LEAST_RADIUS_M = 6.33e6;

    private final Network network;
    private final STRtree index = new STRtree();
    private final Vector3D east;
    private final Vector3D north;

    NearestPoints(Network network, List<Integer> edges) {
        this(network, edges, Network.EMPTY);
    }

    /** @param source whose tunnels and bridges are left out, but for their portals */
    NearestPoints(Network network, List<Integer> edges, Network source) {
        this.network = network;
        // The index is flat. Projecting onto a plane never lengthens a distance, so its search stays exact.
        Location origin = network.locations().findFirst().orElse(new Location(0, 0));
        double lon = Math.toRadians(origin.lon());
        double lat = Math.toRadians(origin.lat());
        east = new Vector3D(-StrictMath.sin(lon), StrictMath.cos(lon), 0);
        north = new Vector3D(
                -StrictMath.sin(lat) * east.getY(), StrictMath.sin(lat) * east.getX(), StrictMath.cos(lat));
        Set<Location> portals = source.portals();
        for (int edge : edges) {
            List<Location> drawn = network.course(network.edges().get(edge));
            List<Vector3D> course = drawn.stream().map(Geodesy::geocentricM).toList();
            for (int i = 0; i + 1 < course.size(); i++) {
                if (!source.isStructure(drawn.get(i), drawn.get(i + 1))) {
                    index.insert(
                            new Envelope(flat(course.get(i)), flat(course.get(i + 1))),
                            new Segment(edge, i, course.get(i), course.get(i + 1)));
                }
            }
            for (int end : course.isEmpty() ? List.<Integer>of() : List.of(0, course.size() - 1)) {
                if (portals.contains(drawn.get(end))) {
                    index.insert(
                            new Envelope(flat(course.get(end))),
                            new Segment(edge, end, course.get(end), course.get(end)));
                }
            }
        }
    }

    boolean isEmpty() {
        return index.isEmpty();
    }

    /** Tells of each segment of some edges within a radius: its edge, and its distance in metres. */
    void within(Location location, double radiusM, IntPredicate edges, BiConsumer<Integer, Double> found) {
        Vector3D point = Geodesy.geocentricM(location);
        Envelope box = new Envelope(flat(point));
        box.expandBy(radiusM);
        index.query(box, item -> {
            Segment segment = (Segment) item;
            if (edges.test(segment.edge()) && segment.distanceM(point) <= radiusM) {
                found.accept(segment.edge(), segment.distanceM(point));
            }
        });
    }

    /** Empty if none of the edges has a known course. */
    Optional<Foot> nearest(Location location) {
        if (index.isEmpty()) {
            return Optional.empty();
        }
        Vector3D point = Geodesy.geocentricM(location);
        Segment segment = (Segment) index.nearestNeighbour(
                new Envelope(flat(point)), point, (indexed, query) -> ((Segment) indexed.getItem()).distanceM(point));
        return Optional.of(foot(segment, segment.nearestFraction(point)));
    }

    /** The nearest within a distance that passes a test. Of each segment, the nearest point and both ends are tried. */
    Optional<Foot> nearest(Location location, double mostKm, Predicate<Location> isAllowed) {
        Vector3D point = Geodesy.geocentricM(location);
        Map<Segment, Foot> allowed = new HashMap<>();
        double beyondM = 1000 * mostKm + 1;
        Object found = index.isEmpty()
                ? null
                : index.nearestNeighbour(new Envelope(flat(point)), point, (indexed, query) -> {
                    Segment segment = (Segment) indexed.getItem();
                    double leastM = segment.distanceM(point);
                    // A segment is a chord, which runs this far below the ground.
                    double depthM =
                            Math.pow(segment.endM().subtract(segment.startM()).length(), 2) / (8 * LEAST_RADIUS_M);
                    double fraction = segment.nearestFraction(point);
                    for (double tried : leastM - depthM > beyondM
                            ? new double[0]
                            : new double[] {fraction, Math.rint(fraction), 1 - Math.rint(fraction)}) {
                        Foot foot = foot(segment, tried);
                        double km = location.distanceKm(foot.location());
                        if (km <= mostKm && isAllowed.test(foot.location())) {
                            allowed.put(segment, foot);
                            return 1000 * km;
                        }
                    }
                    return Math.max(leastM, beyondM);
                });
        return Optional.ofNullable(found).map(Segment.class::cast).map(allowed::get);
    }

    private Foot foot(Segment segment, double fraction) {
        List<Location> course = network.course(network.edges().get(segment.edge()));
        Location start = course.get(segment.vertex());
        Location end = course.get(Math.min(segment.vertex() + 1, course.size() - 1));
        Location foot = Geodesy.between(start, end, fraction);
        if (foot.distanceKm(start) < AT_VERTEX_KM) {
            return new Foot(segment.edge(), segment.vertex(), 0, start);
        }
        if (foot.distanceKm(end) < AT_VERTEX_KM) {
            return new Foot(segment.edge(), segment.vertex() + 1, 0, end);
        }
        return new Foot(segment.edge(), segment.vertex(), fraction, foot);
    }

    private Coordinate flat(Vector3D positionM) {
        return new Coordinate(positionM.dot(east), positionM.dot(north));
    }
}
