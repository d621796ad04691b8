package org.hyplan.planner.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import org.hyplan.planner.PlannerException;

/** SCIP, through OR-Tools. It reports its bound only at the end. */
public final class ScipSolver extends MilpSolver {
    @Override
    Solution search(
            LinearProgram program,
            boolean hasLadders,
            CostScale scale,
            Target target,
            Deadline deadline,
            DoubleConsumer onBound) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("SCIP");
        try {
            MPVariable[] variables = load(program, scale, solver);
            if (deadline.passed()) {
                return Solution.boundOnly(Double.NEGATIVE_INFINITY);
            }
            MPSolver.ResultStatus status = run(solver, hasLadders, target, deadline);
            if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
                double[] values = Arrays.stream(variables)
                        .mapToDouble(MPVariable::solutionValue)
                        .toArray();
                double cost = scale.tidy(
                        values,
                        i -> program.columns().get(i).lower(),
                        i -> program.columns().get(i).upper());
                return Solution.withoutDuals(values, cost, bound(solver, scale.factor()));
            }

            if (status == MPSolver.ResultStatus.NOT_SOLVED || deadline.passed()) {
                return Solution.boundOnly(Double.NEGATIVE_INFINITY);
            } else if (status == MPSolver.ResultStatus.INFEASIBLE) {
                return Solution.boundOnly(Double.POSITIVE_INFINITY);
            }
            throw new PlannerException("SCIP ended with the status " + status + ".");
        } finally {
            solver.delete();
        }
    }

    private static double bound(MPSolver solver, double costScale) {
        double bound = solver.objective().bestBound();
        // SCIP's infinity is 1e20.
        return bound <= -1e19 ? Double.NEGATIVE_INFINITY : bound / costScale;
    }

    private static MPVariable[] load(LinearProgram program, CostScale scale, MPSolver solver) {
        MPVariable[] variables = new MPVariable[program.columnCount()];
        for (int i = 0; i < variables.length; i++) {
            LinearProgram.Column column = program.columns().get(i);
            variables[i] = solver.makeVar(column.lower(), column.upper(), column.integer(), "");
            solver.objective().setCoefficient(variables[i], scale.scaled(i));
        }
        solver.objective().setOffset(scale.constant() * scale.factor());
        for (LinearProgram.Row row : program.rows()) {
            MPConstraint constraint = solver.makeConstraint(row.lower, row.upper);
            for (int term = 0; term < row.columns.length; term++) {
                constraint.setCoefficient(variables[row.columns[term]], row.factors[term]);
            }
        }
        return variables;
    }

    private static MPSolver.ResultStatus run(MPSolver solver, boolean hasLadders, Target target, Deadline deadline) {
        // Ctrl-C belongs to the program that hosts the solver.
        solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\nlimits/totalnodes = " + target.nodes()
                + (hasLadders
                        ? "\npresolving/donotaggr = TRUE\npresolving/donotmultaggr = TRUE\nmisc/allowstrongdualreds = FALSE"
                        : ""));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, target.gap());
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-8);
        if (Double.isFinite(deadline.secondsLeft())) {
            solver.setTimeLimit(100 + (long) (1000 * deadline.secondsLeft()));
        }
        AtomicBoolean running = new AtomicBoolean(true);
        Thread watcher = new Thread(
                () -> {
                    while (running.get()) {
                        java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
                        synchronized (running) {
                            if (running.get() && deadline.passed()) {
                                solver.interruptSolve();
                            }
                        }
                    }
                },
                "hyplan-scip-watcher");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return solver.solve(parameters);
        } finally {
            // Under the lock, so that the watcher never touches a deleted solver.
            synchronized (running) {
                running.set(false);
            }
        }
    }
}
