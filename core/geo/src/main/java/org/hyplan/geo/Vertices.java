package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.math.Vector3D;

/** Numbers the distinct vertices of a layer, and finds those near one another through a hashed grid of cubes. */
final class Vertices {
    /** Vertices this close are one vertex that rounding has split. */
    static final double SAME_POINT_M = 0.015;

    private final List<Location> locations = new ArrayList<>();
    private final List<Vector3D> positionsM = new ArrayList<>();
    private final int buckets;
    private final IntChains grid;
    private final double toleranceM;
    private final double cellM;

    Vertices(int expected, double toleranceM) {
        this.buckets = Math.max(1, expected);
        this.grid = new IntChains(buckets);
        this.toleranceM = toleranceM;
        this.cellM = Math.max(2, 2 * toleranceM);
    }

    /** The number of the vertex at this location, new if there is none. */
    int add(Location location) {
        Vector3D position = Geodesy.geocentricM(location);
        List<Integer> same = within(position, Math.min(toleranceM, SAME_POINT_M));
        if (!same.isEmpty()) {
            return Collections.min(same);
        }
        grid.addIfAbsent(bucket(cell(position.getX()), cell(position.getY()), cell(position.getZ())), size());
        locations.add(location);
        positionsM.add(position);
        return size() - 1;
    }

    int size() {
        return locations.size();
    }

    Location location(int vertex) {
        return locations.get(vertex);
    }

    /** The vertices within the tolerance of this one, itself included. Some may be listed twice. */
    List<Integer> near(int vertex) {
        return within(positionsM.get(vertex), toleranceM);
    }

    private List<Integer> within(Vector3D at, double radiusM) {
        List<Integer> found = new ArrayList<>();
        for (long x = cell(at.getX() - radiusM); x <= cell(at.getX() + radiusM); x++) {
            for (long y = cell(at.getY() - radiusM); y <= cell(at.getY() + radiusM); y++) {
                for (long z = cell(at.getZ() - radiusM); z <= cell(at.getZ() + radiusM); z++) {
                    grid.forEach(bucket(x, y, z), entry -> {
                        int vertex = (int) entry;
                        if (positionsM.get(vertex).subtract(at).length() <= radiusM) {
                            found.add(vertex);
                        }
                    });
                }
            }
        }
        return found;
    }

    private long cell(double positionM) {
        return (long) Math.floor(positionM / cellM);
    }

    /** Large primes scatter neighbouring cubes. */
    private int bucket(long x, long y, long z) {
        return Math.floorMod((73_856_093 * x) ^ (19_349_663 * y) ^ (83_492_791 * z), buckets);
    }
}
