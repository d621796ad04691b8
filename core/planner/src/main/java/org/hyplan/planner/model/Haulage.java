package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hyplan.plan.Plan;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Site;

/** What one truck mode must move in each slot: out of plants and hubs, into hubs and stations. */
final class Haulage {
    private record Route(int origin, int destination) {}

    final List<Site> origins = new ArrayList<>();
    final List<Site> destinations = new ArrayList<>();

    private final Model model;
    private final Mode mode;
    private final Map<String, List<Linear>> sent = new HashMap<>();
    private final Map<String, List<Linear>> received = new HashMap<>();

    /** Takes over the sites' transport balances. */
    Haulage(Model model, Mode mode) {
        this.model = model;
        this.mode = mode;
        origins.addAll(model.senders(mode));
        origins.addAll(model.hubs(mode));
        destinations.addAll(model.hubs(mode));
        destinations.addAll(model.customers(mode));
        Layer layer = model.sites();
        origins.forEach(site -> sent.put(
                site.id(),
                layer.slots().stream()
                        .map(slot -> layer.claim(Layer.Port.SENT, site.id(), mode.name(), slot))
                        .toList()));
        destinations.forEach(site -> received.put(
                site.id(),
                layer.slots().stream()
                        .map(slot -> layer.claim(Layer.Port.RECEIVED, site.id(), mode.name(), slot)
                                .times(-1))
                        .toList()));
    }

    Linear sentTPerDay(Site origin, Slot slot) {
        return requireNonNull(sent.get(origin.id())).get(slot.index());
    }

    Linear receivedTPerDay(Site destination, Slot slot) {
        return requireNonNull(received.get(destination.id())).get(slot.index());
    }

    /** Infinite where no truck goes: without a road, or from hub to hub. */
    double km(Site origin, Site destination) {
        return origin instanceof Hub && destination instanceof Hub
                ? Double.POSITIVE_INFINITY
                : model.blueprint().geography().roadKm(origin, destination);
    }

    /**
     * The shortest routes that move a solution's amounts. Cost and hours both grow with distance alone, so these are at
     * least as good as the routes that the model had, and few stations are split between origins.
     */
    List<Plan.TruckRoute> dispatch(PlanDraft draft) {
        Map<Route, double[]> loads =
                new TreeMap<>(Comparator.comparingInt(Route::origin).thenComparingInt(Route::destination));
        int steps = model.scenario().time().steps();
        for (Slot slot : model.sites().slots()) {
            dispatch(draft, slot)
                    .forEach((route, load) ->
                            loads.computeIfAbsent(route, unused -> new double[steps])[slot.index()] = load);
        }
        return loads.entrySet().stream()
                .map(entry -> route(
                        origins.get(entry.getKey().origin()),
                        destinations.get(entry.getKey().destination()),
                        entry.getValue()))
                .toList();
    }

    /** A route with the fewest trips that carry its loads. */
    Plan.TruckRoute route(Site origin, Site destination, double[] loadTPerDay) {
        Scenario scenario = model.scenario();
        double payloadT = Trip.of(scenario, mode).truck().payloadT();
        Series tripsPerDay = Series.of(loadTPerDay.length, step -> {
            double days = scenario.time().days(step);
            return scenario.wholeTrucks()
                    ? Math.max(0, Math.ceil((loadTPerDay[step] - 5e-7) * days / payloadT)) / days
                    : loadTPerDay[step] / payloadT;
        });
        return new Plan.TruckRoute(
                mode.name(),
                origin.id(),
                destination.id(),
                km(origin, destination),
                Series.of(loadTPerDay),
                tripsPerDay);
    }

    private Map<Route, Double> dispatch(PlanDraft draft, Slot slot) {
        LinearProgram program = new LinearProgram();
        Map<Route, Variable> loads = new HashMap<>();
        List<Sum> arriving =
                Stream.generate(Sum::new).limit(destinations.size()).toList();
        double[] needs = destinations.stream()
                .mapToDouble(site -> draft.amount(receivedTPerDay(site, slot)))
                .toArray();
        for (int origin = 0; origin < origins.size(); origin++) {
            double supply = draft.amount(sentTPerDay(origins.get(origin), slot));
            Sum leaving = new Sum();
            for (int destination = 0; supply > 0 && destination < needs.length; destination++) {
                double km = km(origins.get(origin), destinations.get(destination));
                if (needs[destination] > 0 && Double.isFinite(km)) {
                    Variable load = program.variable("load", 0, LinearProgram.UNLIMITED);
                    program.objective().add(load, km);
                    loads.put(new Route(origin, destination), load);
                    leaving.add(load);
                    arriving.get(destination).add(load);
                }
            }
            // The amounts balance only to the solver's tolerance, so each may be missed at a price that no detour
            // reaches.
            program.equal("sent", leaving.add(leftOver(program)), Linear.constant(supply));
        }
        for (int destination = 0; destination < needs.length; destination++) {
            program.equal(
                    "received", arriving.get(destination).add(leftOver(program)), Linear.constant(needs[destination]));
        }
        Solution solution = LpSolver.solve(program, Deadline.never());
        Map<Route, Double> used = new HashMap<>();
        loads.forEach((route, load) -> {
            if (load.valueIn(solution) > PlanDraft.NOISE) {
                used.put(route, load.valueIn(solution));
            }
        });
        return used;
    }

    private static Variable leftOver(LinearProgram program) {
        Variable slack = program.variable("left_over", 0, LinearProgram.UNLIMITED);
        program.objective().add(slack, 1e6);
        return slack;
    }
}
