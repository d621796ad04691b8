package org.hyplan.planner.search;

import java.util.Locale;
import java.util.Optional;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * One round's work on one branch.
 *
 * @param start the foothold when the round began
 * @param costToBeat that of the best plan when the round began
 * @param rank the task's place among all tasks
 */
record BranchTask(
        Run run,
        Branch branch,
        @Nullable Foothold start,
        double costToBeat,
        long rank,
        Runnable onBound,
        boolean isProof) {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");
    private static final int CUT_ROUNDS = 3;
    /** The share of the requested gap that a branch and bound may leave open. */
    private static final double PROOF_GAP_SHARE = 0.2;

    private static final double NEGLIGIBLE_GAP_SHARE = 0.02;
    /** Past this, the interior point method from cold beats the simplex method from a coarser model's basis. */
    private static final int MAX_CLUSTERS_FROM_COARSER = 8;

    /** Bounds the branch by a linear programme. */
    Runnable survey() {
        Resolution resolution = branch.resolution;
        return () -> {
            Model model = build(resolution);
            try (LpSolver solver = solver(model, resolution)) {
                relax(model, solver, resolution, resolution.clusters().size() == 1 ? 0 : CUT_ROUNDS);
                log("surveyed", resolution, costToBeat);
            }
        };
    }

    /** Bounds the branch at a new resolution, dives for a design there, and runs that design through the year. */
    Runnable explore(Resolution resolution) {
        return () -> {
            Model model = build(resolution);
            branch.awaitsDive = false;
            branch.columns = model.program().columnCount();
            branch.diveCost = Double.POSITIVE_INFINITY;
            try (LpSolver solver = solver(model, resolution)) {
                Solution relaxed = relax(model, solver, resolution, CUT_ROUNDS);
                log("relaxed", resolution, costToBeat);
                if (relaxed.found() && relaxed.bound() < cutoff()) {
                    model.onForest(relaxed).ifPresentOrElse(this::diveOnForest, () -> dive(model, solver, relaxed));
                }
            }
        };
    }

    /** The forest restricts the branch, so its relaxation is no bound. */
    private void diveOnForest(Choices forest) {
        Model model = Model.build(
                new Blueprint(run.geography(), Blueprint.Form.TIGHT, branch.resolution, forest, Zoning.NONE));
        try (LpSolver solver = solver(model, branch.resolution)) {
            dive(model, solver, solver.solveAsItStands());
        }
    }

    private void dive(Model model, LpSolver solver, Solution relaxed) {
        Solution design = new Dive(solver, model.decisions(), NEGLIGIBLE_GAP_SHARE * run.gap()).from(relaxed);
        branch.diveCost = design.objective();
        log("dived", branch.resolution, design.objective());
        if (design.objective() < costToBeat) {
            operate(model, design, design).ifPresent(operation -> branch.explored = operation);
        }
    }

    /** Runs branch and bound on the model explored last, until its bound reaches the cutoff. */
    Runnable prove() {
        Resolution resolution = branch.resolution;
        return () -> {
            Model model = build(resolution);
            Solution relaxed;
            try (LpSolver solver = solver(model, resolution)) {
                relaxed = relax(model, solver, resolution, CUT_ROUNDS);
            }
            if (!relaxed.found()) {
                return;
            }
            MilpSolver.Target target = new MilpSolver.Target(PROOF_GAP_SHARE * run.gap(), cutoff(), branch.proofNodes);
            Solution design = new HighsMilpSolver().solve(model.program(), target, run.deadline(), this::raiseBound);
            raiseBound(design.bound());
            log("branched", resolution, design.objective());
            branch.proofClusters = resolution.clusters().size();
            branch.proofEnded = design.found()
                    && design.objective() - design.bound()
                            <= Math.max(1.01 * target.gap(), 1e-8) * Math.abs(design.objective());
            branch.proofNodes = (int) Math.min(Integer.MAX_VALUE, 4L * branch.proofNodes);
            if (design.objective() < costToBeat) {
                branch.finding = resolution.isExact()
                        ? () -> run.offerExact(model, design, rank)
                        : () -> operate(model, design, relaxed);
            }
        };
    }

    private void log(String task, Resolution resolution, double cost) {
        LOG.log(
                System.Logger.Level.DEBUG,
                () -> String.format(
                        Locale.ROOT,
                        "%.1f s: %s, %s, %d clusters: bound %.6g, cost %.6g",
                        run.deadline().elapsedSeconds(),
                        task,
                        branch,
                        resolution.clusters().size(),
                        branch.bound(),
                        cost));
    }

    private Optional<Operation> operate(Model model, Solution design, Solution withPrices) {
        Optional<Operation> operation =
                Operation.of(run, model.decisions().read(design), model.prices(withPrices), costToBeat, rank);
        operation.ifPresent(branch::note);
        log("operated", run.everyStep(), operation.map(Operation::cost).orElse(Double.POSITIVE_INFINITY));
        return operation;
    }

    private Model build(Resolution resolution) {
        return Model.build(
                new Blueprint(run.geography(), Blueprint.Form.TIGHT, resolution, branch.choices, Zoning.NONE));
    }

    private LpSolver solver(Model model, Resolution resolution) {
        LpSolver solver = new LpSolver(model.program(), run.deadline());
        int clusters = resolution.clusters().size();
        if (start != null
                && (clusters <= MAX_CLUSTERS_FROM_COARSER || start.resolution().equals(resolution))) {
            solver.startFrom(start.basisAt(resolution));
        } else if (clusters == 1 && run.scenario().system().nodes().isEmpty()) {
            solver.preferSimplex();
        }
        return solver;
    }

    private Solution relax(Model model, LpSolver solver, Resolution resolution, int cutRounds) {
        Solution solution = solver.solveAsItStands();
        raiseBound(solution.bound());
        if (!isProof) {
            branch.surveyed = true;
            branch.resolution = resolution;
            if (solution.found()) {
                // Before the cuts, which the next model will lack.
                branch.foothold = new Foothold(resolution, solver.basis());
                branch.pooledFlows = model.pooledFlows(solution);
            }
        }
        for (int round = 0;
                round < cutRounds && solution.found() && solution.bound() < cutoff() && solver.addCuts(solution);
                round++) {
            solution = solver.solveAsItStands();
            raiseBound(solution.bound());
        }
        return solution;
    }

    private double cutoff() {
        return run.cutoffFor(costToBeat);
    }

    private void raiseBound(double proven) {
        branch.raiseBound(proven);
        if (!isProof) {
            branch.settle(proven);
        }
        onBound.run();
    }
}
