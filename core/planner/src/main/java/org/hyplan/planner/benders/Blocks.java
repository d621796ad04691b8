package org.hyplan.planner.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Stages;
import org.jspecify.annotations.Nullable;

/**
 * A programme solved in blocks of steps, for given values of its master columns. Rows that span two blocks, which are
 * ramps, are left out, so a trial's cost is an estimate from below until {@link #join} has mended the block boundaries.
 */
final class Blocks implements AutoCloseable {
    /** One point, run through every block. */
    static final class Trial {
        final double[] values;
        final List<Subproblem.Result> results;
        private final double cost;

        private Trial(double[] values, List<Subproblem.Result> results, double cost) {
            this.values = values;
            this.results = results;
            this.cost = cost;
        }

        /** With the penalties for broken rows. */
        double cost() {
            return cost;
        }

        double penalties() {
            return results.stream().mapToDouble(Subproblem.Result::penalties).sum();
        }
    }

    private final LinearProgram program;
    private final Stages stages;
    private final double[] costs;
    private final Partition partition;
    private final List<Subproblem> subproblems;
    private final Predicate<List<Runnable>> runAll;

    /** @param runAll runs tasks side by side, and returns whether all ended in time */
    Blocks(LinearProgram program, Stages stages, Deadline deadline, Predicate<List<Runnable>> runAll) {
        this.program = program;
        this.stages = stages;
        this.runAll = runAll;
        costs = program.costs();
        partition = new Partition(program, stages, costs, deadline);
        int[] blockOfStep = stages.blockOfStep();
        subproblems = partition.subproblems(
                stages.blocks().size(),
                column -> stages.isMaster(column) ? -1 : blockOfStep[stages.step(column)],
                false);
    }

    MasterProblem master(Deadline deadline) {
        return new MasterProblem(program, stages, costs, subproblems, deadline);
    }

    /**
     * Empty when time ran out. Without the deferred rows it is far quicker, and its cuts still hold.
     *
     * @param beside other work, which starts first
     */
    Optional<Trial> operate(MasterProblem.Point point, double strictness, boolean withDeferred, List<Runnable> beside) {
        double[] values = new double[program.columnCount()];
        point.writeTo(values);
        double fixed = costOf(values);
        Subproblem.@Nullable Result[] results = new Subproblem.Result[subproblems.size()];
        List<Runnable> tasks = new ArrayList<>(beside);
        IntStream.range(0, subproblems.size())
                .forEach(i -> tasks.add(() -> results[i] = subproblems
                        .get(i)
                        .solve(values, strictness, withDeferred)
                        .orElse(null)));
        boolean ended = runAll.test(tasks);
        List<Subproblem.Result> found =
                Arrays.stream(results).filter(Objects::nonNull).toList();
        return ended && found.size() == subproblems.size()
                ? Optional.of(new Trial(
                        values,
                        found,
                        fixed
                                + found.stream()
                                        .mapToDouble(Subproblem.Result::cost)
                                        .sum()))
                : Optional.empty();
    }

    /** A solution of the whole programme; see {@link BlockBoundaries#mend}. Empty when some row stays broken, or time ran out. */
    Optional<Solution> join(Trial trial, boolean everyBoundary, double strictness) {
        double[] values = trial.values.clone();
        return new BlockBoundaries(partition, runAll).mend(values, everyBoundary, strictness)
                ? Optional.of(Solution.withoutDuals(values, costOf(values), Double.NEGATIVE_INFINITY))
                : Optional.empty();
    }

    /** The trial as it stands, which may break rows. */
    Solution unjoined(Trial trial) {
        return Solution.withoutDuals(trial.values, trial.cost, Double.NEGATIVE_INFINITY);
    }

    @Override
    public void close() {
        subproblems.forEach(Subproblem::close);
    }

    private double costOf(double[] values) {
        double cost = program.objective().constant();
        for (int column = 0; column < costs.length; column++) {
            cost += costs[column] * values[column];
        }
        return cost;
    }
}
