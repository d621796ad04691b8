package org.hyplan.planner.benders;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.Basis;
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
import org.jgrapht.alg.util.UnionFind;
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

        /** Both must have the same whole numbers. */
        Point towards(Point other, double share) {
            return towards(other, i -> share);
        }

        /** As {@link #towards}, but only with the assets that have no ramps and no whole numbers. */
        Point nudgedTowards(Point other, double share) {
            return towards(other, i -> mayNudge.get(i) ? share : 0);
        }

        private Point towards(Point other, IntToDoubleFunction share) {
            return new Point(IntStream.range(0, values.length)
                    .mapToDouble(i -> values[i] + share.applyAsDouble(i) * (other.values[i] - values[i]))
                    .toArray());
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
     * @param far the best point without the trust region; null while the cuts promise a gain without end
     * @param leastCost the bound that goes with it
     */
    record Outlook(Proposal near, @Nullable Point far, double leastCost) {}

    @SuppressWarnings("ArrayRecordComponent") // A cut equals only itself.
    private record Cut(int block, int round, Sum plane, float[] duals) {}

    /** A cut that no solution has leant on for this many rounds is dropped. */
    private static final int IDLE_ROUNDS = 8;

    /** With so many columns, the far point takes longer than all blocks do. */
    private static final int COLUMNS_TO_LAG = 2000;

    /** In the distance from a wanted point, how much more a column counts if it has a price or is a size. */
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
    private final BitSet mayNudge;
    private int round;
    private LinearProgram program;
    private final Resolver free = new Resolver();
    private final Resolver near = new Resolver();
    private Solution far = Solution.boundOnly(Double.NEGATIVE_INFINITY);
    private int roundOfFar;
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
        mayNudge = freeOfRampsAndWholeNumbers();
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
                    .ifPresent(
                            floor -> lastUsed.put(new Cut(index, 0, inMaster(floor), new float[0]), Integer.MAX_VALUE));
        }
        program = withCuts();
    }

    /** Columns that share a row go together, so that a nudged point keeps every row. */
    private BitSet freeOfRampsAndWholeNumbers() {
        int held = -1;
        UnionFind<Integer> groups = new UnionFind<>(IntStream.concat(IntStream.of(held), Arrays.stream(columns))
                .boxed()
                .collect(Collectors.toSet()));
        Arrays.stream(wholeNumbers).forEach(i -> groups.union(held, columns[i]));
        IntStream.range(0, whole.rowCount())
                .filter(stages::isDeferred)
                .flatMap(row -> Arrays.stream(whole.rows().get(row).columns))
                .filter(stages::isMaster)
                .distinct()
                .forEach(column -> groups.union(held, column));
        for (int row : rows) {
            int[] together = whole.rows().get(row).columns;
            Arrays.stream(together).forEach(column -> groups.union(together[0], column));
        }
        BitSet free = new BitSet();
        IntStream.range(0, columns.length)
                .filter(i -> !groups.inSameSet(held, columns[i]))
                .forEach(free::set);
        return free;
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
                distance.objective().add(off, costs[columns[i]] != 0 || isSize(i) ? PRICED_WEIGHT : 1);
            }
        }
        return solveOnce(distance, NEAREST_GAP).map(Proposal::point);
    }

    /** An allowed point with some of every size, and with its stores half full. */
    Point interior(Point start) {
        double[] scales =
                new TrustRegion(Arrays.stream(columns).mapToObj(stages::kind).toList()).reach(start.values, 1);
        DoubleFunction<Point> filledTo = level -> nearest(IntStream.range(0, columns.length)
                        .filter(i -> Double.isFinite(scales[i]))
                        .boxed()
                        .collect(Collectors.toMap(
                                i -> column(i).name(),
                                i -> isSize(i) ? scales[i] : stages.step(columns[i]) >= 0 ? level : start.values[i],
                                (first, again) -> first)))
                .orElse(start);
        return filledTo.apply(0).nudgedTowards(filledTo.apply(start.largestValue()), 0.5);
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
            Cut cut = new Cut(block, round, plane, result.duals());
            lastUsed.put(cut, round);
            state(program, cut);
        }
    }

    /** Both keep the centre's whole numbers. Empty when time ran out. */
    Optional<Outlook> outlook(Point centre, double radius, Scope scope, Predicate<List<Runnable>> runAll) {
        double[] reach = trustRegion.reach(centre.values, radius);
        AtomicReference<Solution> inRegion = new AtomicReference<>();
        Runnable seekNear = () -> inRegion.set(
                near.solve(centre, i -> scope == Scope.RUNNING && isSize(i) ? 0 : reach[i], scope == Scope.GROWING));
        boolean ended = runAll.test(lags() ? List.of(seekNear) : List.of(seekNear, () -> seekFar(centre)));
        if (!ended || !requireNonNull(inRegion.get()).found()) {
            return Optional.empty();
        }
        Solution best = requireNonNull(inRegion.get());
        noteUse(best, !far.found());
        trustRegion.noteSides(best, centre.values, reach);
        return Optional.of(new Outlook(
                new Proposal(point(best), best.objective()),
                far.found() ? point(far) : null,
                far.found() ? far.bound() : Double.NEGATIVE_INFINITY));
    }

    /** A large master seeks its far point in every other round, while the blocks are at work. Its bound is then a little old. */
    List<Runnable> besideBlocks(Point centre) {
        return lags() && round >= roundOfFar + 2 ? List.of(() -> seekFar(centre)) : List.of();
    }

    private boolean lags() {
        return columns.length >= COLUMNS_TO_LAG && !hasWholeNumbers() && far.found();
    }

    private void seekFar(Point centre) {
        roundOfFar = round;
        far = free.solve(centre, i -> LinearProgram.UNLIMITED, false);
        if (far.found()) {
            noteUse(far, true);
        }
    }

    private void noteUse(Solution solution, boolean isProof) {
        Map<Cut, Double> leaned = leanedOn(solution);
        leaned.keySet().forEach(cut -> lastUsed.merge(cut, round, Math::max));
        if (isProof) {
            proof = solution;
            weights = leaned;
        }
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
        free.close();
        near.close();
    }

    /** Solves the master again and again. When cuts are dropped, it goes on from its last basis. */
    private final class Resolver {
        private @Nullable LpSolver solver;
        private @Nullable Basis basis;

        Solution solve(Point centre, IntToDoubleFunction reach, boolean sizesOnlyGrow) {
            double[] lower = new double[columns.length];
            double[] upper = new double[columns.length];
            for (int i = 0; i < columns.length; i++) {
                double width = column(i).integer() ? 0 : reach.applyAsDouble(i);
                lower[i] = Math.max(column(i).lower(), centre.values[i] - (sizesOnlyGrow && isSize(i) ? 0 : width));
                upper[i] = Math.min(column(i).upper(), centre.values[i] + width);
            }
            boolean isNew = solver == null;
            solver = solver == null ? LpSolver.forResolving(program, deadline) : solver;
            solver.takeNewRows();
            solver.setFirstColumnBounds(lower, upper);
            if (isNew && basis != null) {
                solver.continueFrom(basis);
            }
            Solution solution = solver.solveIfBounded();
            basis = solution.found() ? solver.basis() : null;
            return solution;
        }

        void close() {
            Optional.ofNullable(solver).ifPresent(LpSolver::close);
            solver = null;
        }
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
        master.atMost(
                "cut." + cut.block() + "." + cut.round(), cut.plane(), new Variable(columns.length + cut.block()));
    }

    private Sum inMaster(Sum cost) {
        Sum plane = new Sum().add(cost.constant() / costUnit);
        for (int term = 0; term < cost.size(); term++) {
            plane.add(new Variable(Arrays.binarySearch(columns, cost.column(term))), cost.factor(term) / costUnit);
        }
        return plane;
    }
}
