package org.hyplan.planner.search;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.lp.Basis;
import org.hyplan.planner.pipe.DirectedCuts;

/**
 * Where a branch's relaxation ended, as a start for the next one like it.
 *
 * @param loopCuts not stored, as they are found again
 */
record SavedBasis(Resolution resolution, Basis basis, List<DirectedCuts.Cut> loopCuts) {
    static SavedBasis read(DataInput in, int steps) throws IOException {
        Map<Integer, List<Integer>> clusters = new TreeMap<>();
        for (int step = 0; step < steps; step++) {
            clusters.computeIfAbsent(in.readInt(), cluster -> new ArrayList<>()).add(step);
        }
        return new SavedBasis(new Resolution(List.copyOf(clusters.values())), Basis.read(in), List.of());
    }

    /** A cluster for each step, so that whatever is read back is a partition. */
    void write(DataOutput out) throws IOException {
        for (int cluster : resolution.clusterOfStep()) {
            out.writeInt(cluster);
        }
        basis.write(out);
    }

    /** Each cluster starts like the one here that holds its first step. */
    Basis basisAt(Resolution other) {
        int[] clusterOfStep = resolution.clusterOfStep();
        // The energy system numbers steps, not clusters.
        return basis.withSlots(slot -> slot < other.clusters().size()
                ? clusterOfStep[other.clusters().get(slot).get(0)]
                : slot);
    }
}
