package org.hyplan.planner.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Stages;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a programme, with the rows that touch them, solved while all other columns are held. The solver keeps
 * its basis, so new values for the others are solved quickly. One thread uses it at a time.
 */
final class Subproblem implements AutoCloseable {
    private static final double BROKEN = 1e-8;

    /** A row's penalty is at least this many times what a column earns by it. */
    private static final double ABOVE_EARNINGS = 1.5;

    private static final double PENALTY_STEP = 4;
    private static final double LARGEST_PENALTY_RAISE = 1e12;

    /**
     * @param cost with the penalties
     * @param bound proven by the duals, and a hair below the cost
     * @param slopes how the bound changes with each held column; the cost is nowhere below that plane
     * @param duals those of {@link #softRows}
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Result(double cost, double bound, double penalties, Map<Integer, Double> slopes, float[] duals) {}

    private final LinearProgram whole;
    private final Stages stages;
    private final double[] costs;
    private final int[] columns;
    private final int[] allRows;
    private final int[] softRows;
    private final Deadline deadline;
    private @Nullable Loaded loaded;
    private boolean allRowsSoft;

    /** Raised while breaking rows earns without end. Earlier cuts stay valid, as the cost only rises. */
    private double penaltyRaise = 1;

    /** @param columns rising */
    Subproblem(LinearProgram whole, Stages stages, double[] costs, int[] columns, int[] rows, Deadline deadline) {
        this.whole = whole;
        this.stages = stages;
        this.costs = costs;
        this.columns = columns;
        allRows = rows;
        softRows = Arrays.stream(rows).filter(row -> stages.penalty(row) > 0).toArray();
        this.deadline = deadline;
    }

    /**
     * A plane below the subproblem's cost, over the programme's columns: everything that earns money runs at its limit, and
     * nothing else runs. Empty when something earns without a limit of its own.
     */
    Optional<Sum> floor() {
        Map<Integer, Sum> limits = new HashMap<>();
        for (int index : allRows) {
            LinearProgram.Row row = whole.rows().get(index);
            int[] own = ownTerms(row);
            if (own.length == 1
                    && stages.penalty(index) == 0
                    && row.factors[own[0]] > 0
                    && costs[row.columns[own[0]]] < 0) {
                Sum limit = new Sum().add(row.upper / row.factors[own[0]]);
                IntStream.range(0, row.columns.length)
                        .filter(term -> term != own[0])
                        .forEach(term ->
                                limit.add(new Variable(row.columns[term]), -row.factors[term] / row.factors[own[0]]));
                limits.putIfAbsent(row.columns[own[0]], limit);
            }
        }
        Sum floor = new Sum();
        for (int column : columns) {
            double bound = costs[column] < 0
                    ? whole.columns().get(column).upper()
                    : whole.columns().get(column).lower();
            Sum limit = limits.get(column);
            if (limit != null) {
                floor.add(limit, costs[column]);
            } else if (costs[column] != 0 && Double.isInfinite(bound)) {
                return Optional.empty();
            } else if (costs[column] != 0) {
                floor.add(costs[column] * bound);
            }
        }
        return Optional.of(floor);
    }

    int[] softRows() {
        return softRows;
    }

    /**
     * Reads the held columns from the values, and writes its own there. Empty when time ran out.
     *
     * @param strictness multiplies the penalties
     * @param withDeferred whether deferred rows must hold
     */
    Optional<Result> solve(double[] values, double strictness, boolean withDeferred) {
        if (loaded == null) {
            loaded = new Loaded();
        }
        Solution solution = loaded.solve(values, strictness * penaltyRaise, withDeferred);
        if (!solution.found() && solution.bound() == Double.NEGATIVE_INFINITY && !deadline.passed()) {
            if (penaltyRaise > LARGEST_PENALTY_RAISE) {
                throw new PlannerException("A block of days earns without end, at any penalty.");
            }
            penaltyRaise *= PENALTY_STEP;
            return solve(values, strictness, withDeferred);
        } else if (solution.bound() == Double.POSITIVE_INFINITY && !allRowsSoft) {
            close();
            allRowsSoft = true;
            return solve(values, strictness, withDeferred);
        } else if (solution.bound() == Double.POSITIVE_INFINITY) {
            throw new PlannerException("A block of days has no solution, even with every row softened.");
        }
        return solution.found() ? Optional.of(loaded.result(solution, strictness * penaltyRaise)) : Optional.empty();
    }

    @Override
    public void close() {
        if (loaded != null) {
            loaded.solver.close();
            loaded = null;
        }
    }

    /** The most that a column earns for each unit by which the row is broken, such as a sale at a price spike. */
    private double earnings(LinearProgram.Row row, int[] own) {
        return Arrays.stream(own)
                .mapToDouble(term -> -costs[row.columns[term]] / Math.abs(row.factors[term]))
                .max()
                .orElse(0);
    }

    private int[] ownTerms(LinearProgram.Row row) {
        return IntStream.range(0, row.columns.length)
                .filter(term -> local(row.columns[term]) >= 0)
                .toArray();
    }

    /** Negative for a column that is held. */
    private int local(int column) {
        return Arrays.binarySearch(columns, column);
    }

    /** A row with one column of its own is only a bound on that column, which costs the solver nothing. */
    private record Bound(LinearProgram.Row row, int column, double factor) {}

    private record Slack(Variable variable, double penalty) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stated(int index, LinearProgram.Row row, int[] heldTerms) {}

    /** The subproblem as the solver has it. */
    private final class Loaded {
        private final LinearProgram program = new LinearProgram();
        private final List<Bound> bounds = new ArrayList<>();
        private final List<Stated> stated = new ArrayList<>();
        private final List<Integer> deferred = new ArrayList<>();
        private final List<Slack> slacks = new ArrayList<>();
        private final @Nullable Bound[] lowerFrom = new Bound[columns.length];
        private final @Nullable Bound[] upperFrom = new Bound[columns.length];
        private final LpSolver solver;
        private double strictnessSet = 1;

        Loaded() {
            for (int column : columns) {
                program.objective().add(program.variable("", 0, 0), costs[column]);
            }
            double highestPenalty =
                    Arrays.stream(allRows).mapToDouble(stages::penalty).max().orElse(0);
            for (int index : allRows) {
                LinearProgram.Row row = whole.rows().get(index);
                int[] own = ownTerms(row);
                boolean atEdge = stages.isDeferred(index)
                        && Arrays.stream(row.columns).anyMatch(column -> local(column) < 0 && !stages.isMaster(column));
                double penalty = stages.penalty(index) == 0 && (allRowsSoft || atEdge)
                        ? Math.max(1, highestPenalty)
                        : stages.penalty(index);
                if (penalty == 0 && own.length == 1) {
                    bounds.add(new Bound(row, local(row.columns[own[0]]), row.factors[own[0]]));
                } else if (penalty == 0 && stages.isDeferred(index)) {
                    deferred.add(index);
                } else {
                    state(index, penalty == 0 ? 0 : Math.max(penalty, ABOVE_EARNINGS * earnings(row, own)));
                }
            }
            solver = LpSolver.forResolving(program, deadline);
            solver.expectShortSolves();
        }

        private void state(int index, double penalty) {
            LinearProgram.Row row = whole.rows().get(index);
            Sum sum = new Sum();
            IntStream.Builder held = IntStream.builder();
            for (int term = 0; term < row.columns.length; term++) {
                int column = local(row.columns[term]);
                if (column >= 0) {
                    sum.add(new Variable(column), row.factors[term]);
                } else {
                    held.add(term);
                }
            }
            for (int sign : penalty == 0 ? new int[0] : row.lower == row.upper ? new int[] {-1, 1} : new int[] {-1}) {
                Variable slack = program.variable("", 0, LinearProgram.UNLIMITED);
                program.objective().add(slack, penalty);
                slacks.add(new Slack(slack, penalty));
                sum.add(slack, sign);
            }
            program.atMost("", sum, new Sum());
            stated.add(new Stated(index, row, held.build().toArray()));
        }

        Solution solve(double[] values, double strictness, boolean withDeferred) {
            if (strictness != strictnessSet) {
                slacks.forEach(slack -> solver.setCost(slack.variable(), strictness * slack.penalty()));
                strictnessSet = strictness;
            }
            setColumnBounds(values);
            for (int round = 0; ; round++) {
                setRowBounds(values);
                Solution solution = solver.solveIfBounded();

                if (!solution.found()) {
                    return solution;
                }
                for (int i = 0; i < columns.length; i++) {
                    values[columns[i]] = solution.value(i);
                }
                if (!withDeferred || !stateBrokenRows(values, round > 0)) {
                    return solution;
                }
            }
        }

        /** A mended ramp breaks the next one, so after the first round all that share a broken row's name are stated. */
        private boolean stateBrokenRows(double[] values, boolean withTheirLike) {
            Set<Integer> broken = deferred.stream()
                    .filter(index -> whole.rows().get(index).excess(values) > BROKEN)
                    .collect(Collectors.toSet());
            Set<String> names =
                    broken.stream().map(index -> whole.rows().get(index).name).collect(Collectors.toSet());
            return !broken.isEmpty()
                    && deferred.removeIf(index -> {
                        boolean wanted =
                                withTheirLike ? names.contains(whole.rows().get(index).name) : broken.contains(index);
                        if (wanted) {
                            state(index, 0);
                        }
                        return wanted;
                    });
        }

        private void setColumnBounds(double[] values) {
            double[] lower = new double[columns.length];
            double[] upper = new double[columns.length];
            for (int i = 0; i < columns.length; i++) {
                lower[i] = whole.columns().get(columns[i]).lower();
                upper[i] = whole.columns().get(columns[i]).upper();
            }
            Arrays.fill(lowerFrom, null);
            Arrays.fill(upperFrom, null);
            for (Bound bound : bounds) {
                double held = 0;
                for (int term = 0; term < bound.row().columns.length; term++) {
                    int column = bound.row().columns[term];
                    held += column == columns[bound.column()] ? 0 : bound.row().factors[term] * values[column];
                }
                double one = (bound.row().lower - held) / bound.factor();
                double other = (bound.row().upper - held) / bound.factor();
                if (Math.min(one, other) >= lower[bound.column()] && Double.isFinite(Math.min(one, other))) {
                    lower[bound.column()] = Math.min(one, other);
                    lowerFrom[bound.column()] = bound;
                }
                if (Math.max(one, other) <= upper[bound.column()] && Double.isFinite(Math.max(one, other))) {
                    upper[bound.column()] = Math.max(one, other);
                    upperFrom[bound.column()] = bound;
                }
            }
            // Held values keep their own rows only to a tolerance.
            Arrays.setAll(upper, i -> Math.max(lower[i], upper[i]));
            solver.setFirstColumnBounds(lower, upper);
        }

        private void setRowBounds(double[] values) {
            double[] lower = new double[stated.size()];
            double[] upper = new double[stated.size()];
            for (int i = 0; i < lower.length; i++) {
                LinearProgram.Row row = stated.get(i).row();
                double held = 0;
                for (int term : stated.get(i).heldTerms()) {
                    held += row.factors[term] * values[row.columns[term]];
                }
                lower[i] = row.lower - held;
                upper[i] = row.upper - held;
            }
            solver.setRowBounds(lower, upper);
        }

        Result result(Solution solution, double strictness) {
            Map<Integer, Double> slopes = new TreeMap<>();
            float[] duals = new float[softRows.length];
            for (int i = 0, soft = 0; i < stated.size(); i++) {
                Stated row = stated.get(i);
                for (int term : row.heldTerms()) {
                    slopes.merge(row.row().columns[term], -solution.dual(i) * row.row().factors[term], Double::sum);
                }
                if (stages.penalty(row.index()) > 0) {
                    duals[soft++] = (float) solution.dual(i);
                }
            }
            for (int i = 0; i < columns.length; i++) {
                double reducedCost = solution.reducedCost(new Variable(i));
                Bound active = reducedCost == 0 ? null : reducedCost > 0 ? lowerFrom[i] : upperFrom[i];
                for (int term = 0; active != null && term < active.row().columns.length; term++) {
                    if (active.row().columns[term] != columns[i]) {
                        slopes.merge(
                                active.row().columns[term],
                                -reducedCost / active.factor() * active.row().factors[term],
                                Double::sum);
                    }
                }
            }
            double penalties = slacks.stream()
                    .filter(slack -> slack.variable().valueIn(solution) > 10 * BROKEN)
                    .mapToDouble(slack ->
                            strictness * slack.penalty() * slack.variable().valueIn(solution))
                    .sum();
            return new Result(solution.objective(), solution.bound(), penalties, slopes, duals);
        }
    }
}
