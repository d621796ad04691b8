package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Places for stores when the user lists none: random junctions that lie a minimum distance apart. */
public final class CandidateHubs {
    private CandidateHubs() {}

    /**
     * Draws among the located nodes of the largest component where three or more edges meet. The same seed gives the
     * same draw on any machine.
     *
     * @return fewer than {@code count} locations if the draw finds no room for more
     */
    public static List<Location> pick(Network network, int count, double minDistanceKm, long seed) {
        int[][] edgesAt = network.edgesByNode();
        List<Location> junctions = new ArrayList<>();
        network.components().stream()
                .limit(1)
                .flatMap(largest -> largest.nodes().stream())
                .forEach(node -> {
                    Location location = network.nodes().get(node).location();
                    if (location != null && edgesAt[node].length >= 3) {
                        junctions.add(location);
                    }
                });
        Collections.shuffle(junctions, new Random(seed));
        List<Location> picked = new ArrayList<>();
        for (Location junction : junctions) {
            if (picked.size() < count && picked.stream().allMatch(hub -> hub.distanceKm(junction) >= minDistanceKm)) {
                picked.add(junction);
            }
        }
        return List.copyOf(picked);
    }
}
