package org.hyplan.planner.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Site;

/** One mode's trucks: vehicles × hours a day ≥ the trip hours a day of every step. */
final class Fleet {
    private final YearModel model;
    private final Mode mode;
    private final Trip trip;
    private final Linear vehicles;
    private final Map<Integer, Linear> hoursBySlot = new HashMap<>();

    Fleet(YearModel model, Mode mode) {
        this.model = model;
        this.mode = mode;
        trip = Trip.of(model.scenario(), mode);
        Mode.Truck truck = trip.truck();

        String name = "vehicles." + mode.name();
        Linear bought;
        if (model.countsWholeTrips()) {
            // The vehicles in use are whole. Those that exist need not be, and may stand idle.
            vehicles = model.program().integer(name, Math.floor(truck.existingVehicles()), LinearProgram.UNLIMITED);
            bought = model.program().variable("new_" + name, 0, LinearProgram.UNLIMITED);
            model.program().atMost(name, vehicles, Sum.of(bought).add(truck.existingVehicles()));
        } else {
            vehicles = model.program().variable(name, truck.existingVehicles(), LinearProgram.UNLIMITED);
            bought = Sum.of(vehicles).add(-truck.existingVehicles());
        }
        model.need(new Asset(CostItem.FLEET, List.of(new Place.Region()), mode.name(), 1), bought);
    }

    /** The trip hours a day that {@link #cover} was given. */
    Linear hoursPerDay(Slot slot) {
        return Objects.requireNonNull(hoursBySlot.get(slot.index()));
    }

    void cover(Slot slot, Linear hoursPerDay) {
        hoursBySlot.put(slot.index(), hoursPerDay);
        model.priceRows()
                .fleet(
                        mode,
                        slot,
                        model.program()
                                .atMost(
                                        "fleet." + mode.name() + slot.suffix(),
                                        hoursPerDay,
                                        vehicles.times(trip.driving().hoursPerDay())));
    }

    /** A slot's mean hides its busiest step, in which every load needs at least the hours from its nearest origin. */
    void coverShortestTrips(Layer steps, Haulage haulage) {
        if (model.scenario().stationStores() || model.ignoresCost()) {
            return;
        }
        ToDoubleFunction<Site> hoursPerT = destination -> haulage.origins.stream()
                        .map(origin -> haulage.drive(origin, destination))
                        .filter(Drive::isPossible)
                        .mapToDouble(trip::hours)
                        .min()
                        .orElse(0)
                / trip.truck().payloadT();
        List<Linear> toStations =
                DemandShape.sumBySlot(model, steps, model.customers(mode), mode, hoursPerT::applyAsDouble);
        List<Sum> hours = toStations.stream().map(Sum::of).toList();
        for (Pool<Hub> hubs : steps.pools(model.hubs(mode))) {
            double least = hubs.sites().stream().mapToDouble(hoursPerT).min().orElseThrow();
            List<Variable> intake = steps.flowOf(HubFormulation.INTAKE, hubs);
            steps.slots().forEach(step -> hours.get(step.index()).add(intake.get(step.index()), least));
        }
        hours.forEach(needed -> model.program()
                .atMost(
                        "fleet_peak." + mode.name(),
                        needed,
                        vehicles.times(trip.driving().hoursPerDay())));
    }

    /** Adds the routes to the plan, with the fleet that they need. */
    void report(PlanDraft draft, List<Plan.TruckRoute> routes) {
        double peakHours = IntStream.range(0, model.scenario().time().steps())
                .mapToDouble(step -> routes.stream()
                        .mapToDouble(route -> route.tripsPerDay().get(step)
                                * trip.hours(model.geography().drive(route.from(), route.to())))
                        .sum())
                .max()
                .orElse(0);
        double inUse = peakHours / trip.driving().hoursPerDay();
        double needed = Math.max(
                trip.truck().existingVehicles(), model.scenario().wholeTrucks() ? Math.ceil(inUse - 1e-7) : inUse);
        if (needed > 0) {
            draft.truckRoutes.addAll(routes);
            draft.fleets.add(new Plan.Fleet(mode.name(), needed));
        }
    }
}
