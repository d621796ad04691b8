package org.hyplan.planner.truck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
import org.hyplan.planner.truck.Dispatcher.Route;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Site;

/** What one truck mode must move in each slot: out of plants and hubs, into hubs and stations. */
final class Haulage {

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
        List<double[]> amounts = model.sites().slots().stream()
                .map(slot -> Stream.concat(
                                origins.stream().map(site -> sentTPerDay(site, slot)),
                                destinations.stream().map(site -> receivedTPerDay(site, slot)))
                        .mapToDouble(draft::amount)
                        .toArray())
                .toList();
        Map<Route, Drive> drives = drivesInUse(amounts);
        Vehicle trip = Vehicle.of(mode, model.scenario());
        // In hours' and kilometres' worth, which keeps the price of what is left over out of reach in any currency.
        double scale =
                Math.max(1, trip.driving().driverPerHour() + trip.driving().costPerKm());
        try (Dispatcher cheapest = new Dispatcher(
                        origins.size(),
                        destinations.size(),
                        drives,
                        trip,
                        drive -> hoursFollowKm ? drive.km() / 2 : trip.cost(drive) / scale);
                Dispatcher quickest = hoursFollowKm
                        ? null
                        : new Dispatcher(origins.size(), destinations.size(), drives, trip, trip::hours)) {
            for (Slot slot : model.sites().slots()) {
                double[] tPerDay = amounts.get(slot.index());
                // Where speeds differ, a cheaper route may be a slower one, and would need a larger fleet than was paid
                // for.
                // Zones only estimate the hours, so the model may have had fewer than any routes need.
                double maxTonneHours = quickest == null
                        ? LinearProgram.UNLIMITED
                        : (1 + 1e-9)
                                * Math.max(
                                        draft.amount(fleet.hoursPerDay(slot)) * trip.payloadT(),
                                        quickest.assign(tPerDay, LinearProgram.UNLIMITED)
                                                .tonneHours());
                cheapest.assign(tPerDay, maxTonneHours)
                        .loads()
                        .forEach((route, load) ->
                                loads.computeIfAbsent(route, unused -> new double[steps])[slot.index()] = load);
            }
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

    /** Between the origins and destinations that have something to move in some step. */
    private Map<Route, Drive> drivesInUse(List<double[]> amounts) {
        int[] ends = IntStream.range(0, origins.size() + destinations.size())
                .filter(end -> amounts.stream().anyMatch(step -> step[end] > 0))
                .toArray();
        Map<Route, Drive> drives = new LinkedHashMap<>();
        for (int origin :
                Arrays.stream(ends).filter(end -> end < origins.size()).toArray()) {
            Arrays.stream(ends)
                    .map(end -> end - origins.size())
                    .filter(destination -> destination >= 0)
                    .forEach(destination -> drives.put(
                            new Route(origin, destination), drive(origins.get(origin), destinations.get(destination))));
        }
        drives.values().removeIf(drive -> !drive.isPossible());
        return drives;
    }
}
