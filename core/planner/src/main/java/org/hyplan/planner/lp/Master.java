package org.hyplan.planner.lp;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.function.IntToDoubleFunction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import static java.util.Objects.requireNonNull;

/**
 * The columns that blocks share, with a cutting-plane model of each block's cost. Every cut lies below that cost, so
 * the unrestricted optimum is a bound on the whole programme.
 */
public final class Master implements AutoCloseable {
    /** Values of the master's columns. */
    public final class Point {
        private final double[] values;

        private Point(double[] values) { this.values = values; }

        /** The point this share of the way to another. */
        public Point towards(Point other, double share) {
            return new Point(IntStream.range(0, values.length).mapToDouble(i -> values[i] + share * (other.values[i] - values[i])).toArray());
        }

        public boolean hasWholeNumbersOf(Point other) { return Arrays.stream(wholeNumbers).allMatch(i -> values[i] == other.values[i]); }

        void writeTo(double[] all) {
            for (int i = 0; i < columns.length; i++) { all[columns[i]] = values[i]; }
        }
    }

    /** @param cost what the cuts make of the point */
    public record Proposal(Point point, double cost) {}

    private record Cut(int block, Sum plane, float[] duals) {}

    /** A cut that no solution has leant on for this many rounds is dropped. */
    private static final int IDLE_ROUNDS = Integer.getInteger("idle", 15);

    private final LinearProgram whole; private final Stages stages;
    private final double[] costs;
    private final int[] columns;
    private final int[] wholeNumbers;
    private final int[] rows;
    private final List<int[]> softRows;
    private final Deadline deadline;
    /** Blocks' costs are counted in this unit, so that they are of the size of the other columns. */
    private final double costUnit;
    private final Map<Cut, Integer> lastUsed = new LinkedHashMap<>();
    private int round;
    private LinearProgram program;
    private @Nullable LpSolver free;
    private @Nullable LpSolver near;

    Master(LinearProgram whole, Stages stages, double[] costs, List<Part> blocks, Deadline deadline) {
        this.whole = whole; this.stages = stages; this.costs = costs; softRows = blocks.stream().map(Part::softRows).toList(); this.deadline = deadline;
        columns = IntStream.range(0, whole.columnCount()).filter(stages::isMaster).toArray();
        wholeNumbers = IntStream.range(0, columns.length).filter(i -> column(i).integer()).toArray();
        rows = IntStream.range(0, whole.rowCount()).filter(row -> Arrays.stream(whole.rows().get(row).columns).allMatch(stages::isMaster)).toArray();
        double[] prices = Arrays.stream(columns).mapToDouble(column -> Math.abs(costs[column])).filter(cost -> cost > 0).sorted().toArray();
        costUnit = prices.length == 0 ? 1 : prices[prices.length / 2];
for (int block = 0; block < blocks.size(); block++) {
int index = block;
// These never go: they keep the master bounded where the other cuts are few.
blocks.get(block).floor().ifPresent(floor -> lastUsed.put(new Cut(index, inMaster(floor), new float[0]), Integer.MAX_VALUE));
}
program = withCuts();
    }

    public boolean hasWholeNumbers() { return wholeNumbers.length > 0; }

    /** The allowed point nearest to these values of the columns so named. */
public Optional<Point> nearest(Map<String, Double> byName) {
        LinearProgram distance = withRows();
        for (int i = 0; i < columns.length; i++) {
            Double wanted = byName.get(column(i).name());
            if (wanted != null) {
                Variable off = distance.variable("", 0, LinearProgram.UNLIMITED);
                distance.atMost("", new Variable(i), Sum.of(off).add(wanted));
                distance.atMost("", Linear.constant(wanted), Sum.of(off).add(new Variable(i)));
                distance.objective().add(off, costs[columns[i]] != 0 ? 1000 : 1);
            }
        }
        Solution found = new HighsMilpSolver().solve(distance, MilpSolver.Target.gap(0.01), deadline, bound -> {});
        return found.found() ? Optional.of(point(LpSolver.withWholeNumbersOf(found, distance, deadline))) : Optional.empty();
    }

    /** Adds a cut for each block. */
    public void learn(Blocks.Trial trial) {
        round++;
        if (round % IDLE_ROUNDS == 0 && lastUsed.values().removeIf(used -> used < round - IDLE_ROUNDS)) {
            close();
            program = withCuts();
        }
        for (int block = 0; block < trial.results.size(); block++) {
            Part.Result result = trial.results.get(block);
            Sum plane = new Sum().add(result.cost() / costUnit);
            result.slopes().forEach((column, slope) -> {
                // The solver would drop such a slope, but not its part of the constant.
                if (Math.abs(slope) > 1e-9 * costUnit) {
                    plane.add(new Variable(Arrays.binarySearch(columns, column)), slope / costUnit).add(-slope * trial.values[column] / costUnit);
                }
            });
            Cut cut = new Cut(block, plane, result.duals());
            lastUsed.put(cut, round);
            state(program, cut);
        }
    }

    /** The best point with the whole numbers of the given one. Empty while the cuts promise a gain without end. */
    public Optional<Proposal> best(Point like) {
        if (free == null) { free = LpSolver.forResolving(program, deadline); }
        return propose(free, like, i -> LinearProgram.UNLIMITED, false);
    }

    /** The best point in a box around the centre, as wide as this share of each column's own scale. */
    public Optional<Proposal> bestNear(Point centre, double radius, Scope scope) {
        if (near == null) { near = LpSolver.forResolving(program, deadline); }
        double[] scales = scales(centre);
        return propose(near, centre, i -> scope == Scope.RUNNING && isSize(i) ? 0 : radius * scales[i], scope == Scope.GROWING);
    }

    /** Which columns may move. */
    public enum Scope { ALL, RUNNING, GROWING }

    /** Over all whole numbers; the proposal's cost is a bound. */
    public Optional<Proposal> bestOfAll(double gap) {
        Solution found = new HighsMilpSolver().solve(program, MilpSolver.Target.gap(gap), deadline, bound -> {});
        Solution clean = found.found() ? LpSolver.withWholeNumbersOf(found, program, deadline) : found;
        return clean.found() ? Optional.of(new Proposal(point(clean), found.bound())) : Optional.empty();
    }

    /**
     * Gives a solution the duals that prove the bound: those of the blocks, mixed as the master leans on their cuts.
     * One block's own duals would price scarcity at whatever sizes were tried last.
     */
    public Solution withDuals(Solution plan, Point like) {
        Solution proof = free == null || best(like).isEmpty() ? null : free.solveAsItStands();
        if (proof == null || !proof.found()) { return plan; }
        double[] duals = new double[whole.rowCount()];
        IntStream.range(0, rows.length).forEach(i -> duals[rows[i]] = proof.dual(i));
        int row = rows.length;
        for (Cut cut : lastUsed.keySet()) {
            double weight = -proof.dual(row++) / costUnit;
            for (int i = 0; weight != 0 && i < cut.duals().length; i++) { duals[softRows.get(cut.block())[i]] += weight * cut.duals()[i]; }
        }
        return plan.withRowDuals(duals);
    }

    @Override
    public void close() {
        Stream.of(free, near).filter(Objects::nonNull).forEach(LpSolver::close);
        free = null;
        near = null;
    }

    private Optional<Proposal> propose(LpSolver solver, Point centre, IntToDoubleFunction reach, boolean sizesOnlyGrow) {
        double[] lower = new double[columns.length];
        double[] upper = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            double width = column(i).integer() ? 0 : reach.applyAsDouble(i);
            lower[i] = Math.max(column(i).lower(), centre.values[i] - (sizesOnlyGrow && isSize(i) ? 0 : width));
            upper[i] = Math.min(column(i).upper(), centre.values[i] + width);
        }
        solver.takeNewRows();
        solver.setFirstColumnBounds(lower, upper);
        Solution solution = solver.solveIfBounded();
        if (!solution.found()) { return Optional.empty(); }
        int row = rows.length;
        for (Map.Entry<Cut, Integer> cut : lastUsed.entrySet()) {
            if (solution.dual(row++) != 0) { cut.setValue(Math.max(round, cut.getValue())); }
        }
        return Optional.of(new Proposal(point(solution), solution.objective()));
    }

    private boolean isSize(int i) { return stages.isSize(columns[i]); }

    /** A column moves by a share of itself, and one near zero by a share of the mean of its kind. */
    private double[] scales(Point centre) {
        Map<String, DoubleStream.Builder> byKind = new HashMap<>();
        for (int i = 0; i < columns.length; i++) {
            DoubleStream.Builder sizes = byKind.computeIfAbsent(stages.kind(columns[i]), unused -> DoubleStream.builder());
            if (Math.abs(centre.values[i]) > 1e-6) { sizes.add(Math.abs(centre.values[i])); }
        }
        Map<String, Double> typical = new HashMap<>();
        byKind.forEach((kind, sizes) -> typical.put(kind, sizes.build().average().orElse(1)));
        double floor = Double.parseDouble(System.getProperty("floor", "0.3"));
        return IntStream.range(0, columns.length).mapToDouble(i -> stages.kind(columns[i]).isEmpty()
                ? LinearProgram.UNLIMITED : Math.max(Math.abs(centre.values[i]), floor * requireNonNull(typical.get(stages.kind(columns[i]))))).toArray();
    }

    private LinearProgram.Column column(int i) { return whole.columns().get(columns[i]); }

    private Point point(Solution solution) {
        return new Point(IntStream.range(0, columns.length).mapToDouble(i -> column(i).integer()
                ? Math.rint(solution.value(i)) + 0.0 : Math.max(column(i).lower(), Math.min(column(i).upper(), solution.value(i)))).toArray());
    }

    private LinearProgram withRows() {
        LinearProgram copy = new LinearProgram();
        for (int i = 0; i < columns.length; i++) {
            if (column(i).integer()) { copy.integer("", column(i).lower(), column(i).upper()); } else { copy.variable("", column(i).lower(), column(i).upper()); }
        }
        for (int index : rows) {
            LinearProgram.Row row = whole.rows().get(index);
            Sum sum = new Sum();
            for (int term = 0; term < row.columns.length; term++) { sum.add(new Variable(Arrays.binarySearch(columns, row.columns[term])), row.factors[term]); }
            if (row.lower == row.upper) { copy.equal("", sum, Linear.constant(row.upper)); } else { copy.atMost("", sum, Linear.constant(row.upper)); }
        }
        return copy;
    }

    private LinearProgram withCuts() {
        LinearProgram master = withRows();
        master.objective().add(whole.objective().constant());
        IntStream.range(0, columns.length).forEach(i -> master.objective().add(new Variable(i), costs[columns[i]]));
        softRows.forEach(block -> master.objective().add(master.variable("", -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED), costUnit));
        lastUsed.keySet().forEach(cut -> state(master, cut));
        return master;
    }

    private void state(LinearProgram master, Cut cut) { master.atMost("", cut.plane(), new Variable(columns.length + cut.block())); }

private Sum inMaster(Sum cost) {
Sum plane = new Sum().add(cost.constant() / costUnit);
for (int term = 0; term < cost.size(); term++) { plane.add(new Variable(Arrays.binarySearch(columns, cost.column(term))), cost.factor(term) / costUnit); }
return plane;
}
}
