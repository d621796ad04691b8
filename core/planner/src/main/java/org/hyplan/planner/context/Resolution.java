package org.hyplan.planner.context;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How finely a model sees the year. With a cluster per step it is exact; otherwise it is a relaxation.
 *
 * @param clusters a partition of the steps, ordered by their first steps
 */
public record Resolution(List<List<Integer>> clusters) {
    public Resolution {
        clusters = clusters.stream()
                .map(cluster -> cluster.stream().sorted().toList())
                .sorted(Comparator.comparing(cluster -> cluster.get(0)))
                .toList();
    }

    public static Resolution exact(int steps) {
        return new Resolution(IntStream.range(0, steps).mapToObj(List::of).toList());
    }

    public static Resolution wholeYear(int steps) {
        return new Resolution(List.of(IntStream.range(0, steps).boxed().toList()));
    }

    /** The index of each step's cluster. */
    public int[] clusterOfStep() {
        int[] indices = new int[clusters.stream().mapToInt(List::size).sum()];
        IntStream.range(0, clusters.size()).forEach(i -> clusters.get(i).forEach(step -> indices[step] = i));
        return indices;
    }

    public boolean isExact() {
        return clusters.stream().allMatch(cluster -> cluster.size() == 1);
    }
}
