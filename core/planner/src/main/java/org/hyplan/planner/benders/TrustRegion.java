package org.hyplan.planner.benders;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;

/** How far each of a master's columns may move from a centre in one round. */
final class TrustRegion {
    /** A column near zero moves as one of this share of the mean of its kind does. */
    private static final double LEAST_SCALE = 0.3;

    private final List<String> kinds;
    private final double[] stretch;
    private final int[] lastSide;
    private double lastRadius;
    private boolean widening;

    /** @param kinds of each column; an empty one only follows others, and is left free */
    TrustRegion(List<String> kinds) {
        this.kinds = kinds;
        stretch = kinds.stream().mapToDouble(kind -> 1).toArray();
        lastSide = new int[kinds.size()];
    }

    /** @param radius a share of each column's scale */
    double[] reach(double[] centre, double radius) {
        // The trust region widens only while the cuts are borne out, and so do the columns' own scales.
        widening = radius > 1.5 * lastRadius;
        if (radius <= lastRadius) {
            Arrays.setAll(stretch, i -> Math.max(1, stretch[i] / 2));
        }
        lastRadius = radius;
        Map<String, Double> typical = IntStream.range(0, centre.length)
                .filter(i -> Math.abs(centre[i]) > 1e-6)
                .boxed()
                .collect(Collectors.groupingBy(kinds::get, Collectors.averagingDouble(i -> Math.abs(centre[i]))));
        return IntStream.range(0, centre.length)
                .mapToDouble(i -> kinds.get(i).isEmpty()
                        ? LinearProgram.UNLIMITED
                        : radius
                                * stretch[i]
                                * Math.max(Math.abs(centre[i]), LEAST_SCALE * typical.getOrDefault(kinds.get(i), 1.0)))
                .toArray();
    }

    /** A column that presses on the same side twice running has too small a scale. */
    void noteSides(Solution solution, double[] centre, double[] reach) {
        for (int i = 0; i < centre.length; i++) {
            double move = solution.value(i) - centre[i];
            int side = Math.abs(move) > 0.999 * reach[i] ? (int) Math.signum(move) : 0;
            if (widening && side != 0 && side == lastSide[i]) {
                stretch[i] = Math.min(1e6, 2 * stretch[i]);
            }
            lastSide[i] = side;
        }
    }
}
