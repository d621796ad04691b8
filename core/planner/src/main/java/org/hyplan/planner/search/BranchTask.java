package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * One round's work on one branch.
 *
 * @param bounding the run's geography, or a sketch of it
 * @param start the branch's basis when the round began
 * @param costToBeat that of the best plan when the round began
 * @param rank the task's place among all tasks
 */
record BranchTask(
        Run run,
        Geography bounding,
        Branch branch,
        @Nullable SavedBasis start,
        double costToBeat,
        long rank,
        Runnable onBound,
        boolean isProof) {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");
    private static final int CUT_ROUNDS = 3;
    private static final int PATIENCE = 4;
    private static final double FAIR_PART = 0.05;
    /** The share of the requested gap that a branch and bound may leave open. */
    private static final double PROOF_GAP_SHARE = 0.2;

    private static final double NEGLIGIBLE_GAP_SHARE = 0.02;

    /** The share of the requested gap by which a branch's second design must beat its first. */
    private static final double WORTH_OPERATING = 0.05;

    /** A smaller model is soon settled by the solver's own presolve and cuts. */
    private static final int MIN_COLUMNS_FOR_TREE = 4000;

    /** Each repeat has four times as many. After the last, the solver has its turn. */
    private static final int FIRST_TREE_SOLVES = 80;

    private static final int MAX_TREE_REPEATS = 3;
    /** Past this, the interior point method from cold beats the simplex method from a coarser model's basis. */
    private static final int MAX_CLUSTERS_FROM_COARSER = 8;

    /** Bounds the branch by a linear programme. */
    Runnable survey() {
        Resolution resolution = branch.resolution;
        return () -> {
            Model model = build(resolution);
            try (LpSolver solver = solver(model, resolution)) {
                relax(
                        model,
                        solver,
                        resolution,
                        resolution.clusters().size() > 1 ? CUT_ROUNDS : model.hasLoops() ? 1 : 0,
                        false);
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
                Solution relaxed = relax(model, solver, resolution, CUT_ROUNDS, true);
                log("relaxed", resolution, costToBeat);
                if (relaxed.found() && relaxed.bound() < cutoff()) {
                    model.onForest(relaxed)
                            .ifPresentOrElse(
                                    forest -> diveOnForest(forest, costToBeat),
                                    () -> dive(model, solver, relaxed, costToBeat));
                }
            }
        };
    }

    /** The forest restricts the branch, so its relaxation is no bound. */
    private void diveOnForest(Choices forest, double designToBeat) {
        diveIn(
                new Blueprint(run.geography(), Blueprint.Form.TIGHT, branch.resolution, forest, Zoning.NONE),
                designToBeat);
    }

    private void diveIn(Blueprint restricted, double designToBeat) {
        Model model = Model.build(restricted);
        try (LpSolver solver = solver(model, branch.resolution)) {
            dive(model, solver, solver.solveAsItStands(), designToBeat);
        }
    }

    private void dive(Model model, LpSolver solver, Solution relaxed, double designToBeat) {
        Solution design = new Dive(solver, model.decisions(), NEGLIGIBLE_GAP_SHARE * run.gap()).from(relaxed);
        branch.diveCost = design.objective();
        log("dived", branch.resolution, design.objective());
        if (design.objective() < designToBeat) {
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
                diveIn(derated, designToBeat);
            }
        }
    }

    /** Runs branch and bound on the model explored last, until its bound reaches the cutoff. */
    Runnable prove() {
        Resolution resolution = branch.resolution;
        int clusters = resolution.clusters().size();
        Blueprint blueprint = blueprint(resolution)
                .with(branch.needsPressures ? Blueprint.Pressures.RELAXED : Blueprint.Pressures.IGNORED);
        double designToBeat =
                Math.min(costToBeat, branch.diveCost - WORTH_OPERATING * run.gap() * Math.abs(costToBeat));
        int repeats = branch.proofClusters == clusters ? branch.proofRepeats + 1 : 0;
        boolean byTree = branch.columns >= MIN_COLUMNS_FOR_TREE
                && !resolution.isExact()
                && blueprint.pressures() == Blueprint.Pressures.IGNORED
                && repeats <= MAX_TREE_REPEATS;
        return () -> {
            Model model = withLoopCuts(Model.build(blueprint));
            branch.proofRepeats = repeats;
            Solution relaxed;
            try (LpSolver solver = solver(model, resolution)) {
                relaxed = relax(model, solver, resolution, CUT_ROUNDS, true);
                if (relaxed.found() && byTree) {
                    growTree(model, solver, relaxed, designToBeat);
                }
            }
            if (relaxed.found() && !byTree) {
                branchAndCut(model, relaxed);
            }
            branch.proofClusters = clusters;
        };
    }

    private void growTree(Model model, LpSolver solver, Solution relaxed, double designToBeat) {
        solver.expectShortSolves();
        ProofTree tree = new ProofTree(solver, model, relaxed);
        if (tree.grow(cutoff(), FIRST_TREE_SOLVES << (2 * branch.proofRepeats), run.deadline(), this::raiseBound)) {
            branch.proofRepeats = MAX_TREE_REPEATS;
        }
        branch.proofEnded = false;
        Solution lowest = tree.lowest();
        log("branched", model.blueprint().resolution(), lowest.objective());
        if (lowest.objective() >= cutoff()) {
            return;
        }
        Optional<Choices> forest = model.onForest(lowest);
        if (forest.isPresent()) {
            branch.finding = () -> diveOnForest(forest.get(), designToBeat);
        } else {
            Solution design = new Dive(solver, model.decisions(), NEGLIGIBLE_GAP_SHARE * run.gap()).from(lowest);
            log("dived", model.blueprint().resolution(), design.objective());
            branch.finding = design.objective() < designToBeat ? () -> operate(model, design, design) : null;
        }
    }

    private void branchAndCut(Model model, Solution relaxed) {
        Blueprint blueprint = model.blueprint();
        Resolution resolution = blueprint.resolution();
        MilpSolver.Target target = new MilpSolver.Target(PROOF_GAP_SHARE * run.gap(), cutoff(), branch.proofNodes);
        Solution design = new HighsMilpSolver().solve(model.program(), target, run.deadline(), this::raiseBound);
        raiseBound(design.bound());
        log("branched", resolution, design.objective());
        branch.proofEnded = design.found()
                && design.objective() - design.bound()
                        <= Math.max(1.01 * target.gap(), 1e-8) * Math.abs(design.objective());
        boolean onSketch = bounding.year(0).corridors().sketch().isPresent();
        if (branch.proofEnded && resolution.isExact() && onSketch) {
            branch.needsRealCorridors = true;
            branch.proofEnded = false;
        } else if (branch.proofEnded
                && resolution.isExact()
                && blueprint.pressures() == Blueprint.Pressures.IGNORED
                && mayStatePressures(resolution)) {
            branch.needsPressures = true;
            branch.proofEnded = false;
        }
        branch.proofNodes = (int) Math.min(Integer.MAX_VALUE, 4L * branch.proofNodes);
        if (design.objective() < costToBeat && onSketch) {
            branch.finding = () -> model.onForest(design).ifPresent(forest -> diveOnForest(forest, costToBeat));
        } else if (design.objective() < costToBeat) {
            branch.finding = resolution.isExact()
                    ? () -> run.offerExact(model, design, rank)
                    : () -> operate(model, design, relaxed);
        }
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
        return withLoopCuts(Model.build(blueprint(resolution)));
    }

    private Model withLoopCuts(Model model) {
        if (start != null) {
            model.addLoopCuts(start.loopCuts());
        }
        return model;
    }

    private Blueprint blueprint(Resolution resolution) {
        return new Blueprint(bounding, Blueprint.Form.TIGHT, resolution, branch.choices, Zoning.NONE);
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

    /** @param patiently whether loops get cuts for as long as they pay */
    private Solution relax(Model model, LpSolver solver, Resolution resolution, int cutRounds, boolean patiently) {
        Solution solution = solver.solveAsItStands();
        raiseBound(solution.bound());
        if (!isProof) {
            branch.surveyed = true;
            branch.resolution = resolution;
            if (solution.found()) {
                // Before the cuts on flows, which the next model will lack.
                branch.savedBasis = new SavedBasis(resolution, solver.basis(), model.loopCuts(solution));
                branch.pooledFlows = model.pooledFlows(solution);
            }
        }

        boolean isMeshed = model.hasLoops();
        List<Double> bounds = new ArrayList<>();
        while (solution.found()
                && solution.bound() < cutoff()
                && (bounds.size() < cutRounds || (isMeshed && patiently && isRising(bounds)))
                && solver.addCuts(solution)) {
            solution = solver.solveAsItStands();
            raiseBound(solution.bound());
            bounds.add(solution.bound());
        }
        if (isMeshed && !isProof && solution.found()) {
            branch.savedBasis = new SavedBasis(resolution, solver.basis(), model.loopCuts(solution));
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
