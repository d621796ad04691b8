package org.hyplan.planner.truck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyplan.component.TruckNetwork;
import org.hyplan.component.Vehicle;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;

/** Trucks as loads from an origin to a destination, priced by the quickest routes. Whole trips carry at most a payload each. */
public final class TruckFormulation {
    private record Leg(Site origin, Site destination, int step, Variable loadTPerDay) {}

    private TruckFormulation() {}

    public static void addTo(YearContext model, Sizes sizes, TruckNetwork trucks) {
        Mode mode = trucks.mode();
        if (!model.topology().isInUse(mode) && model.topology().customers(mode).isEmpty()) {
            return;
        }
        Haulage haulage = new Haulage(model, mode);
        Fleet fleet = new Fleet(model, sizes, trucks);
        boolean whole = Fleet.countsWholeTrips(model);
        boolean onEdges = model.whole().blueprint().form() == Blueprint.Form.PLAIN
                && !whole
                && !trucks.roads().hasTraffic();
        List<Leg> wholeLegs = new ArrayList<>();
        model.sites()
                .slots()
                .forEach(slot -> fleet.cover(
                        slot,
                        onEdges
                                ? RoadFlowFormulation.addSlot(model, mode, haulage, slot)
                                : addSlot(model, mode, haulage, slot, wholeLegs)));
        model.layers().stream().skip(1).forEach(steps -> fleet.coverShortestTrips(steps, haulage));
        model.report(draft -> fleet.report(
                draft,
                whole
                        ? routes(
                                draft,
                                haulage,
                                wholeLegs,
                                model.scenario().time().steps())
                        : haulage.dispatch(draft, fleet)));
    }

    /** Returns the trip hours a day. */
    private static Linear addSlot(YearContext model, Mode mode, Haulage haulage, Slot slot, List<Leg> wholeLegs) {
        LinearProgram program = model.program();
        Vehicle trip = Vehicle.of(mode, model.scenario());
        double days = slot.days();
        Map<String, Sum> leaving = new HashMap<>();
        haulage.origins.forEach(origin -> leaving.put(origin.id(), new Sum()));
        Sum hoursPerDay = new Sum();
        for (Zoning.Zone zone : model.zoning().zones(mode, slot.index(), haulage.origins, haulage.destinations)) {
            Site first = zone.destinations().get(0);
            Sum balance = new Sum();
            zone.destinations().forEach(site -> balance.subtract(haulage.receivedTPerDay(site, slot)));
            for (Site origin : zone.origins()) {
                Drive drive = meanDrive(model, haulage, origin, zone, slot);
                if (!drive.isPossible()) {
                    continue;
                }
                String name = mode.name() + "." + origin.id() + "." + first.id() + slot.suffix();
                Variable load = program.variable("load." + name, 0, LinearProgram.UNLIMITED);
                Linear tripsPerDay = load.times(1 / trip.payloadT());
                if (Fleet.countsWholeTrips(model)) {
                    Variable trips = program.integer("trips." + name, 0, LinearProgram.UNLIMITED);
                    program.atMost("payload", tripsPerDay.times(days), trips);
                    tripsPerDay = trips.times(1 / days);
                    model.decisions()
                            .tripsByStep
                            .computeIfAbsent(slot.index(), step -> new ArrayList<>())
                            .add(trips);
                    wholeLegs.add(new Leg(origin, first, slot.index(), load));
                }
                model.cost(tripsPerDay, days * trip.cost(drive));
                hoursPerDay.add(tripsPerDay, trip.hours(drive));
                requireNonNull(leaving.get(origin.id())).add(load);
                balance.add(load);
            }
            program.equal("unloaded." + mode.name() + "." + first.id() + slot.suffix(), balance, new Sum());
        }
        for (Site origin : haulage.origins) {
            int row = program.equal(
                    "loaded." + mode.name() + "." + origin.id() + slot.suffix(),
                    haulage.sentTPerDay(origin, slot),
                    requireNonNull(leaving.get(origin.id())));
            model.priceRows().hydrogen(origin.id(), mode, slot, row);
        }
        return hoursPerDay;
    }

    /** The stations of a zone share each origin's load in proportion to what they take. */
    private static Drive meanDrive(YearContext model, Haulage haulage, Site origin, Zoning.Zone zone, Slot slot) {
        Drive first = haulage.drive(origin, zone.destinations().get(0));
        if (zone.destinations().size() == 1 || !first.isPossible()) {
            return first;
        }
        double tonnes = 0;
        double tonneKm = 0;
        double tonneHours = 0;
        for (Site site : zone.destinations()) {
            Station station = (Station) site;
            double weight = model.scenario().stationStores()
                    ? station.peakTPerDay()
                    : station.demandTPerDay().get(slot.index());
            tonnes += weight;
            tonneKm += weight * haulage.drive(origin, station).km();
            tonneHours += weight * haulage.drive(origin, station).hours();
        }
        return tonnes > 0 ? new Drive(tonneKm / tonnes, tonneHours / tonnes) : first;
    }

    private static List<Plan.TruckRoute> routes(PlanDraft draft, Haulage haulage, List<Leg> legs, int steps) {
        Map<List<String>, List<Leg>> byRoute = legs.stream()
                .filter(leg -> draft.amount(leg.loadTPerDay()) > 0)
                .collect(Collectors.groupingBy(
                        leg -> List.of(leg.origin().id(), leg.destination().id()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byRoute.values().stream()
                .map(route -> {
                    double[] loads = new double[steps];
                    route.forEach(leg -> loads[leg.step()] = draft.amount(leg.loadTPerDay()));
                    return haulage.route(route.get(0).origin(), route.get(0).destination(), loads);
                })
                .toList();
    }
}
