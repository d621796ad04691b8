package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector3D;

/** Places for plants when the user lists none, spread evenly along a network. The same input gives the same places. */
public final class CandidatePlants {
    private static final int POINTS_TRIED = 5000;
    private static final int ROUNDS = 10;

    private CandidatePlants() {}

    /**
     * @param beside further places that may be taken, if they lie within {@code reachKm} of the network
     * @return fewer than {@code count} places if no more are allowed, or lie far enough apart
     */
    public static List<Location> pick(
            Network network,
            List<Location> beside,
            double reachKm,
            Predicate<Location> allowed,
            int count,
            double minDistanceKm) {
        Network drivable = network.withoutOneWayTraps();
        Component main = drivable.components().get(0);
        List<Location> places = along(network, drivable, main);
        if (!beside.isEmpty()) {
            NearestPoints onMain = new NearestPoints(drivable, main.edges());
            beside.stream()
                    .filter(place -> onMain.nearest(place)
                            .filter(foot -> foot.location().distanceKm(place) <= reachKm)
                            .isPresent())
                    .forEach(places::add);
        }
        places.removeIf(allowed.negate());
        List<Vector3D> points = places.stream().map(Geodesy::geocentricM).toList();
        List<Integer> picked = farthestFirst(points, count);
        // Those lie at the far ends, so each then moves to the middle of the points that are nearest to it.
        for (int round = 0; round < ROUNDS; round++) {
            List<Vector3D> centres = picked.stream().map(points::get).toList();
            picked = points.stream()
                    .collect(Collectors.groupingBy(point -> nearest(centres, point), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(group -> nearest(
                            points,
                            group.stream().reduce(Vector3D::add).orElseThrow().divide(group.size())))
                    .distinct()
                    .toList();
        }
        List<Location> apart = new ArrayList<>();
        for (int index : picked) {
            if (apart.stream().allMatch(other -> other.distanceKm(places.get(index)) >= minDistanceKm)) {
                apart.add(places.get(index));
            }
        }
        apart.sort(Comparator.comparingDouble(Location::lon));
        return apart;
    }

    /** Points at even distances along the lines, but not in tunnels or on bridges. */
    private static List<Location> along(Network network, Network drivable, Component main) {
        double spacingKm = main.lengthKm() / POINTS_TRIED;
        List<Location> places = new ArrayList<>();
        double nextKm = spacingKm / 2;
        for (int edge : main.edges()) {
            List<Location> course = drivable.course(drivable.edges().get(edge));
            for (int i = 1; i < course.size() && spacingKm > 0; i++) {
                double km = course.get(i - 1).distanceKm(course.get(i));
                for (; nextKm < km; nextKm += spacingKm) {
                    if (!network.isStructure(course.get(i - 1), course.get(i))) {
                        places.add(Geodesy.between(course.get(i - 1), course.get(i), nextKm / km));
                    }
                }
                nextKm -= km;
            }
        }
        return places;
    }

    private static List<Integer> farthestFirst(List<Vector3D> points, int count) {
        List<Integer> picked = new ArrayList<>();
        double[] nearest = new double[points.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int next = 0; picked.size() < count && next < nearest.length && nearest[next] > 0; ) {
            picked.add(next);
            Vector3D last = points.get(next);
            for (int i = 0; i < nearest.length; i++) {
                nearest[i] = Math.min(nearest[i], last.subtract(points.get(i)).length());
            }
            next = IntStream.range(0, nearest.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> nearest[i]))
                    .orElseThrow();
        }
        return picked;
    }

    private static int nearest(List<Vector3D> points, Vector3D to) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            double distance = points.get(i).subtract(to).length();
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }
}
