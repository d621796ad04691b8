package org.hyplan.scenario.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hyplan.scenario.Sizing.Point;

/** Turns a cost with economies of scale into a few straight pieces, since each piece costs the solver a binary. */
public final class CostCurves {
    /** The most that a piece lies off the true cost, either way. */
    static final double ERROR = 0.0019;

    private static final int PROBES = 64;
    private static final int MOST_POINTS = 200;

    private CostCurves() {}

    /** @param cost concave, and above 0 from {@code least} to {@code largest} */
    public static List<Point> of(DoubleUnaryOperator cost, double least, double largest) {
        List<Double> sizes = new ArrayList<>(List.of(least));
        double from = least;
        while (!fits(cost, from, largest) && sizes.size() < MOST_POINTS) {
            double near = from;
            double far = largest;
            for (int halving = 0; halving < 60; halving++) {
                double middle = (near + far) / 2;
                if (fits(cost, from, middle)) {
                    near = middle;
                } else {
                    far = middle;
                }
            }
            from = near;
            sizes.add(from);
        }
        sizes.add(largest);
        // Chords lie below a concave cost. Lifting them splits the error, and so lets them be longer.
        return sizes.stream()
                .map(size -> new Point(size, (1 + ERROR) * cost.applyAsDouble(size)))
                .toList();
    }

    private static boolean fits(DoubleUnaryOperator cost, double from, double to) {
        double start = cost.applyAsDouble(from);
        double rise = cost.applyAsDouble(to) - start;
        for (int probe = 1; probe < PROBES; probe++) {
            double share = (double) probe / PROBES;
            if ((1 + ERROR) * (start + share * rise) < (1 - ERROR) * cost.applyAsDouble(from + share * (to - from))) {
                return false;
            }
        }
        return true;
    }
}
