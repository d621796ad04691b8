package org.hyplan.planner.search;

import java.util.Locale;
import java.util.Optional;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Blueprint;
import org.hyplan.planner.model.Choices;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.Resolution;
import org.hyplan.planner.model.Zoning;

/**
 * One round's work on one branch.
 *
 * @param costToBeat that of the best plan when the round began
 * @param rank the task's place among all tasks
 */
record BranchTask(Run run, Branch branch, double costToBeat, long rank, Runnable onBound, boolean isProof) {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");
    private static final int CUT_ROUNDS = 3;
    /** The share of the requested gap that a branch and bound may leave open. */
    private static final double PROOF_GAP_SHARE = 0.2;

    private static final double NEGLIGIBLE_GAP_SHARE = 0.003;

    /** Bounds the branch by a linear programme. */
    Runnable survey() {
        Resolution resolution = branch.resolution;
        return () -> {
            try (LpSolver solver = new LpSolver(build(resolution).program(), run.deadline())) {
                relax(solver, 0);
                branch.surveyed = true;
                log("surveyed", resolution, costToBeat);
            }
        };
    }

    /** Bounds the branch at a resolution that is left to explore. */
    Runnable bound(Resolution resolution) {
        return () -> {
            try (LpSolver solver = new LpSolver(build(resolution).program(), run.deadline())) {
                relax(solver, CUT_ROUNDS);
                branch.surveyed = true;
                log("bounded", resolution, costToBeat);
            }
        };
    }

    /** Bounds the branch at a new resolution, dives for a design there, and runs that design through the year. */
    Runnable explore(Resolution resolution) {
        return () -> {
            Model model = build(resolution);
            branch.surveyed = true;
            branch.resolution = resolution;
            branch.columns = model.program().columnCount();
            branch.diveCost = Double.POSITIVE_INFINITY;
            try (LpSolver solver = new LpSolver(model.program(), run.deadline())) {
                Solution relaxed = relax(solver, CUT_ROUNDS);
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
        try (LpSolver solver = new LpSolver(model.program(), run.deadline())) {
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
            try (LpSolver solver = new LpSolver(model.program(), run.deadline())) {
                relaxed = relax(solver, CUT_ROUNDS);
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
        log("operated", run.everyStep(), operation.map(Operation::cost).orElse(Double.POSITIVE_INFINITY));
        return operation;
    }

    private Model build(Resolution resolution) {
        return Model.build(
                new Blueprint(run.geography(), Blueprint.Form.TIGHT, resolution, branch.choices, Zoning.NONE));
    }

    private Solution relax(LpSolver solver, int cutRounds) {
        for (int round = 0; ; round++) {
            Solution solution = solver.solveAsItStands();
            raiseBound(solution.bound());
            if (round == cutRounds || !solution.found() || solution.bound() >= cutoff() || !solver.addCuts(solution)) {
                return solution;
            }
        }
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
