package org.hyplan.planner.benders;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Stages;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The columns that blocks share, with a cutting-plane model of each block's cost. Every cut lies below that cost, so
 * the unrestricted optimum is a bound on the whole programme.
 */
final class MasterProblem implements AutoCloseable {
    /** Values of the master's columns. */
    final class Point {
        private final double[] values;

        private Point(double[] values) {
            this.values = values;
        }

        boolean hasWholeNumbersOf(Point other) {
            return Arrays.stream(wholeNumbers).allMatch(i -> values[i] == other.values[i]);
        }

        double largestValue() {
            return Arrays.stream(values).map(Math::abs).max().orElse(0);
        }

        void writeTo(double[] all) {
            for (int i = 0; i < columns.length; i++) {
                all[columns[i]] = values[i];
            }
        }
    }

    /** @param cost what the cuts make of the point */
    record Proposal(Point point, double cost) {}

    /**
     * @param near the best point in a trust region around a centre, whose radius is a share of each column's own scale
     * @param leastCost without the trust region; −∞ while the cuts promise a gain without end
     */
    record Outlook(Proposal near, double leastCost) {}

    @SuppressWarnings("ArrayRecordComponent") // A cut equals only itself.
    private record Cut(int block, Sum plane, float[] duals) {}

    /** A cut that no solution has leant on for this many rounds is dropped. */
    private static final int IDLE_ROUNDS = 8;

    /** In the distance from a wanted point, how much more a column counts if it has a price. */
    private static final double PRICED_WEIGHT = 1000;

    private static final double NEAREST_GAP = 0.01;
    private static final double LEAST_SLOPE = 1e-9;

    private final LinearProgram whole;
    private final Stages stages;
    private final double[] costs;
    private final int[] columns;
    private final int[] wholeNumbers;
    private final int[] rows;
    private final List<int[]> softRows;
    private final Deadline deadline;
    /** Blocks' costs are counted in this unit, so that they are of the size of the other columns. */
    private final double costUnit;

    private final Map<Cut, Integer> lastUsed = new LinkedHashMap<>();
    private final TrustRegion trustRegion;
    private int round;
    private LinearProgram program;
    private @Nullable LpSolver free;
    private @Nullable LpSolver near;
    private Solution proof = Solution.boundOnly(0);
    private Map<Cut, Double> weights = Map.of();

    MasterProblem(LinearProgram whole, Stages stages, double[] costs, List<Subproblem> blocks, Deadline deadline) {
        this.whole = whole;
        this.stages = stages;
        this.costs = costs;
        softRows = blocks.stream().map(Subproblem::softRows).toList();
        this.deadline = deadline;
        columns =
                IntStream.range(0, whole.columnCount()).filter(stages::isMaster).toArray();
        wholeNumbers = IntStream.range(0, columns.length)
                .filter(i -> column(i).integer())
                .toArray();
        rows = IntStream.range(0, whole.rowCount())
                .filter(row -> Arrays.stream(whole.rows().get(row).columns).allMatch(stages::isMaster))
                .toArray();
        trustRegion =
                new TrustRegion(Arrays.stream(columns).mapToObj(stages::kind).toList());
        double[] prices = Arrays.stream(columns)
                .mapToDouble(column -> Math.abs(costs[column]))
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        costUnit = prices.length == 0 ? 1 : prices[prices.length / 2];
        for (int block = 0; block < blocks.size(); block++) {
            int index = block;
            // These never go: they keep the master bounded where the other cuts are few.
            blocks.get(block)
                    .floor()
                    .ifPresent(floor -> lastUsed.put(new Cut(index, inMaster(floor), new float[0]), Integer.MAX_VALUE));
        }
        program = withCuts();
    }

    boolean hasWholeNumbers() {
        return wholeNumbers.length > 0;
    }

    /** The allowed point nearest to these values of the columns so named. */
    Optional<Point> nearest(Map<String, Double> byName) {
        LinearProgram distance = withRows();
        for (int i = 0; i < columns.length; i++) {
            Double wanted = byName.get(column(i).name());
            if (wanted != null) {
                Variable off = distance.variable("", 0, LinearProgram.UNLIMITED);
                distance.atMost("", new Variable(i), Sum.of(off).add(wanted));
                distance.atMost("", Linear.constant(wanted), Sum.of(off).add(new Variable(i)));
                distance.objective().add(off, costs[columns[i]] != 0 ? PRICED_WEIGHT : 1);
            }
        }
        return solveOnce(distance, NEAREST_GAP).map(Proposal::point);
    }

    /** The proposal's cost is a bound. The interior point method would choke on the sizes, which are in every row. */
    private Optional<Proposal> solveOnce(LinearProgram some, double gap) {
        try (LpSolver solver = LpSolver.forResolving(some, deadline)) {
            Solution whole = hasWholeNumbers()
                    ? new HighsMilpSolver().solve(some, MilpSolver.Target.gap(gap), deadline, bound -> {})
                    : null;
            if (whole != null && !whole.found()) {
                return Optional.empty();
            }
            if (whole != null) {
                solver.fixWholeNumbers(whole);
            }
            Solution found = solver.solveIfBounded();
            return found.found()
                    ? Optional.of(new Proposal(point(found), (whole == null ? found : whole).bound()))
                    : Optional.empty();
        }
    }

    /** Adds a cut for each block. */
    void learn(Blocks.Trial trial) {
        round++;
        if (round % IDLE_ROUNDS == 0 && lastUsed.values().removeIf(used -> used < round - IDLE_ROUNDS)) {
            close();
            program = withCuts();
        }
        for (int block = 0; block < trial.results.size(); block++) {
            Subproblem.Result result = trial.results.get(block);
            Sum plane = new Sum().add(result.bound() / costUnit);
            result.slopes().forEach((column, slope) -> {
                // The solver would drop such a slope, but not its part of the constant.
                if (Math.abs(slope) > LEAST_SLOPE * costUnit) {
                    plane.add(new Variable(Arrays.binarySearch(columns, column)), slope / costUnit)
                            .add(-slope * trial.values[column] / costUnit);
                }
            });
            Cut cut = new Cut(block, plane, result.duals());
            lastUsed.put(cut, round);
            state(program, cut);
        }
    }

    /** Both keep the centre's whole numbers. Empty when time ran out. */
    Optional<Outlook> outlook(Point centre, double radius, Scope scope, Predicate<List<Runnable>> runAll) {
        LpSolver inRegion = near != null ? near : LpSolver.forResolving(program, deadline);
        LpSolver anywhere = free != null ? free : LpSolver.forResolving(program, deadline);
        near = inRegion;
        free = anywhere;
        double[] reach = trustRegion.reach(centre.values, radius);
        Solution[] found = {Solution.boundOnly(0), Solution.boundOnly(0)};
        boolean ended = runAll.test(List.of(
                () -> found[0] = solve(
                        inRegion,
                        centre,
                        i -> scope == Scope.RUNNING && isSize(i) ? 0 : reach[i],
                        scope == Scope.GROWING),
                () -> found[1] = solve(anywhere, centre, i -> LinearProgram.UNLIMITED, false)));
        if (!ended || !found[0].found()) {
            return Optional.empty();
        }
        // The last one that was found is the proof.
        for (Solution solution : found) {
            if (solution.found()) {
                proof = solution;
                weights = leanedOn(solution);
                weights.keySet().forEach(cut -> lastUsed.merge(cut, round, Math::max));
            }
        }
        trustRegion.noteSides(found[0], centre.values, reach);
        return Optional.of(new Outlook(
                new Proposal(point(found[0]), found[0].objective()),
                found[1].found() ? found[1].bound() : Double.NEGATIVE_INFINITY));
    }

    /** Which columns may move. */
    enum Scope {
        ALL,
        RUNNING,
        GROWING
    }

    /** Over all whole numbers; the proposal's cost is a bound. */
    Optional<Proposal> bestOfAll(double gap) {
        return solveOnce(program, gap);
    }

    /**
     * Gives a solution the duals that prove the bound: those of the blocks, mixed as the master leans on their cuts.
     * One block's own duals would price scarcity at whatever sizes were tried last.
     */
    Solution withDuals(Solution plan) {
        double[] duals = new double[whole.rowCount()];
        IntStream.range(0, rows.length).forEach(i -> duals[rows[i]] = proof.dual(i));
        weights.forEach((cut, weight) -> {
            for (int i = 0; i < cut.duals().length; i++) {
                duals[softRows.get(cut.block())[i]] += weight * cut.duals()[i];
            }
        });
        return plan.withRowDuals(duals);
    }

    boolean hasDuals() {
        return proof.hasDuals();
    }

    /** The weights of each block's cuts add up to 1. */
    private Map<Cut, Double> leanedOn(Solution solution) {
        Map<Cut, Double> leaned = new LinkedHashMap<>();
        int row = rows.length;
        for (Cut cut : lastUsed.keySet()) {
            double dual = solution.dual(row++);
            if (dual != 0) {
                leaned.put(cut, -dual / costUnit);
            }
        }
        return leaned;
    }

    @Override
    public void close() {
        Stream.of(free, near).filter(Objects::nonNull).forEach(LpSolver::close);
        free = null;
        near = null;
    }

    private Solution solve(LpSolver solver, Point centre, IntToDoubleFunction reach, boolean sizesOnlyGrow) {
        double[] lower = new double[columns.length];
        double[] upper = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            double width = column(i).integer() ? 0 : reach.applyAsDouble(i);
            lower[i] = Math.max(column(i).lower(), centre.values[i] - (sizesOnlyGrow && isSize(i) ? 0 : width));
            upper[i] = Math.min(column(i).upper(), centre.values[i] + width);
        }
        solver.takeNewRows();
        solver.setFirstColumnBounds(lower, upper);
        return solver.solveIfBounded();
    }

    private boolean isSize(int i) {
        return stages.isSize(columns[i]);
    }

    private LinearProgram.Column column(int i) {
        return whole.columns().get(columns[i]);
    }

    private Point point(Solution solution) {
        return new Point(IntStream.range(0, columns.length)
                .mapToDouble(i -> column(i).integer()
                        ? Math.rint(solution.value(i)) + 0.0
                        : Math.max(column(i).lower(), Math.min(column(i).upper(), solution.value(i))))
                .toArray());
    }

    private LinearProgram withRows() {
        LinearProgram copy = new LinearProgram();
        for (int i = 0; i < columns.length; i++) {
            if (column(i).integer()) {
                copy.integer("", column(i).lower(), column(i).upper());
            } else {
                copy.variable("", column(i).lower(), column(i).upper());
            }
        }
        for (int index : rows) {
            LinearProgram.Row row = whole.rows().get(index);
            Sum sum = new Sum();
            for (int term = 0; term < row.columns.length; term++) {
                sum.add(new Variable(Arrays.binarySearch(columns, row.columns[term])), row.factors[term]);
            }
            copy.addLike(row, sum, row.upper);
        }
        return copy;
    }

    private LinearProgram withCuts() {
        LinearProgram master = withRows();
        master.objective().add(whole.objective().constant());
        IntStream.range(0, columns.length).forEach(i -> master.objective().add(new Variable(i), costs[columns[i]]));
        softRows.forEach(block -> master.objective()
                .add(master.variable("", -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED), costUnit));
        lastUsed.keySet().forEach(cut -> state(master, cut));
        return master;
    }

    private void state(LinearProgram master, Cut cut) {
        master.atMost("", cut.plane(), new Variable(columns.length + cut.block()));
    }

    private Sum inMaster(Sum cost) {
        Sum plane = new Sum().add(cost.constant() / costUnit);
        for (int term = 0; term < cost.size(); term++) {
            plane.add(new Variable(Arrays.binarySearch(columns, cost.column(term))), cost.factor(term) / costUnit);
        }
        return plane;
    }
}
