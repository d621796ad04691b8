package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hyplan.planner.model.Precedent;
import org.hyplan.planner.model.Prices;
import org.hyplan.planner.model.Resolution;

/**
 * Bounds on coarse models, plans on the fine one, and refines until the two meet. Work goes in rounds. A task reads only
 * what was known when its round began, so the result does not depend on which thread is faster.
 */
final class FastSearch {
    private final Run run;
    private volatile List<Branch> branches;
    private long tasksMade;

    private final AtomicInteger unsettledTasks = new AtomicInteger();
    private volatile boolean over;

    private FastSearch(Run run) {
        this.run =
                new Run(run.geography(), run.gap(), run.deadline().orWhen(() -> over), run.scoreboard(), run.workers());
        branches = Branch.roots(run.scenario());
    }

    static void solve(Run run, Optional<Precedent> precedent) {
        FastSearch search = new FastSearch(run);
        try {
            List<Runnable> round = precedent.map(search::roundFrom).orElseGet(search::firstRound);
            while (!round.isEmpty() && search.play(round)) {
                round = search.nextRound();
            }
        } finally {
            search.over = true;
        }
    }

    /** Returns whether to go on. A proof can take long, so it is dropped when the other tasks alone close the gap. */
    private boolean play(List<Runnable> round) {
        boolean goOn = run.workers().runAll(round, this::isSettled);
        List<Runnable> findings = branches.stream()
                .map(branch -> branch.finding)
                .filter(Objects::nonNull)
                .toList();
        if (!goOn) {
            if (run.deadline().passed()) {
                findings.forEach(Runnable::run);
            }
            return false;
        }
        branches.forEach(branch -> branch.finding = null);
        goOn = run.workers().runAll(findings);
        branches.forEach(branch -> branch.settle(branch.bound()));
        return goOn;
    }

    private boolean isSettled() {
        return unsettledTasks.get() == 0
                && Double.isFinite(run.scoreboard().cost())
                && branches.stream()
                        .allMatch(branch -> branch.settledBound()
                                >= run.cutoffFor(run.scoreboard().cost()));
    }

    /** Marks a task whose result must be known before the search may end. */
    private Runnable awaited(Runnable task) {
        unsettledTasks.incrementAndGet();
        return () -> {
            task.run();
            unsettledTasks.decrementAndGet();
        };
    }

    /** The earlier design on one core. On the other, bounds with the clusters that its prices suggest. */
    private List<Runnable> roundFrom(Precedent earlier) {
        List<Prices> prices = earlier.prices();
        long rank = tasksMade++;
        Branch first = branches.get(0);
        List<Runnable> tasks = new ArrayList<>(
                List.of(awaited(() -> Operation.of(run, earlier.choices(), prices, Double.POSITIVE_INFINITY, rank)
                        .ifPresent(operation -> first.explored = operation))));
        StepClustering clustering =
                StepClustering.byPrices(run.scenario(), earlier.plan(), prices.get(prices.size() - 1));
        tasks.add(awaited(
                task(first).bound(new Resolution(clustering.split(first.resolution.clusters(), nextClusters(first))))));
        branches.stream().skip(1).forEach(branch -> tasks.add(survey(branch)));
        return tasks;
    }

    private Runnable survey(Branch branch) {
        return awaited(task(branch).survey());
    }

    private Runnable prove(Branch branch) {
        return task(branch, true).prove();
    }

    /** A first plan on one core, and a bound for the other branch on the second. */
    private List<Runnable> firstRound() {
        List<Runnable> tasks = new ArrayList<>(List.of(
                branches.get(0).resolution.isExact()
                        ? awaited(task(branches.get(0)).explore(branches.get(0).resolution))
                        : refine(branches.get(0))));
        branches.stream().skip(1).forEach(branch -> tasks.add(survey(branch)));
        return tasks;
    }

    private List<Runnable> nextRound() {
        double cutoff = run.cutoffFor(run.scoreboard().cost());
        branches = branches.stream()
                .flatMap(branch -> branch.bound() < cutoff ? branch.split(run.scenario()).stream() : Stream.of(branch))
                .toList();
        List<Branch> open = branches.stream()
                .filter(branch -> branch.bound() < cutoff && (canRefine(branch) || canProve(branch)))
                // The widest gap goes first, but a branch that has had many turns lets others have one.
                .sorted(Comparator.<Branch>comparingDouble(
                                branch -> (branch.bound() - cutoff) * Math.pow(0.7, branch.turns))
                        .thenComparingDouble(Branch::bound))
                .toList();
        if (open.stream().anyMatch(branch -> !branch.surveyed)) {
            return open.stream()
                    .filter(branch -> !branch.surveyed)
                    .map(this::survey)
                    .toList();
        } else if (open.size() == 1
                && canRefine(open.get(0))
                && canProve(open.get(0))
                && wantsProof(open.get(0), cutoff)) {
            return List.of(prove(open.get(0)), refine(open.get(0)));
        }
        return open.stream()
                .limit(2)
                .map(branch -> !canRefine(branch) || (canProve(branch) && wantsProof(branch, cutoff))
                        ? prove(branch)
                        : refine(branch))
                .toList();
    }

    /** A coarse model with a design below the cutoff can never prove the cutoff. Otherwise, proofs and refinements alternate. */
    private static boolean wantsProof(Branch branch, double cutoff) {
        boolean explored = branch.columns > 0;
        return explored && branch.diveCost >= cutoff && !branch.proofIsCurrent();
    }

    private static boolean canProve(Branch branch) {
        return !(branch.proofIsCurrent() && branch.proofEnded);
    }

    private boolean canRefine(Branch branch) {
        return !branch.resolution.isExact()
                && ModelSize.mayGrow(
                        branch.columns,
                        (double) nextClusters(branch)
                                / branch.resolution.clusters().size());
    }

    private int nextClusters(Branch branch) {
        int steps = run.scenario().time().steps();
        int next = branch.resolution.clusters().size() == 1
                ? 3
                : 2 * branch.resolution.clusters().size();
        return 3 * next > 2 * steps ? steps : next;
    }

    private Runnable refine(Branch branch) {
        Operation guide = branch.explored != null
                ? branch.explored
                : branches.stream()
                        .map(other -> other.explored)
                        .filter(Objects::nonNull)
                        .min(Comparator.comparingDouble(Operation::cost))
                        .orElse(null);
        StepClustering clustering = guide == null
                ? StepClustering.byWeather(run.scenario())
                : StepClustering.byPrices(
                        run.scenario(),
                        guide.plan(),
                        guide.prices().get(guide.prices().size() - 1));
        return awaited(task(branch)
                .explore(new Resolution(clustering.split(branch.resolution.clusters(), nextClusters(branch)))));
    }

    private BranchTask task(Branch branch) {
        return task(branch, false);
    }

    private BranchTask task(Branch branch, boolean isProof) {
        branch.turns++;
        return new BranchTask(
                run,
                branch,
                run.scoreboard().cost(),
                tasksMade++,
                () -> run.scoreboard()
                        .raiseBound(branches.stream()
                                .mapToDouble(Branch::bound)
                                .min()
                                .orElseThrow()),
                isProof);
    }
}
