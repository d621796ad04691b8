package org.hyplan.planner.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.planner.barrier.BarrierSolver;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.WarmStart;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for a region whose coarsest model is already too large for the simplex method. Each programme goes to
 * the barrier method, so there are few: the bound comes mostly from finer clusters, and plans from dives. As in {@link
 * FastSearch}, a task reads only what was known when its round began.
 */
public final class CountrySearch {
    private static final System.Logger LOG = System.getLogger("org.hyplan.planner");

    /** Finer clusters are tried again if the last ones closed this share of what was left to close. */
    private static final double FAIR_PART = 0.1;

    /** The share of the requested gap by which a programme's solution may miss its optimum. */
    private static final double PRECISION_SHARE = 0.02;

    /** A proof that needs more has so many branches that the simplex method, with its warm starts, is the quicker. */
    private static final int MOST_ROUNDS = 25;

    private static final double NEGLIGIBLE_GAP_SHARE = 0.05;

    /**
     * A part of the problem, as its last relaxation left it.
     *
     * @param fixed by the place of a decision among the units and pipes
     * @param gain what its last finer clusters added to its bound
     * @param isFiner whether it waits to be solved with finer clusters than its parent
     * @param pipeToBranchOn its place; negative if all pipes are whole
     * @param forest its choices on a forest of the corridors
     */
    private record Node(
            Map<Integer, Double> fixed,
            Resolution resolution,
            double bound,
            double gain,
            boolean isFiner,
            int columns,
            int pipeToBranchOn,
            List<Double> unitValues,
            List<Series> pooledFlows,
            Choices forest) {}

    private final Run run;
    private Geography bounding;
    private final List<Node> open = new ArrayList<>();
    private final Set<List<Object>> dived = new HashSet<>();
    private final AtomicInteger runningDives = new AtomicInteger();
    private volatile boolean over;

    /** By a unit's place: what a dive paid to make it whole. */
    private final Map<Integer, Double> rises = new ConcurrentHashMap<>();

    private volatile @Nullable Choices bestDesign;
    private long tasksMade;

    private CountrySearch(Run run) {
        bounding = run.geography();
        this.run =
                new Run(run.geography(), run.gap(), run.deadline().orWhen(() -> over), run.incumbent(), run.workers());
    }

    /** Returns false when it can get no further and time is left, so that another method must settle the matter. */
    public static boolean solve(Run run, Optional<WarmStart> warmStart) {
        CountrySearch search = new CountrySearch(run);
        try {
            return search.play(warmStart) || run.deadline().passed();
        } finally {
            search.over = true;
        }
    }

    private boolean play(Optional<WarmStart> warmStart) {
        Set<Integer> offTree = run.offTree();
        if (!offTree.isEmpty() && Double.isInfinite(run.incumbent().cost())) {
            // The spanning tree gives the plan to beat.
            run.workers()
                    .runAll(List.of(dive(
                            Resolution.wholeYear(run.scenario().time().steps()),
                            Choices.OPEN.closing(offTree),
                            BarrierDive::quickly)));
        }
        bounding = run.sketch();
        open.add(new Node(
                Map.of(),
                Resolution.wholeYear(run.scenario().time().steps()),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                false,
                0,
                -1,
                List.of(),
                List.of(),
                Choices.OPEN));
        List<Node> parents = List.copyOf(open);
        List<Node> next = parents;
        List<Runnable> dives = warmStart.stream()
                .<Runnable>map(earlier -> () -> Operation.again(run, earlier, Optional.empty(), -1))
                .toList();
        for (int round = 0; round < MOST_ROUNDS && !(next.isEmpty() && dives.isEmpty()); round++) {
            open.removeAll(parents);
            if (!playRound(dives, next)) {
                return true;
            } else if (round >= 2 && Double.isInfinite(run.incumbent().cost())) {
                return false;
            }
            open.sort(Comparator.comparingDouble(Node::bound));
            Node lowest = open.get(0);
            // Where the lowest node's children keep all threads busy, only every other round dives.
            List<Node> ofLowest = children(lowest);
            boolean mayDive = round <= 1
                    || dives.isEmpty()
                    || ofLowest.size() < run.workers().threads();
            dives = mayDive ? nextDive(round, lowest).stream().toList() : List.of();
            parents = new ArrayList<>();
            next = new ArrayList<>();
            for (Node node : open) {
                List<Node> children = parents.isEmpty() ? ofLowest : children(node);
                if (children.isEmpty()
                        || node.bound >= cutoff()
                        || (!next.isEmpty()
                                && next.size() + dives.size() >= run.workers().threads())) {
                    break;
                }
                parents.add(node);
                next.addAll(children);
            }
        }
        return false;
    }

    /** The first plan comes quickly and the second with care. Then the best is polished, or the lowest node has a try. */
    private Optional<Runnable> nextDive(int round, Node lowest) {
        Resolution year = Resolution.wholeYear(run.scenario().time().steps());
        Choices best = bestDesign;
        if (lowest.columns == 0) {
            return Optional.empty();
        } else if (round == 1) {
            return Optional.of(dive(year, lowest.forest, BarrierDive::carefully));
        } else if (best != null
                && dived.add(List.of(best.units(), lowest.resolution.clusters().size()))) {
            // Which mode suits a station depends on the seasons, which the coarsest model hardly sees.
            Set<Integer> unused = IntStream.range(
                            0, run.geography().year(0).corridors().segments().size())
                    .filter(segment -> best.designs().stream()
                            .noneMatch(design -> design.pipes().contains(segment)))
                    .boxed()
                    .collect(Collectors.toSet());
            return Optional.of(
                    dive(lowest.resolution, new Choices(best.units(), 0).closing(unused), BarrierDive::carefully));
        }
        return Optional.of(lowest)
                .filter(node -> dived.add(List.of(node.fixed)))
                .map(node -> dive(year, node.forest, dive -> dive.quickly(node.unitValues)));
    }

    /** Returns whether to go on. A relaxation is dropped once the plans alone close the gap. */
    private boolean playRound(List<Runnable> dives, List<Node> nodes) {
        AtomicReferenceArray<Node> solved = new AtomicReferenceArray<>(nodes.toArray(Node[]::new));
        double others = open.stream().mapToDouble(Node::bound).min().orElse(Double.POSITIVE_INFINITY);
        double cutoff = cutoff();
        List<Runnable> tasks = new ArrayList<>();
        runningDives.set(dives.size());
        dives.forEach(dive -> tasks.add(() -> {
            dive.run();
            runningDives.decrementAndGet();
        }));
        IntStream.range(0, nodes.size())
                .forEach(i -> tasks.add(() -> {
                    solved.set(i, relax(nodes.get(i), cutoff));
                    run.incumbent()
                            .raiseBound(IntStream.range(0, nodes.size())
                                    .mapToDouble(each -> solved.get(each).bound)
                                    .reduce(others, Math::min));
                }));
        boolean goOn = run.workers()
                .runAll(tasks, () -> runningDives.get() == 0 && run.incumbent().bound() >= cutoff());
        IntStream.range(0, nodes.size()).forEach(i -> open.add(solved.get(i)));
        return goOn;
    }

    /** The same part with twice the clusters while that pays, and otherwise its two halves. */
    private List<Node> children(Node node) {
        int steps = run.scenario().time().steps();
        int clusters = Math.min(steps, 2 * node.resolution.clusters().size());
        boolean mayRefine = !node.pooledFlows.isEmpty()
                && ModelSize.mayGrowForBarrier(
                        node.columns,
                        (double) clusters / node.resolution.clusters().size());
        int toBranchOn = IntStream.range(0, node.unitValues.size())
                .boxed()
                .filter(unit -> Fractions.INTERIOR.isFraction(node.unitValues.get(unit)))
                .max(Comparator.<Integer>comparingDouble(unit -> rises.getOrDefault(unit, 0.0))
                        .thenComparingDouble(unit -> -Math.abs(node.unitValues.get(unit) - 0.5)))
                .orElse(node.pipeToBranchOn);
        double hoped = Math.max(FAIR_PART * (cutoff() - node.bound), 2 * rises.getOrDefault(toBranchOn, 0.0));
        if (mayRefine && (toBranchOn < 0 || clusters <= 4 || node.gain > hoped)) {
            return List.of(unsolved(
                    node,
                    node.fixed,
                    new Resolution(
                            StepClustering.byFlows(node.pooledFlows).split(node.resolution.clusters(), clusters))));
        }
        return toBranchOn < 0
                ? List.of()
                : Stream.of(0.0, 1.0)
                        .map(value -> {
                            Map<Integer, Double> fixed = new TreeMap<>(node.fixed);
                            fixed.put(toBranchOn, value);
                            return unsolved(node, fixed, node.resolution);
                        })
                        .toList();
    }

    private static Node unsolved(Node parent, Map<Integer, Double> fixed, Resolution resolution) {
        return new Node(
                fixed,
                resolution,
                parent.bound,
                parent.gain,
                !resolution.equals(parent.resolution),
                0,
                -1,
                List.of(),
                List.of(),
                parent.forest);
    }

    private Node relax(Node node, double cutoff) {
        Model model = build(bounding, node.resolution, Choices.OPEN);
        List<Variable> units = model.decisions().units();
        List<Variable> decisions = Stream.concat(units.stream(), model.decisions().pipes().stream())
                .toList();
        BarrierSolver solver = solver(model);
        node.fixed.forEach((place, value) -> solver.fix(decisions.get(place), value));
        Solution solution = solver.solveUpTo(cutoff);
        double bound = Math.max(node.bound, solution.bound());
        // Among loops, cuts gain less than a second solve would elsewhere.
        if (solution.found() && !model.hasLoops() && solver.addCuts(solution)) {
            Solution tighter = solver.solveUpTo(cutoff);
            bound = Math.max(bound, tighter.bound());
            solution = tighter.found() ? tighter : solution;
        }
        log("relaxed " + node.fixed, node.resolution, bound);
        Solution relaxed = solution;
        if (!relaxed.found()) {
            return new Node(node.fixed, node.resolution, bound, 0, false, 0, -1, List.of(), List.of(), node.forest);
        }
        List<Variable> group = Fractions.INTERIOR.weightiest(model.decisions().pipes(), relaxed);
        return new Node(
                node.fixed,
                node.resolution,
                bound,
                node.isFiner ? bound - node.bound : node.gain,
                false,
                model.program().columnCount(),
                group.isEmpty() ? -1 : decisions.indexOf(group.get(group.size() / 2)),
                units.stream().map(unit -> unit.valueIn(relaxed)).toList(),
                model.pooledFlows(relaxed),
                model.onForest(relaxed).orElse(Choices.OPEN));
    }

    private Runnable dive(Resolution resolution, Choices choices, Function<BarrierDive, Solution> way) {
        double costToBeat = run.incumbent().cost();
        long rank = tasksMade++;
        return () -> {
            Model model = build(run.geography(), resolution, choices);
            List<Variable> units = choices.units().isEmpty() ? model.decisions().units() : List.of();
            Solution design = way.apply(new BarrierDive(
                    solver(model), model.decisions(), NEGLIGIBLE_GAP_SHARE * run.gap(), (decision, rise) -> {
                        if (units.contains(decision)) {
                            rises.put(units.indexOf(decision), rise);
                        }
                    }));
            log("dived", resolution, design.objective());
            if (design.objective() < costToBeat) {
                Choices chosen = model.decisions().read(design);
                double cost = Operation.of(run, chosen, model.prices(design), costToBeat, rank)
                        .map(Operation::cost)
                        .orElse(Double.POSITIVE_INFINITY);
                log("operated", run.everyStep(), cost);
                bestDesign = cost < costToBeat ? chosen : bestDesign;
            }
        };
    }

    private static Model build(Geography geography, Resolution resolution, Choices choices) {
        return Model.build(new Blueprint(geography, Blueprint.Form.COUNTRY, resolution, choices, Zoning.NONE));
    }

    private BarrierSolver solver(Model model) {
        return new BarrierSolver(
                model.program(), run.deadline(), Math.min(2e-4, Math.max(1e-6, PRECISION_SHARE * run.gap())));
    }

    private double cutoff() {
        return run.cutoffFor(run.incumbent().cost());
    }

    private void log(String task, Resolution resolution, double cost) {
        LOG.log(
                System.Logger.Level.DEBUG,
                () -> String.format(
                        Locale.ROOT,
                        "%.1f s: %s, %d clusters: %.6g",
                        run.deadline().elapsedSeconds(),
                        task,
                        resolution.clusters().size(),
                        cost));
    }
}
