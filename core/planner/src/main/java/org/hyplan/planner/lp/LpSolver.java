package org.hyplan.planner.lp;

import java.util.Set;
import org.hyplan.planner.PlannerException;

/** Solves a program without its integrality, and keeps the basis so that a changed program is solved again quickly. */
public final class LpSolver implements AutoCloseable {
    /** Measured on regional models: past this, the interior point method beats the dual simplex from cold. */
    private static final int INTERIOR_POINT_ROWS = 12_000;

    private static final String DEVEX = "1";
    private static final String PRIMAL_OR_DUAL = "0";

    /** Of the cost: a dual bound that lies further below it is sought again, with a finer tolerance. */
    private static final double BOUND_PRECISION = 1e-8;

    private static final int PIVOTS_PER_ROW = 20;

    private static final double DUAL_TOLERANCE = 1e-7;
    private static final double FINEST_DUAL_TOLERANCE = 1e-10;

    private final LinearProgram program;
    private final Deadline deadline;
    private final Highs highs;

    public LpSolver(LinearProgram program, Deadline deadline) {
        this.program = program;
        this.deadline = deadline;
        highs = new Highs(program, false, CostScale.of(program));
        highs.set("solver", program.rowCount() > INTERIOR_POINT_ROWS ? "ipm" : "simplex");
    }

    /** For a program that is solved many times over, with other bounds. */
    public static LpSolver forResolving(LinearProgram program, Deadline deadline) {
        LpSolver solver = new LpSolver(program, deadline);
        solver.highs.set("solver", "simplex");
        return solver;
    }

    public static Solution solve(LinearProgram program, Deadline deadline) {
        try (LpSolver solver = new LpSolver(program, deadline)) {
            return solver.solve();
        }
    }

    /**
     * One short attempt at a small programme. It finds nothing if that does not reach the optimum, and never a bound.
     *
     * @param tolerance by how much a row may be missed
     */
    public static Solution attempt(LinearProgram program, double tolerance) {
        try (LpSolver solver = forResolving(program, Deadline.never())) {
            solver.expectShortSolves();
            solver.highs.set("presolve", "off");
            solver.highs.set("primal_feasibility_tolerance", tolerance);
            solver.highs.set("simplex_iteration_limit", Integer.toString(PIVOTS_PER_ROW * (1 + program.rowCount())));
            return solver.highs.run(solver.deadline, bound -> {}) == HighsLibrary.OPTIMAL
                    ? solver.highs.solution()
                    : Solution.boundOnly(Double.NEGATIVE_INFINITY);
        }
    }

    /** Solves again with the whole-number variables fixed as in the given solution. */
    public static Solution withWholeNumbersOf(Solution solution, LinearProgram program, Deadline deadline) {
        try (LpSolver solver = new LpSolver(program, deadline)) {
            solver.fixWholeNumbers(solution);
            return solver.solve();
        }
    }

    /** Solves until no separator adds a row. */
    public Solution solve() {
        while (true) {
            Solution solution = solveAsItStands();
            if (!solution.found() || !addCuts(solution)) {
                return solution;
            }
        }
    }

    /** Calls the separators once, and returns whether they added rows. */
    public boolean addCuts(Solution solution) {
        program.cutOff(solution);
        return highs.passNewRows();
    }

    /** @throws UnboundedException when the cost has no lower limit */
    public Solution solveAsItStands() {
        Solution solution = solveIfBounded();
        if (solution.bound() == Double.NEGATIVE_INFINITY && !deadline.passed()) {
            throw new UnboundedException();
        }
        return solution;
    }

    /** Gives up, and finds nothing, once the cost is sure to pass the cutoff. For a programme that was solved before. Its bound is an estimate, for heuristics. */
    public Solution solveUpTo(double cutoff) {
        highs.setCutoff(cutoff);
        int status = highs.run(deadline, bound -> {});
        highs.setCutoff(Double.POSITIVE_INFINITY);
        if (status == HighsLibrary.OBJECTIVE_BOUND) {
            return Solution.boundOnly(cutoff);
        }
        Solution solution = status == HighsLibrary.OPTIMAL ? highs.solution() : solveAsItStands();
        return solution.found() ? solution.withBound(solution.objective()) : solution;
    }

    /** Returns what takes the solver back to where it is now, which saves it the pivots of undoing a trial. */
    public Runnable wayBack() {
        return highs.basisRestorer();
    }

    /** Finds nothing, and no bound, when the cost has no lower limit. */
    public Solution solveIfBounded() {
        Solution solution = optimise();
        while (solution.found() && highs.admit(solution)) {
            solution = optimise();
        }
        if (solution.found()
                && solution.objective() - solution.bound() > BOUND_PRECISION * Math.abs(solution.objective())) {
            highs.set("dual_feasibility_tolerance", FINEST_DUAL_TOLERANCE);
            Solution finer = highs.run(deadline, bound -> {}) == HighsLibrary.OPTIMAL ? withDualBound() : solution;
            highs.set("dual_feasibility_tolerance", DUAL_TOLERANCE);
            return finer.bound() > solution.bound() ? finer : solution;
        }
        return solution;
    }

    private Solution withDualBound() {
        Solution solution = highs.solution();
        return solution.withBound(Math.min(solution.objective(), highs.dualBound(solution)));
    }

    private Solution optimise() {
        int status = highs.run(deadline, bound -> {});
        if (status != HighsLibrary.OPTIMAL && status != HighsLibrary.INFEASIBLE && !deadline.passed()) {
            // Numerical trouble, or a verdict that presolve left open: the simplex method from cold settles both.
            highs.forgetBasis();
            highs.set("solver", "simplex");
            highs.set("presolve", "off");
            status = highs.run(deadline, bound -> {});
        }
        if (!Set.of(HighsLibrary.OPTIMAL, HighsLibrary.INFEASIBLE, HighsLibrary.UNBOUNDED)
                        .contains(status)
                && !deadline.passed()) {
            highs.forgetBasis();
            highs.set("solver", "ipm");
            status = highs.run(deadline, bound -> {});
        }
        highs.set("solver", "simplex");
        if (status == HighsLibrary.OPTIMAL) {
            return withDualBound();
        } else if (status == HighsLibrary.INFEASIBLE) {
            return Solution.boundOnly(Double.POSITIVE_INFINITY);
        } else if (status == HighsLibrary.UNBOUNDED || deadline.passed()) {
            return Solution.boundOnly(Double.NEGATIVE_INFINITY);
        }
        throw new PlannerException("HiGHS ended a linear programme with model status " + status + ".");
    }

    /** Only after a solve that found a solution. */
    public Basis basis() {
        return highs.basis();
    }

    /** Takes the simplex method at any size, with cheap pivots. Call it before the first solve. */
    public void preferSimplex() {
        highs.set("solver", "simplex");
        highs.set("simplex_dual_edge_weight_strategy", DEVEX);
    }

    /** Call it before the first solve. */
    public void startFrom(Basis basis) {
        preferSimplex();
        // After a change of prices alone the basis is still feasible, and the primal method is the quicker.
        highs.set("simplex_strategy", PRIMAL_OR_DUAL);
        highs.startFrom(basis);
    }

    /** Keeps the solver's settings. Call it before the first solve. */
    public void continueFrom(Basis basis) {
        highs.startFrom(basis);
    }

    public void setBounds(Variable variable, double lower, double upper) {
        highs.setBounds(variable, lower, upper);
    }

    public void setFirstColumnBounds(double[] lower, double[] upper) {
        highs.setFirstColumnBounds(lower, upper);
    }

    /** For all rows, new ones included. */
    public void setRowBounds(double[] lower, double[] upper) {
        takeNewRows();
        highs.setRowBounds(lower, upper);
    }

    public void setCost(Variable variable, double cost) {
        highs.setCost(variable, cost);
    }

    public void fixWholeNumbers(Solution solution) {
        for (int column = 0; column < program.columnCount(); column++) {
            if (program.columns().get(column).integer()) {
                double whole = Math.rint(solution.value(column));
                setBounds(new Variable(column), whole, whole);
            }
        }
    }

    /** For solves of a second or so: cheaper pivots, which nothing interrupts. */
    public void expectShortSolves() {
        highs.neverInterruptSimplex();
        highs.set("simplex_dual_edge_weight_strategy", DEVEX);
    }

    public void takeNewRows() {
        highs.passNewRows();
    }

    @Override
    public void close() {
        highs.close();
    }
}
