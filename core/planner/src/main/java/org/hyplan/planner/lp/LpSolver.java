package org.hyplan.planner.lp;

import java.util.Set;
import org.hyplan.planner.PlannerException;

/** Solves a program without its integrality, and keeps the basis so that a changed program is solved again quickly. */
public final class LpSolver implements AutoCloseable {
    /** Measured on regional models: past this, the interior point method beats the dual simplex from cold. */
    private static final int INTERIOR_POINT_ROWS = 12_000;

    private static final String DEVEX = "1";
    private static final String PRIMAL_OR_DUAL = "0";

    private final LinearProgram program;
    private final Deadline deadline;
    private final double costScale;
    private final Highs highs;

    public LpSolver(LinearProgram program, Deadline deadline) {
        this.program = program;
        this.deadline = deadline;
        costScale = program.costScale();
        highs = new Highs(program, false, costScale);
        highs.set("solver", program.rowCount() > INTERIOR_POINT_ROWS ? "ipm" : "simplex");
    }

    /** For a program that is solved many times over, with other bounds. */
    static LpSolver forResolving(LinearProgram program, Deadline deadline) {
        LpSolver solver = new LpSolver(program, deadline);
        solver.highs.set("solver", "simplex");
        return solver;
    }

    public static Solution solve(LinearProgram program, Deadline deadline) {
        try (LpSolver solver = new LpSolver(program, deadline)) {
            return solver.solve();
        }
    }

    /** For a programme that takes milliseconds, most of which presolve and interrupts would use up. */
    public static Solution solveSmall(LinearProgram program) {
        try (LpSolver solver = forResolving(program, Deadline.never())) {
            solver.expectShortSolves();
            solver.highs.set("presolve", "off");
            return solver.solve();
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
        program.separators().forEach(separator -> separator.cutOff(solution));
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

    /** Gives up, and finds nothing, once the cost is sure to pass the cutoff. For a programme that was solved before. */
    public Solution solveUpTo(double cutoff) {
        highs.set("objective_bound", cutoff * costScale);
        int status = highs.run(deadline, bound -> {});
        highs.set("objective_bound", Double.POSITIVE_INFINITY);
        return switch (status) {
            case HighsLibrary.OBJECTIVE_BOUND -> Solution.boundOnly(cutoff);
            case HighsLibrary.OPTIMAL -> highs.solution(highs.objective());
            default -> solveAsItStands();
        };
    }

    /** Returns what takes the solver back to where it is now, which saves it the pivots of undoing a trial. */
    public Runnable wayBack() {
        return highs.basisRestorer();
    }

    /** Finds nothing, and no bound, when the cost has no lower limit. */
    Solution solveIfBounded() {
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
            return highs.solution(highs.objective());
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

    public void setBounds(Variable variable, double lower, double upper) {
        highs.setBounds(variable, lower, upper);
    }

    void setFirstColumnBounds(double[] lower, double[] upper) {
        highs.setFirstColumnBounds(lower, upper);
    }

    /** For all rows, new ones included. */
    void setRowBounds(double[] lower, double[] upper) {
        takeNewRows();
        highs.setRowBounds(lower, upper);
    }

    void setCost(Variable variable, double cost) {
        highs.setCost(variable, cost);
    }

    void fixWholeNumbers(Solution solution) {
        for (int column = 0; column < program.columnCount(); column++) {
            if (program.columns().get(column).integer()) {
                double whole = Math.rint(solution.value(column));
                setBounds(new Variable(column), whole, whole);
            }
        }
    }

    /** For solves of a second or so: cheaper pivots, which nothing interrupts. */
    void expectShortSolves() {
        highs.neverInterruptSimplex();
        highs.set("simplex_dual_edge_weight_strategy", DEVEX);
    }

    void takeNewRows() {
        highs.passNewRows();
    }

    @Override
    public void close() {
        highs.close();
    }
}
