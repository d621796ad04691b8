package org.hyplan.planner.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

        private Trial(double[] values, List<Part.Result> results, double cost) {
            this.values = values;
            this.results = results;
            this.cost = cost;
        }

        /** With the penalties for broken rows. */
        public double cost() {
            return cost;
        }

        public double penalties() {
            return results.stream().mapToDouble(Part.Result::penalties).sum();
        }
    }

    private final LinearProgram program;
    private final Stages stages;
    private final double[] costs;
    private final Partition partition;
    private final List<Part> parts;
    private final Predicate<List<Runnable>> runAll;

    /** @param runAll runs tasks side by side, and returns whether all ended in time */
    public Blocks(LinearProgram program, Stages stages, Deadline deadline, Predicate<List<Runnable>> runAll) {
        this.program = program;
        this.stages = stages;
        this.runAll = runAll;
        costs = program.costs();
        partition = new Partition(program, stages, costs, deadline);
        int[] blockOfStep = stages.blockOfStep();
        parts = partition.parts(
                stages.blocks().size(),
                column -> stages.isMaster(column) ? -1 : blockOfStep[stages.step(column)],
                false);
    }

    public Master master(Deadline deadline) {
        return new Master(program, stages, costs, parts, deadline);
    }

    /** Empty when time ran out. Without the deferred rows it is far quicker, and its cuts still hold. */
    public Optional<Trial> operate(Master.Point point, double strictness, boolean withDeferred) {
        double[] values = new double[program.columnCount()];
        point.writeTo(values);
        double fixed = costOf(values);
        Part.@Nullable Result[] results = new Part.Result[parts.size()];
        boolean ended = runAll.test(IntStream.range(0, parts.size())
                .<Runnable>mapToObj(i -> () -> results[i] =
                        parts.get(i).solve(values, strictness, withDeferred).orElse(null))
                .toList());
        List<Part.Result> found =
                Arrays.stream(results).filter(Objects::nonNull).toList();
        return ended && found.size() == parts.size()
                ? Optional.of(new Trial(
                        values,
                        found,
                        fixed + found.stream().mapToDouble(Part.Result::cost).sum()))
                : Optional.empty();
    }

    /** A solution of the whole programme; see {@link Seams#mend}. Empty when some row stays broken, or time ran out. */
    public Optional<Solution> join(Trial trial, boolean everySeam, double strictness) {
        double[] values = trial.values.clone();
        return new Seams(partition, runAll).mend(values, everySeam, strictness)
                ? Optional.of(Solution.withoutDuals(values, costOf(values), Double.NEGATIVE_INFINITY))
                : Optional.empty();
    }

    /** The trial as it stands, which may break rows. */
    public Solution unjoined(Trial trial) {
        return Solution.withoutDuals(trial.values, trial.cost, Double.NEGATIVE_INFINITY);
    }

    @Override
    public void close() {
        parts.forEach(Part::close);
    }

    private double costOf(double[] values) {
        double cost = program.objective().constant();
        for (int column = 0; column < costs.length; column++) {
            cost += costs[column] * values[column];
        }
        return cost;
    }
}
