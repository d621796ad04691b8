package org.hyplan.planner.truck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.component.TruckNetwork;
import org.hyplan.component.Vehicle;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Layer;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.demand.DemandShape;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Site;

/** One mode's trucks: vehicles × hours a day ≥ the trip hours a day of every step. */
final class Fleet {
    private final YearContext model;
    private final Mode mode;
    private final Vehicle trip;
    private final LedgerKey asset;
    private final Linear vehicles;
    private final Map<Integer, Linear> hoursBySlot = new HashMap<>();

    Fleet(YearContext model, Sizes sizes, TruckNetwork trucks) {
        this.model = model;
        mode = trucks.mode();
        trip = trucks.vehicle();
        asset = trucks.fleet();
        double existing = model.components().asset(asset).sizing().existing();

        String name = "vehicles." + mode.name();
        Linear bought;
        if (countsWholeTrips(model)) {
            // The vehicles in use are whole. Those that exist need not be, and may stand idle.
            vehicles = model.program().integer(name, Math.floor(existing), LinearProgram.UNLIMITED);
            bought = model.program().variable("new_" + name, 0, LinearProgram.UNLIMITED);
            model.program().atMost(name, vehicles, Sum.of(bought).add(existing));
        } else {
            vehicles = model.program().variable(name, existing, LinearProgram.UNLIMITED);
            bought = Sum.of(vehicles).add(-existing);
        }
        sizes.cover(model, asset, bought);
    }

    static boolean countsWholeTrips(YearContext year) {
        Blueprint.Form form = year.whole().blueprint().form();
        return year.scenario().wholeTrucks()
                && year.sites().hasSteps()
                && (form == Blueprint.Form.PLAIN || form == Blueprint.Form.TIGHT);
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
        if (model.scenario().stationStores()
                || model.whole().ignoresCost()
                || model.topology().allowsShortfall()) {
            return;
        }
        ToDoubleFunction<Site> hoursPerT = destination -> haulage.origins.stream()
                        .map(origin -> haulage.drive(origin, destination))
                        .filter(Drive::isPossible)
                        .mapToDouble(trip::hours)
                        .min()
                        .orElse(0)
                / trip.payloadT();
        List<Linear> toStations =
                DemandShape.sumBySlot(model, steps, model.topology().customers(mode), mode, hoursPerT::applyAsDouble);
        List<Sum> hours = toStations.stream().map(Sum::of).toList();
        Function<Hub, Name> intakeOf = hub -> Name.atSite(Name.HUB_INTAKE, hub.id(), mode.name());
        for (List<Hub> hubs : steps.pools(model.topology().hubs(mode), intakeOf)) {
            double least = hubs.stream().mapToDouble(hoursPerT).min().orElseThrow();
            Rate intake = steps.flowOf(intakeOf.apply(hubs.get(0)));
            steps.slots().forEach(step -> hours.get(step.index()).add(intake.at(step.index()), least));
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
        draft.needs.put(asset, model.scenario().wholeTrucks() ? Math.ceil(inUse - 1e-7) : inUse);
        draft.schedule.routes().addAll(routes);
    }
}
