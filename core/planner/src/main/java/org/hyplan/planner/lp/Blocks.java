package org.hyplan.planner.lp;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A programme solved in blocks of steps, for given values of its master columns. Rows that span two blocks, which are
 * ramps, are left out, so a trial's cost is an estimate from below until {@link #join} has mended the seams.
 */
public final class Blocks implements AutoCloseable {
    /** One point, run through every block. */
    public static final class Trial {
        final double[] values;
        final List<Part.Result> results;
        private final double cost;

        private Trial(double[] values, List<Part.Result> results, double cost) { this.values = values; this.results = results; this.cost = cost; }

        /** With the penalties for broken rows. */
        public double cost() { return cost; }

        public double penalties() { return results.stream().mapToDouble(Part.Result::penalties).sum(); }
    }

    /** In a window, a row is broken only if nothing else will do. */
    private static final double WINDOW_STRICTNESS = 100;

    private final LinearProgram program;
    private final Stages stages;
    private final double[] costs;
    private final Partition partition;
    private final List<Part> parts;
    private final Predicate<List<Runnable>> runAll;

    /** @param runAll runs tasks side by side, and returns whether all ended in time */
    public Blocks(LinearProgram program, Stages stages, Deadline deadline, Predicate<List<Runnable>> runAll) {
        this.program = program; this.stages = stages; this.runAll = runAll;
        costs = program.costs();
        partition = new Partition(program, stages, costs, deadline);
        int[] blockOfStep = new int[stages.steps()];
        for (int block = 0; block < stages.blocks().size(); block++) {
            Arrays.fill(blockOfStep, stages.blocks().get(block).start(), stages.blocks().get(block).end(), block);
        }
        parts = partition.parts(stages.blocks().size(), column -> stages.isMaster(column) ? -1 : blockOfStep[stages.step(column)], false);
    }

    public Master master(Deadline deadline) { return new Master(program, stages, costs, parts, deadline); }

    /** Empty when time ran out. */
    public Optional<Trial> operate(Master.Point point, double strictness) {
        double[] values = new double[program.columnCount()];
        point.writeTo(values);
        double fixed = costOf(values);
        return solve(parts, values, strictness, false)
                .map(results -> new Trial(values, results, fixed + results.stream().mapToDouble(Part.Result::cost).sum()));
    }

    /**
     * Solves a window around every seam again, with the level there set free and every row in force. Empty when that
     * leaves some row broken, or time ran out.
     *
     * @param reach how many steps a window reaches to either side; windows stop where they meet
     */
    public Optional<Solution> join(Trial trial, int reach, double strictness) {
        double[] values = trial.values.clone();
        int[] windowOfStep = new int[stages.steps()];
        Arrays.fill(windowOfStep, -1);
        List<Stages.Block> blocks = stages.blocks();
        int shortest = blocks.stream().mapToInt(block -> block.end() - block.start()).min().orElseThrow();
        int half = Math.max(1, Math.min(reach, shortest / 2));
        for (int seam = 0; seam < blocks.size(); seam++) {
            Arrays.fill(windowOfStep, blocks.get(seam).end() - half, blocks.get(seam).end(), seam);
            Arrays.fill(windowOfStep, blocks.get(seam).next(), blocks.get(seam).next() + half, seam);
        }
        List<Part> windows = partition.parts(blocks.size(), column -> stages.step(column) < 0 ? -1 : windowOfStep[stages.step(column)], true);
        // Neighbours read each other's edges, so they take turns. A cycle's last window is its first's neighbour.
        for (int turn = 0; turn < 3; turn++) {
            int current = turn;
            List<Part> batch = IntStream.range(0, blocks.size())
                    .filter(seam -> (blocks.get(seam).next() != blocks.get(seam).end() ? 2 : seam % 2) == current)
                    .mapToObj(windows::get).toList();
            if (solve(batch, values, WINDOW_STRICTNESS * strictness, true).isEmpty()) { return Optional.empty(); }
        }
        return holds(values) ? Optional.of(Solution.withoutDuals(values, costOf(values), Double.NEGATIVE_INFINITY)) : Optional.empty();
    }

    @Override
    public void close() { parts.forEach(Part::close); }

    private Optional<List<Part.Result>> solve(List<Part> some, double[] values, double strictness, boolean once) {
        Part.@Nullable Result[] results = new Part.Result[some.size()];
        boolean ended = runAll.test(IntStream.range(0, some.size()).<Runnable>mapToObj(i -> () -> {
            results[i] = some.get(i).solve(values, strictness).orElse(null);
            if (once) { some.get(i).close(); }
        }).toList());
        List<Part.Result> found = Arrays.stream(results).filter(Objects::nonNull).toList();
        return ended && found.size() == some.size() ? Optional.of(found) : Optional.empty();
    }

    private double costOf(double[] values) {
        double cost = program.objective().constant();
        for (int column = 0; column < costs.length; column++) { cost += costs[column] * values[column]; }
        return cost;
    }

    private boolean holds(double[] values) {
        for (LinearProgram.Row row : program.rows()) {
            double activity = 0;
            double magnitude = 0;
            for (int term = 0; term < row.columns.length; term++) {
                activity += row.factors[term] * values[row.columns[term]];
                magnitude = Math.max(magnitude, Math.abs(row.factors[term] * values[row.columns[term]]));
            }
            if (Math.max(row.lower - activity, activity - row.upper) > 3e-7 + 1e-9 * magnitude) { System.out.println("BROKEN " + row.name + " " + activity + " " + row.upper); return false; }
        }
        return true;
    }
}
