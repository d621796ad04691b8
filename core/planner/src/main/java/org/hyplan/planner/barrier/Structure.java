package org.hyplan.planner.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells the design, such as sizes and whole numbers, from the operation in each step. Without its dense rows and
 * columns a programme falls into components. Operation is one that is large, or many alike, without whole numbers. A
 * wrong guess costs time, and never validity.
 */
final class Structure {
    /** A window of operation has this many layers of its own, and shares a few more with each neighbour. */
    private static final int WINDOW_LAYERS = 24;

    private static final int SHARED_LAYERS = 2;

    private final int[] design;
    /** In breadth-first order, which follows time. A row that is not dense lies within two neighbouring layers. */
    private final List<int[]> layers = new ArrayList<>();

    Structure(Indexed indexed) {
        SparseMatrix byColumn = indexed.byColumn();
        boolean[] reached = new boolean[byColumn.size()];
        boolean[] rowUsed = new boolean[indexed.byRow().size()];
        IntStream.range(0, reached.length).forEach(column -> reached[column] = byColumn.length(column) > Indexed.DENSE);
        IntStream.range(0, rowUsed.length)
                .forEach(row -> rowUsed[row] = indexed.byRow().length(row) > Indexed.DENSE);
        List<List<int[]>> components = new ArrayList<>();
        for (int column = 0; column < reached.length; column++) {
            if (!reached[column]) {
                components.add(layersFrom(column, indexed, reached, rowUsed));
            }
        }
        Map<Long, Long> countBySize = components.stream()
                .collect(Collectors.groupingBy(component -> columnsOf(component).count(), Collectors.counting()));
        for (List<int[]> component : components) {
            long size = columnsOf(component).count();
            if (Math.max(size, countBySize.getOrDefault(size, 0L)) > Indexed.DENSE
                    && columnsOf(component).noneMatch(indexed::isInteger)) {
                layers.addAll(component);
            }
        }
        BitSet operation = new BitSet();
        columnsOf(layers).forEach(operation::set);
        design = IntStream.range(0, reached.length)
                .filter(column -> !operation.get(column))
                .toArray();
    }

    /** Rising. */
    int[] design() {
        return design;
    }

    /** The even windows or the odd ones, each with rising columns. Windows of one parity share only dense rows. */
    List<int[]> windows(int parity) {
        return IntStream.iterate(
                        parity * WINDOW_LAYERS, first -> first < layers.size(), first -> first + 2 * WINDOW_LAYERS)
                .mapToObj(first -> columnsOf(layers.subList(
                                Math.max(0, first - SHARED_LAYERS),
                                Math.min(layers.size(), first + WINDOW_LAYERS + SHARED_LAYERS)))
                        .sorted()
                        .toArray())
                .toList();
    }

    private static IntStream columnsOf(List<int[]> layers) {
        return layers.stream().flatMapToInt(Arrays::stream);
    }

    private static List<int[]> layersFrom(int first, Indexed indexed, boolean[] reached, boolean[] rowUsed) {
        List<int[]> found = new ArrayList<>();
        reached[first] = true;
        for (int[] layer = {first}; layer.length > 0; ) {
            found.add(layer);
            layer = Arrays.stream(layer)
                    .flatMap(indexed.byColumn()::indices)
                    .filter(row -> claim(rowUsed, row))
                    .flatMap(indexed.byRow()::indices)
                    .filter(column -> claim(reached, column))
                    .toArray();
        }
        return found;
    }

    private static boolean claim(boolean[] taken, int index) {
        boolean wasFree = !taken[index];
        taken[index] = true;
        return wasFree;
    }
}
