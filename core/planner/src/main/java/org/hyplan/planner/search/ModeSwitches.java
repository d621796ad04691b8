package org.hyplan.planner.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.Network;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Decisions;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.geography.Corridors;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.WarmStart;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.WeightedPseudograph;

/**
 * Prices a switch of one station's mode, with all other yes-or-no choices held. A newly piped station gets the shortest
 * pipe to the plan's network or to a plant that runs, and one that leaves the pipeline gives up its spur. Sizes and flows
 * adjust. Unless the scenario is small, steps are clustered, so the figures are estimates.
 */
public final class ModeSwitches {
    /** Each switch is one warm solve, so the model may have about this many stations × clusters × years. */
    private static final int ROOM = 600;

    private final Geography geography;
    private final List<Plan> plans;
    private final Choices held;

    private ModeSwitches(Geography geography, Plan plan, Choices held) {
        this.geography = geography;
        this.held = held;
        plans = plan.years();
    }

    /**
     * By station and other mode: what the switch adds to the yearly cost, which is infinite where the design has no means
     * for it. Stations that were not reached in time are left out.
     *
     * @param progress told how many stations are done
     */
    public static Map<String, Map<String, Double>> extraCosts(
            Geography geography, Plan plan, Deadline deadline, IntConsumer progress) {
        return WarmStart.of(geography, plan)
                .map(start -> new ModeSwitches(geography, plan, start.choices()).price(deadline, progress))
                .orElse(Map.of());
    }

    private Map<String, Map<String, Double>> price(Deadline deadline, IntConsumer progress) {
        Scenario scenario = geography.scenario();
        Map<String, List<Set<Integer>>> joined = new HashMap<>();
        Set<Integer> closed = IntStream.range(0, segments(0).size()).boxed().collect(Collectors.toSet());
        held.designs().forEach(design -> closed.removeAll(design.pipes()));
        for (int year = 0; year < plans.size(); year++) {
            Function<String, Set<Integer>> ways = waysToSupply(year);
            scenario.stations()
                    .forEach(station -> joined.computeIfAbsent(station.id(), id -> new ArrayList<>())
                            .add(ways.apply(station.id())));
        }
        joined.values().forEach(years -> years.forEach(closed::removeAll));
        Model model = Model.build(new Blueprint(
                geography,
                Blueprint.Form.FRACTIONAL_TRIPS,
                resolution(),
                new Choices(held.units(), 0).closing(closed),
                Zoning.NONE));
        Map<String, Map<String, Double>> extras = new LinkedHashMap<>();
        try (LpSolver solver = new LpSolver(model.program(), deadline)) {
            solver.preferSimplex();
            model.decisions()
                    .units()
                    .forEach(choice -> fix(
                            solver,
                            choice,
                            held.taken()
                                    .contains(model.program()
                                            .columns()
                                            .get(choice.index())
                                            .name())));
            for (int year = 0; year < plans.size(); year++) {
                Choices.Design design = held.designs().get(year);
                Decisions.Year decisions = model.decisions().years().get(year);
                decisions.pipes.forEach(
                        (segment, built) -> fix(solver, built, design.pipes().contains(segment)));
                design.stationModes().forEach((station, mode) -> setMode(solver, decisions, station, mode));
            }
            Solution asPlanned = solver.solveAsItStands();
            if (!asPlanned.found()) {
                return extras;
            }
            Runnable toPlanned = solver.wayBack();
            for (Station station : scenario.stations()) {
                Map<String, Double> own = new LinkedHashMap<>();
                for (String mode : station.modes()) {
                    if (plans.stream()
                            .anyMatch(year -> !mode.equals(year.stationModes().get(station.id())))) {
                        own.put(
                                mode,
                                costWith(model, solver, station.id(), mode, requireNonNull(joined.get(station.id())))
                                        - asPlanned.objective());
                        toPlanned.run();
                    }
                }
                if (deadline.passed()) {
                    break;
                }
                extras.put(station.id(), own);
                progress.accept(extras.size());
            }
        }
        return extras;
    }

    /** Switches in every year that has the choice, and switches back afterwards. */
    private double costWith(Model model, LpSolver solver, String station, String mode, List<Set<Integer>> ways) {
        List<Runnable> undoing = new ArrayList<>();
        boolean piped = geography.scenario().mode(mode).orElseThrow().transport() instanceof Mode.Pipeline;
        for (int year = 0; year < plans.size(); year++) {
            Decisions.Year decisions = model.decisions().years().get(year);
            String own = requireNonNull(plans.get(year).stationModes().get(station));
            if (!own.equals(mode)
                    && decisions.modesByStation.getOrDefault(station, Map.of()).containsKey(mode)) {
                List<Linear> pipes = (piped ? ways.get(year) : spur(year, station))
                        .stream()
                                .map(decisions.pipes::get)
                                .filter(Objects::nonNull)
                                .toList();
                pipes.forEach(pipe -> fix(solver, pipe, piped));
                setMode(solver, decisions, station, mode);
                undoing.add(() -> {
                    pipes.forEach(pipe -> fix(solver, pipe, !piped));
                    setMode(solver, decisions, station, own);
                });
            }
        }
        double cost = undoing.isEmpty()
                ? Double.POSITIVE_INFINITY
                : solver.solveUpTo(Double.POSITIVE_INFINITY).objective();
        undoing.forEach(Runnable::run);
        return cost;
    }

    private Resolution resolution() {
        Scenario scenario = geography.scenario();
        int steps = scenario.time().steps();
        int clusters = ROOM / (scenario.stations().size() * plans.size());
        Resolution year = Resolution.wholeYear(steps);
        return clusters >= steps
                ? Resolution.exact(steps)
                : clusters <= 1
                        ? year
                        : new Resolution(StepClustering.byWeather(scenario).split(year.clusters(), clusters));
    }

    /** By station: the segments to lay on its cheapest way to a plant that runs, or to a pipe that the plan has. */
    private Function<String, Set<Integer>> waysToSupply(int year) {
        List<Corridors.Segment> segments = segments(year);
        Network corridors = geography.scenario().corridors();
        int source = corridors.nodes().size();
        Graph<Integer, Integer> graph = new WeightedPseudograph<>(null, null);
        IntStream.rangeClosed(0, source).forEach(graph::addVertex);
        Set<Integer> laid = held.designs().get(year).pipes();
        IntPredicate stands = i -> laid.contains(i) || segments.get(i).rule().existingAreaM2() > 0;
        for (int i = 0; i < segments.size(); i++) {
            if (stands.test(i) || segments.get(i).rule().build() != Build.FORBIDDEN) {
                graph.addEdge(segments.get(i).from(), segments.get(i).to(), i);
            }
        }
        running(year)
                .forEach(plant -> corridors.indexOf(plant).ifPresent(node -> graph.addEdge(source, node, -1 - node)));
        ShortestPathAlgorithm.SingleSourcePaths<Integer, Integer> paths = new DijkstraShortestPath<>(
                        new AsWeightedGraph<>(
                                graph,
                                i -> i < 0 || stands.test(i)
                                        ? 0
                                        : segments.get(i).pricedKm(),
                                false,
                                false))
                .getPaths(source);
        return station -> corridors.indexOf(station).stream()
                .mapToObj(paths::getPath)
                .filter(Objects::nonNull)
                .flatMap(path -> path.getEdgeList().stream())
                .filter(i -> i >= 0 && !stands.test(i))
                .collect(Collectors.toSet());
    }

    /** The segments of the plan's pipes that lead to this station alone. */
    private Set<Integer> spur(int year, String station) {
        List<Corridors.Segment> segments = segments(year);
        Network corridors = geography.scenario().corridors();
        Plan plan = plans.get(year);
        Set<String> inUse = new HashSet<>(running(year));
        plan.stores().stream()
                .filter(store ->
                        store.levelT().max() > 0 && !plan.stationModes().containsKey(store.site()))
                .forEach(store -> inUse.add(store.site()));
        plan.stationModes()
                .forEach((id, mode) -> geography
                        .scenario()
                        .mode(mode)
                        .filter(used -> used.transport() instanceof Mode.Pipeline && !id.equals(station))
                        .ifPresent(piped -> inUse.add(id)));
        Set<Integer> spur = new HashSet<>();
        for (int node = corridors.indexOf(station).orElse(-1);
                node >= 0 && !inUse.contains(corridors.nodes().get(node).id()); ) {
            int at = node;
            List<Integer> onward = IntStream.range(0, segments.size())
                    .filter(i -> !spur.contains(i)
                            && (segments.get(i).from() == at || segments.get(i).to() == at))
                    .filter(i -> held.designs().get(year).pipes().contains(i)
                            || segments.get(i).rule().existingAreaM2() > 0)
                    .boxed()
                    .toList();
            if (onward.size() != 1 || !held.designs().get(year).pipes().contains(onward.get(0))) {
                break;
            }
            spur.add(onward.get(0));
            node = segments.get(onward.get(0)).opposite(node);
        }
        return spur;
    }

    private Set<String> running(int year) {
        return plans.get(year).conditioners().stream()
                .filter(unit -> unit.feedTPerDay().max() > 0)
                .map(Plan.Conditioner::plant)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private List<Corridors.Segment> segments(int year) {
        return geography.year(year).corridors().segments();
    }

    private static void setMode(LpSolver solver, Decisions.Year decisions, String station, String mode) {
        decisions
                .modesByStation
                .getOrDefault(station, Map.of())
                .forEach((option, chosen) -> fix(solver, chosen, option.equals(mode)));
    }

    /** What is a constant in the model is no choice. */
    static void fix(LpSolver solver, Linear decision, boolean yes) {
        if (decision instanceof Variable variable) {
            solver.setBounds(variable, yes ? 1 : 0, yes ? 1 : 0);
        }
    }
}
