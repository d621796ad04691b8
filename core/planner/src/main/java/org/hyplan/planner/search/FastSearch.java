package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.model.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on coarse models, plans on the fine one, and refines until the two meet. Work goes in rounds. A task reads only
 * what was known when its round began, so the result does not depend on which thread is faster.
 */
final class FastSearch {
    /** After this many, a branch no longer keeps others waiting. */
    private static final int HOPEFUL_TURNS = 3;

    /** A first plan, a bound for each branch, and a plan for the two best. */
    private static final int TREE_ROUNDS = 3;

    private final boolean givesBounds;
    private final Run run;
    private final Geography bounding;
    private volatile List<Branch> branches;
    private long tasksMade;
    private @Nullable SavedBasis firstSavedBasis;
    private volatile Optional<Operation> operatedAgain = Optional.empty();

    private final AtomicInteger unsettledTasks = new AtomicInteger();
    private volatile boolean over;

    /** @param closedSegments if there are any, the search only looks for plans: its bounds hold for the open segments alone */
    private FastSearch(Run run, Set<Integer> closedSegments, Geography bounding) {
        this.bounding = bounding;
        givesBounds = closedSegments.isEmpty();
        Deadline deadline = run.deadline();
        BooleanSupplier hasHadItsHalf = () -> !givesBounds
                && deadline.secondsLeft() < deadline.elapsedSeconds()
                && Double.isFinite(run.incumbent().cost());
        this.run = new Run(
                run.geography(),
                run.gap(),
                deadline.orWhen(() -> over || hasHadItsHalf.getAsBoolean()),
                run.incumbent(),
                run.workers());
        branches = Branch.roots(run.scenario(), closedSegments);
    }

    static SavedSearch solve(Run run, Optional<WarmStart> warmStart, SavedSearch earlier) {
        if (ModelSize.isCountry(run.geography().year(0)) && CountrySearch.solve(run, warmStart)) {
            return new SavedSearch(Map.of(), Optional.empty());
        }
        Set<Integer> offTree = run.offTree();
        if (Double.isInfinite(run.incumbent().cost()) && !offTree.isEmpty()) {
            // A tree is quick to search, and its plan is then the one to beat.
            FastSearch onTree = new FastSearch(run, offTree, run.geography());
            onTree.playFrom(onTree.firstRound(), TREE_ROUNDS);
        }
        FastSearch search = new FastSearch(run, Set.of(), run.sketch());
        run.incumbent().follow(() -> search.savedSearch().toState(run.geography()));
        search.playFrom(
                warmStart.map(start -> search.roundFrom(start, earlier)).orElseGet(search::firstRound),
                Integer.MAX_VALUE);
        double cutoff = run.cutoffFor(run.incumbent().cost());
        if (search.branches.stream()
                .anyMatch(branch ->
                        branch.bound() < cutoff && !branch.resolution.isExact() && !search.canRefine(branch))) {
            run.incumbent().noteSizeLimit();
        }
        return search.savedSearch();
    }

    private void playFrom(List<Runnable> first, int mostRounds) {
        try {
            List<Runnable> round = first;
            for (int played = 1;
                    !round.isEmpty()
                            && play(round)
                            && played < mostRounds
                            && !run.deadline().passed();
                    played++) {
                round = nextRound();
            }
        } finally {
            over = true;
        }
    }

    private SavedSearch savedSearch() {
        Map<String, SavedBasis> savedBases = new HashMap<>();
        branches.forEach(branch -> Optional.ofNullable(branch.savedBasis)
                .ifPresent(savedBasis -> savedBases.put(branch.toString(), savedBasis)));
        return new SavedSearch(
                savedBases,
                Stream.concat(operatedAgain.stream(), branches.stream().map(branch -> branch.cheapest))
                        .filter(Objects::nonNull)
                        .min(Comparator.comparingDouble(Operation::cost))
                        .map(Operation::routing));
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
                && Double.isFinite(run.incumbent().cost())
                && branches.stream()
                        .allMatch(branch -> branch.settledBound()
                                >= run.cutoffFor(run.incumbent().cost()));
    }

    /** Marks a task whose result must be known before the search may end. */
    private Runnable awaited(Runnable task) {
        unsettledTasks.incrementAndGet();
        return () -> {
            task.run();
            unsettledTasks.decrementAndGet();
        };
    }

    /** The earlier design on one core. On the other, the bound of each branch, from where the earlier search left it. */
    private List<Runnable> roundFrom(WarmStart earlier, SavedSearch savedSearch) {
        Map<String, SavedBasis> savedBases = savedSearch.savedBases();
        branches = branches.stream()
                .flatMap(branch -> {
                    List<Branch> parts = branch.split(run.scenario());
                    return parts.stream().anyMatch(part -> savedBases.containsKey(part.toString()))
                            ? parts.stream()
                            : Stream.of(branch);
                })
                .toList();
        long rank = tasksMade++;
        List<Runnable> tasks = new ArrayList<>(
                List.of(awaited(() -> operatedAgain = Operation.again(run, earlier, savedSearch.routing(), rank))));
        for (Branch branch : branches) {
            SavedBasis savedBasis = savedBases.get(branch.toString());
            if (savedBasis != null) {
                branch.savedBasis = savedBasis;
                branch.resolution = savedBasis.resolution();
            }
            branch.awaitsDive = branch.resolution.clusters().size() > 1;
            tasks.add(survey(branch));
        }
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
        Branch first = branches.get(0);
        List<Runnable> tasks = new ArrayList<>(List.of(awaited(task(first).explore(first.resolution))));
        branches.stream().skip(1).forEach(branch -> tasks.add(survey(branch)));
        return tasks;
    }

    private List<Runnable> nextRound() {
        if (firstSavedBasis == null) {
            firstSavedBasis = branches.get(0).savedBasis;
        }
        double cutoff = run.cutoffFor(run.incumbent().cost());
        double hopedFor = hopedForCutoff(cutoff);
        branches = branches.stream()
                .flatMap(
                        branch -> branch.bound() < hopedFor ? branch.split(run.scenario()).stream() : Stream.of(branch))
                .toList();
        List<Branch> open = branches.stream()
                .filter(branch -> (branch.bound() < hopedFor || isHopeful(branch, cutoff))
                        && (canRefine(branch) || canProve(branch)))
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
                .limit(Math.max(2, run.workers().threads()))
                .map(branch -> !canRefine(branch) || (canProve(branch) && wantsProof(branch, cutoff))
                        ? prove(branch)
                        : refine(branch))
                .toList();
    }

    /** The cutoff if the best design's coarse cost came true. Branches above it wait, as a better plan may close them for free. */
    private double hopedForCutoff(double cutoff) {
        return branches.stream()
                .filter(branch -> isHopeful(branch, cutoff))
                .mapToDouble(branch -> run.cutoffFor(branch.diveCost))
                .reduce(cutoff, Math::min);
    }

    private boolean isHopeful(Branch branch, double cutoff) {
        return branch.bound() < cutoff
                && branch.diveCost < run.incumbent().cost()
                && branch.turns <= HOPEFUL_TURNS
                && canRefine(branch);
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
        int next = 2 * branch.resolution.clusters().size();
        return 3 * next > 2 * steps ? steps : next;
    }

    private Runnable refine(Branch branch) {
        if (branch.awaitsDive) {
            return awaited(task(branch).explore(branch.resolution));
        }
        Operation guide = branch.explored;
        StepClustering clustering;
        // The plan of a single cluster is often far off, and its prices with it.
        if (guide != null && branch.resolution.clusters().size() > 1) {
            clustering = StepClustering.byPrices(
                    run.scenario(),
                    guide.plan(),
                    guide.prices().get(guide.prices().size() - 1));
        } else {
            clustering = branch.pooledFlows.isEmpty()
                    ? StepClustering.byWeather(run.scenario())
                    : StepClustering.byFlows(branch.pooledFlows);
        }
        return awaited(task(branch)
                .explore(new Resolution(clustering.split(branch.resolution.clusters(), nextClusters(branch)))));
    }

    private BranchTask task(Branch branch) {
        return task(branch, false);
    }

    private BranchTask task(Branch branch, boolean isProof) {
        branch.turns++;
        // The branch without units is the quickest to solve, and halves the time of the others.
        SavedBasis start = branch.savedBasis != null ? branch.savedBasis : firstSavedBasis;
        return new BranchTask(
                run,
                branch.needsRealCorridors ? run.geography() : bounding,
                branch,
                start,
                run.incumbent().cost(),
                tasksMade++,
                () -> run.incumbent()
                        .raiseBound(
                                givesBounds
                                        ? branches.stream()
                                                .mapToDouble(Branch::bound)
                                                .min()
                                                .orElseThrow()
                                        : Double.NEGATIVE_INFINITY),
                isProof);
    }
}
