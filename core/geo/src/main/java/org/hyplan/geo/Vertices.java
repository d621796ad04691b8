package org.hyplan.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.math.Vector3D;

/** Numbers the distinct vertices of a layer, and finds those near one another through a grid of cubes. */
final class Vertices {
    /** Vertices this close are one vertex that rounding has split. */
    static final double SAME_POINT_M = 0.015;

    private record Cell(long x, long y, long z) {}

    private final List<Location> locations = new ArrayList<>();
    private final List<Vector3D> positionsM = new ArrayList<>();
    private final Map<Cell, List<Integer>> grid = new HashMap<>();
    private final double toleranceM;
    private final double cellM;

    Vertices(double toleranceM) {
        this.toleranceM = toleranceM;
        this.cellM = Math.max(20, 2 * toleranceM);
    }

    /** The number of the vertex at this location, new if there is none. */
    int add(Location location) {
        Vector3D position = Geodesy.geocentricM(location);
        List<Integer> same = within(position, Math.min(toleranceM, SAME_POINT_M));
        if (!same.isEmpty()) {
            return same.get(0);
        }
        grid.computeIfAbsent(cell(position, 0), key -> new ArrayList<>(2)).add(locations.size());
        locations.add(location);
        positionsM.add(position);
        return locations.size() - 1;
    }

    int size() {
        return locations.size();
    }

    Location location(int vertex) {
        return locations.get(vertex);
    }

    /** The vertices within the tolerance of this one, itself included. */
    List<Integer> near(int vertex) {
        return within(positionsM.get(vertex), toleranceM);
    }

    private List<Integer> within(Vector3D position, double radiusM) {
        List<Integer> found = new ArrayList<>();
        Cell low = cell(position, -radiusM);
        Cell high = cell(position, radiusM);
        for (long x = low.x(); x <= high.x(); x++) {
            for (long y = low.y(); y <= high.y(); y++) {
                for (long z = low.z(); z <= high.z(); z++) {
                    for (int vertex : grid.getOrDefault(new Cell(x, y, z), List.of())) {
                        if (positionsM.get(vertex).subtract(position).length() <= radiusM) {
                            found.add(vertex);
                        }
                    }
                }
            }
        }
        return found;
    }

    private Cell cell(Vector3D position, double shiftM) {
        return new Cell(
                (long) Math.floor((position.getX() + shiftM) / cellM),
                (long) Math.floor((position.getY() + shiftM) / cellM),
                (long) Math.floor((position.getZ() + shiftM) / cellM));
    }
}
