package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyplan.planner.model.Resolution;

/**
 * Bounds on coarse models, plans on the fine one, and refines until the two meet. Work goes in rounds. A task reads only
 * what was known when its round began, so the result does not depend on which thread is faster.
 */
public final class FastSearch {
    private final Run run;
    private volatile List<Branch> branches;
    private long tasksMade;

    private FastSearch(Run run) {
        this.run = run;
        branches = Branch.roots(run.scenario());
    }

    public static void solve(Run run) {
        FastSearch search = new FastSearch(run);
        List<Runnable> round = search.firstRound();
        while (!round.isEmpty() && run.workers().runAll(round)) {
            round = search.nextRound();
        }
    }

    /** A first plan on one core, and a bound for the other branch on the second. */
    private List<Runnable> firstRound() {
        List<Runnable> tasks = new ArrayList<>(List.of(
                branches.get(0).resolution.isExact()
                        ? task(branches.get(0)).explore(branches.get(0).resolution)
                        : refine(branches.get(0))));
        branches.stream().skip(1).forEach(branch -> tasks.add(task(branch).survey()));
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
                    .map(branch -> task(branch).survey())
                    .toList();
        } else if (open.size() == 1
                && canRefine(open.get(0))
                && canProve(open.get(0))
                && wantsProof(open.get(0), cutoff)) {
            return List.of(task(open.get(0)).prove(), refine(open.get(0)));
        }
        return open.stream()
                .limit(2)
                .map(branch -> !canRefine(branch) || (canProve(branch) && wantsProof(branch, cutoff))
                        ? task(branch).prove()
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
                : StepClustering.byPrices(run.scenario(), guide.plan(), guide.prices().get(guide.prices().size() - 1));
        return task(branch)
                .explore(new Resolution(clustering.split(branch.resolution.clusters(), nextClusters(branch))));
    }

    private BranchTask task(Branch branch) {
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
                                .orElseThrow()));
    }
}
