package org.hyplan.planner.truck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyplan.component.Bus;
import org.hyplan.component.Vehicle;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Layer;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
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

    private record Assignment(Map<Route, Double> loads, double tonneHours) {}

    final List<Site> origins = new ArrayList<>();
    final List<Site> destinations = new ArrayList<>();

    private final YearContext model;
    private final Mode mode;
    private final Map<String, List<Linear>> sent = new HashMap<>();
    private final Map<String, List<Linear>> received = new HashMap<>();

    /** Takes over the sites' transport balances. */
    Haulage(YearContext model, Mode mode) {
        this.model = model;
        this.mode = mode;
        origins.addAll(model.topology().senders(mode));
        origins.addAll(model.topology().hubs(mode));
        destinations.addAll(model.topology().hubs(mode));
        destinations.addAll(model.topology().customers(mode));
        Layer layer = model.sites();
        origins.forEach(site -> sent.put(
                site.id(),
                layer.slots().stream()
                        .map(slot -> layer.claim(Bus.sent(site.id(), mode), slot))
                        .toList()));
        destinations.forEach(site -> received.put(
                site.id(),
                layer.slots().stream()
                        .map(slot ->
                                layer.claim(Bus.received(site.id(), mode), slot).times(-1))
                        .toList()));
    }

    Linear sentTPerDay(Site origin, Slot slot) {
        return requireNonNull(sent.get(origin.id())).get(slot.index());
    }

    Linear receivedTPerDay(Site destination, Slot slot) {
        return requireNonNull(received.get(destination.id())).get(slot.index());
    }

    /** Impossible where no truck goes: without a road, or from hub to hub. */
    Drive drive(Site origin, Site destination) {
        return origin instanceof Hub && destination instanceof Hub
                ? Drive.IMPOSSIBLE
                : model.geography().drive(origin.id(), destination.id());
    }

    /**
     * The cheapest routes that move a solution's amounts in no more hours than it had. They are at least as good as the
     * routes that the model had, and few stations are split between origins.
     */
    List<Plan.TruckRoute> dispatch(PlanDraft draft, Fleet fleet) {
        boolean hoursFollowKm = model.scenario().roads().edges().stream()
                .allMatch(edge -> edge.traffic().kmPerHour() == 0);
        Map<Route, double[]> loads =
                new TreeMap<>(Comparator.comparingInt(Route::origin).thenComparingInt(Route::destination));
        int steps = model.scenario().time().steps();
        // The steps are independent, and the search's other core often waits for this plan.
        List<Assignment> byStep = model.sites().slots().parallelStream()
                .map(slot -> hoursFollowKm
                        ? assign(draft, slot, drive -> drive.km() / 2, LinearProgram.UNLIMITED)
                        : cheapestInTime(draft, slot, fleet))
                .toList();
        for (Slot slot : model.sites().slots()) {
            byStep.get(slot.index())
                    .loads()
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
        double payloadT = Vehicle.of(mode, scenario).payloadT();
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
                drive(origin, destination).km() / 2,
                Series.of(loadTPerDay),
                tripsPerDay);
    }

    /** Where speeds differ, a cheaper route may be a slower one, and would need a larger fleet than was paid for. */
    private Assignment cheapestInTime(PlanDraft draft, Slot slot, Fleet fleet) {
        Vehicle trip = Vehicle.of(mode, model.scenario());
        double modelled = draft.amount(fleet.hoursPerDay(slot)) * trip.payloadT();
        // Zones only estimate the hours, so the model may have had fewer than any routes need.
        double fewest =
                assign(draft, slot, trip::hours, LinearProgram.UNLIMITED).tonneHours();
        // In hours' and kilometres' worth, which keeps the price of what is left over out of reach in any currency.
        double scale =
                Math.max(1, trip.driving().driverPerHour() + trip.driving().costPerKm());
        return assign(draft, slot, drive -> trip.cost(drive) / scale, Math.max(modelled, fewest) * (1 + 1e-9));
    }

    private Assignment assign(PlanDraft draft, Slot slot, ToDoubleFunction<Drive> price, double maxTonneHours) {
        Vehicle trip = Vehicle.of(mode, model.scenario());
        Sum tonneHours = new Sum();
        Sum undelivered = new Sum();
        double longestHours = 0;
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
                Drive drive = drive(origins.get(origin), destinations.get(destination));
                if (needs[destination] > 0 && drive.isPossible()) {
                    Variable load = program.variable("load", 0, LinearProgram.UNLIMITED);
                    program.objective().add(load, price.applyAsDouble(drive));
                    tonneHours.add(load, trip.hours(drive));
                    longestHours = Math.max(longestHours, trip.hours(drive));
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
            Variable missing = leftOver(program);
            undelivered.add(missing);
            program.equal("received", arriving.get(destination).add(missing), Linear.constant(needs[destination]));
        }
        // Leaving a load behind must save no time.
        tonneHours.add(undelivered, longestHours);
        if (maxTonneHours < LinearProgram.UNLIMITED) {
            program.atMost("hours", tonneHours, Linear.constant(maxTonneHours));
        }
        Solution solution = LpSolver.solveSmall(program);
        Map<Route, Double> used = new HashMap<>();
        loads.forEach((route, load) -> {
            if (load.valueIn(solution) > PlanDraft.NOISE) {
                used.put(route, load.valueIn(solution));
            }
        });
        return new Assignment(used, tonneHours.valueIn(solution));
    }

    private static Variable leftOver(LinearProgram program) {
        Variable slack = program.variable("left_over", 0, LinearProgram.UNLIMITED);
        program.objective().add(slack, 1e6);
        return slack;
    }
}
