package org.hyplan.planner.benders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Stages;

/**
 * Turns blocks that were solved apart into one solution. A window of steps around each broken row is solved again, with
 * the levels inside it set free and every row in force. What cannot be mended inside moves to the window's edge, much
 * smaller, for the next window to take up.
 */
record BlockBoundaries(Partition partition, Predicate<List<Runnable>> runAll) {
    /** In a window, a row is broken only if nothing else will do. */
    private static final double STRICTNESS = 100;

    private static final int MAX_ROUNDS = 6;
    private static final double TOLERANCE = 3e-7;

    /**
     * Changes the values, and returns whether every row then holds.
     *
     * @param everyBoundary whether to solve all block boundaries again, and widely, which lowers the cost but takes as long as all blocks
     */
    boolean mend(double[] values, boolean everyBoundary, double strictness) {
        List<Stages.Block> blocks = partition.stages().blocks();
        int widest = Math.max(
                1,
                blocks.stream()
                                .mapToInt(block -> block.end() - block.start())
                                .min()
                                .orElseThrow()
                        / 2);
        Set<Integer> centres = everyBoundary
                ? blocks.stream().map(Stages.Block::next).collect(Collectors.toCollection(TreeSet::new))
                : brokenSteps(values);
        for (int round = 0; round < MAX_ROUNDS && !centres.isEmpty(); round++) {
            int reach = round == 0 && !everyBoundary && centres.size() <= 2 * blocks.size()
                    ? Math.max(1, widest / 3)
                    : widest;
            while (!centres.isEmpty()) {
                if (!solve(windowsApart(centres, reach), values, STRICTNESS * strictness)) {
                    return false;
                }
            }
            centres = brokenSteps(values);
        }
        return centres.isEmpty();
    }

    /** Takes centres off the list for windows that share no block, and so no row. */
    private List<Subproblem> windowsApart(Set<Integer> centres, int reach) {
        Stages stages = partition.stages();
        int[] blockOfStep = stages.blockOfStep();
        int[] windowOfStep = new int[stages.steps()];
        Arrays.fill(windowOfStep, -1);
        BitSet takenBlocks = new BitSet();
        int count = 0;
        for (int centre : List.copyOf(centres)) {
            int[] blocks = stages.around(centre, reach + 1)
                    .map(step -> blockOfStep[step])
                    .toArray();
            if (centres.contains(centre) && Arrays.stream(blocks).noneMatch(takenBlocks::get)) {
                int window = count++;
                Arrays.stream(blocks).forEach(takenBlocks::set);
                stages.around(centre, reach).forEach(step -> windowOfStep[step] = window);
                stages.around(centre, Math.max(1, reach / 2)).forEach(centres::remove);
            }
        }
        return partition.subproblems(
                count, column -> stages.step(column) < 0 ? -1 : windowOfStep[stages.step(column)], true);
    }

    private boolean solve(List<Subproblem> windows, double[] values, double strictness) {
        return runAll.test(windows.stream()
                .<Runnable>map(window -> () -> {
                    try (window) {
                        window.solve(values, strictness, true);
                    }
                })
                .toList());
    }

    /** The latest step of each broken row. */
    private Set<Integer> brokenSteps(double[] values) {
        Set<Integer> steps = new TreeSet<>();
        for (LinearProgram.Row row : partition.program().rows()) {
            double excess = row.excess(values);
            if (excess > TOLERANCE
                    && excess
                            > 1e-9
                                    * IntStream.range(0, row.columns.length)
                                            .mapToDouble(
                                                    term -> Math.abs(row.factors[term] * values[row.columns[term]]))
                                            .sum()) {
                steps.add(Math.max(
                        0,
                        Arrays.stream(row.columns)
                                .map(partition.stages()::step)
                                .max()
                                .orElse(0)));
            }
        }
        return steps;
    }
}
