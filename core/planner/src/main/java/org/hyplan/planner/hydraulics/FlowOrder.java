package org.hyplan.planner.hydraulics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The edges that carry hydrogen in one step, each after all that feed it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the sizing's inner loop.
record FlowOrder(int year, int step, int[] runs, int[] inlets, int[] outlets, double[] tPerDay) {
    /** Edges on or behind a circle of flows are left out. */
    static FlowOrder of(List<PipeRun> all, int year, int step) {
        Map<Integer, List<Integer>> leaving = new TreeMap<>();
        Map<Integer, Integer> awaited = new HashMap<>();
        IntUnaryOperator inlet = run -> all.get(run).flow(year, step) > 0
                ? all.get(run).ends.from()
                : all.get(run).ends.to();
        IntUnaryOperator outlet = run -> all.get(run).ends.opposite(inlet.applyAsInt(run));
        IntStream.range(0, all.size())
                .filter(run -> all.get(run).flow(year, step) != 0)
                .forEach(run -> {
                    leaving.computeIfAbsent(inlet.applyAsInt(run), none -> new ArrayList<>())
                            .add(run);
                    awaited.merge(outlet.applyAsInt(run), 1, Integer::sum);
                });
        List<Integer> order = new ArrayList<>();
        leaving.forEach((node, runs) -> order.addAll(awaited.containsKey(node) ? List.of() : runs));
        for (int next = 0; next < order.size(); next++) {
            int node = outlet.applyAsInt(order.get(next));
            if (awaited.merge(node, -1, Integer::sum) == 0) {
                order.addAll(leaving.getOrDefault(node, List.of()));
            }
        }
        int[] runs = order.stream().mapToInt(run -> run).toArray();
        return new FlowOrder(
                year,
                step,
                runs,
                Arrays.stream(runs).map(inlet).toArray(),
                Arrays.stream(runs).map(outlet).toArray(),
                Arrays.stream(runs)
                        .mapToDouble(run -> Math.abs(all.get(run).flow(year, step)))
                        .toArray());
    }

    double totalTPerDay() {
        return Arrays.stream(tPerDay).sum();
    }
}
