package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.List;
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
 * @param start the branch's basis when the round began
 * @param costToBeat that of the best plan when the round began
 * @param rank the task's place among all tasks
 */
record BranchTask(
        Run run,
        Branch branch,
        @Nullable SavedBasis start,
        double costToBeat,
        long rank,
        Runnable onBound,
        boolean isProof) {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");
    private static final int CUT_ROUNDS = 3;
    private static final int PATIENCE = 10;
    private static final double FAIR_PART = 0.02;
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
        diveIn(new Blueprint(run.geography(), Blueprint.Form.TIGHT, branch.resolution, forest, Zoning.NONE));
    }

    private void diveIn(Blueprint restricted) {
        Model model = Model.build(restricted);
        try (LpSolver solver = solver(model, branch.resolution)) {
            dive(model, solver, solver.solveAsItStands());
        }
    }

    private void dive(Model model, LpSolver solver, Solution relaxed) {
        Solution design = new Dive(solver, model.decisions(), NEGLIGIBLE_GAP_SHARE * run.gap()).from(relaxed);
        branch.diveCost = design.objective();
        log("dived", branch.resolution, design.objective());
        if (design.objective() < costToBeat) {
            Optional<Operation> operation = operate(model, design, design);
            operation.ifPresent(found -> branch.explored = found);
            double sizingCost = operation.map(Operation::sizingCost).orElse(Double.POSITIVE_INFINITY);
            if (mayStatePressures(branch.resolution)
                    && sizingCost > PROOF_GAP_SHARE * run.gap() * Math.abs(design.objective())) {
                branch.needsPressures = true;
                branch.diveCost += sizingCost;
            }
            Blueprint derated = model.blueprint().with(Blueprint.Pressures.DERATED);
            if (operation.isEmpty()
                    && derated.pressures() != model.blueprint().pressures()
                    && !run.deadline().passed()) {
                diveIn(derated);
            }
        }
    }

    /** Runs branch and bound on the model explored last, until its bound reaches the cutoff. */
    Runnable prove() {
        Resolution resolution = branch.resolution;
        Blueprint blueprint = blueprint(resolution)
                .with(branch.needsPressures ? Blueprint.Pressures.RELAXED : Blueprint.Pressures.IGNORED);
        return () -> {
            Model model = Model.build(blueprint);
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
            if (branch.proofEnded
                    && resolution.isExact()
                    && blueprint.pressures() == Blueprint.Pressures.IGNORED
                    && mayStatePressures(resolution)) {
                branch.needsPressures = true;
                branch.proofEnded = false;
            }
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
        return Model.build(blueprint(resolution));
    }

    private Blueprint blueprint(Resolution resolution) {
        return new Blueprint(run.geography(), Blueprint.Form.TIGHT, resolution, branch.choices, Zoning.NONE);
    }

    private boolean mayStatePressures(Resolution resolution) {
        return blueprint(resolution).with(Blueprint.Pressures.RELAXED).pressures() != Blueprint.Pressures.IGNORED;
    }

    private LpSolver solver(Model model, Resolution resolution) {
        LpSolver solver = new LpSolver(model.program(), run.deadline());
        int clusters = resolution.clusters().size();
        if (start != null
                && (clusters <= MAX_CLUSTERS_FROM_COARSER || start.resolution().equals(resolution))) {
            solver.startFrom(start.basisAt(resolution));
        } else if (clusters == 1 && run.startsFastestBySimplex()) {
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
                branch.savedBasis = new SavedBasis(resolution, solver.basis());
                branch.pooledFlows = model.pooledFlows(solution);
            }
        }
        // Loops need many rounds of cuts, which go on for as long as they pay.
        boolean isMeshed =
                cutRounds > 0 && solution.found() && model.onForest(solution).isPresent();
        List<Double> bounds = new ArrayList<>();
        while (solution.found()
                && solution.bound() < cutoff()
                && (bounds.size() < cutRounds || (isMeshed && isRising(bounds)))
                && solver.addCuts(solution)) {
            solution = solver.solveAsItStands();
            raiseBound(solution.bound());
            bounds.add(solution.bound());
        }
        return solution;
    }

    /** Whether the last rounds closed a fair part of what was left. */
    private boolean isRising(List<Double> bounds) {
        double now = bounds.get(bounds.size() - 1);
        double left = Math.min(cutoff() - now, Math.abs(now));
        return bounds.size() <= PATIENCE || now - bounds.get(bounds.size() - 1 - PATIENCE) > FAIR_PART * left;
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
