package org.hyplan.plan.verify;

import static org.hyplan.plan.verify.Ledger.KG_PER_T;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Technology;

/** Load ≤ payload · trips on the quickest legal routes, and each mode's fleet has the hours for its trips. */
final class TruckCheck {
    private TruckCheck() {}

    static void run(Audit audit) {
        RoadDistances roads = new RoadDistances(
                audit.scenario().roads(),
                audit.scenario().technology().driving().kmPerHour());
        for (Mode mode : audit.scenario().modes()) {
            if (mode.transport() instanceof Mode.Truck truck) {
                double[] hoursPerDay = new double[audit.steps()];
                for (Plan.TruckRoute route : audit.plan().truckRoutes()) {
                    if (route.mode().equals(mode.name())) {
                        double tripHours = route(audit, truck, route, roads.roundTrip(route.from(), route.to()));
                        for (int step = 0; step < hoursPerDay.length; step++) {
                            hoursPerDay[step] += tripHours * route.tripsPerDay().get(step);
                        }
                    }
                }
                fleet(audit, mode.name(), truck, hoursPerDay);
            }
        }
    }

    static String subject(Plan.TruckRoute route) {
        return "Route of " + route.mode() + " from " + route.from() + " to " + route.to();
    }

    /** Returns the hours of one trip. */
    private static double route(Audit audit, Mode.Truck truck, Plan.TruckRoute route, RoadDistances.Way quickest) {
        Rules rules = audit.rules();
        String subject = subject(route);
        Technology.Driving driving = audit.scenario().technology().driving();
        double km = quickest.km() / 2;
        double hours = quickest.hours() + truck.handlingHours();
        if (Double.isFinite(km)) {
            rules.equal(subject, "the distance", route.oneWayKm(), "the quickest road route", km, "km");
        } else {
            rules.fail(subject, "no road joins the two both ways");
            km = route.oneWayKm();
            hours = 2 * km / driving.kmPerHour() + truck.handlingHours();
        }
        rules.alwaysAtMost(
                subject,
                "the load",
                route.loadTPerDay()::get,
                "the trips' payload",
                step -> truck.payloadT() * route.tripsPerDay().get(step),
                "t/day");
        if (audit.scenario().wholeTrucks()) {
            IntToDoubleFunction trips = step ->
                    route.tripsPerDay().get(step) * audit.scenario().time().days(step);
            rules.always(
                    subject,
                    step -> offWhole(trips.applyAsDouble(step)),
                    step -> Rules.number(trips.applyAsDouble(step)) + " trips are not a whole number");
        }
        audit.balances().take(route.from(), route.mode(), route.loadTPerDay()::get);
        audit.balances().supply(route.to(), route.mode(), route.loadTPerDay()::get);

        double tripsPerYear = audit.yearly(route.tripsPerDay());
        audit.ledger()
                .add(
                        CostItem.TRIPS,
                        new Place.OnRoute(route.from(), route.to()),
                        route.mode(),
                        0,
                        tripsPerYear * (hours * driving.driverPerHour() + 2 * km * driving.costPerKm()));
        audit.ledger().driven(tripsPerYear * 2 * km);
        return hours;
    }

    private static void fleet(Audit audit, String mode, Mode.Truck truck, double[] hoursPerDay) {
        double existing = truck.existingVehicles();
        double vehicles = audit.plan().fleets().stream()
                .filter(fleet -> fleet.mode().equals(mode))
                .mapToDouble(Plan.Fleet::vehicles)
                .findFirst()
                .orElse(existing);
        Technology technology = audit.scenario().technology();
        Rules rules = audit.rules();
        String subject = "Fleet of " + mode;
        boolean whole = audit.scenario().wholeTrucks();
        if (whole && vehicles != existing && offWhole(vehicles) > 0) {
            rules.fail(subject, Rules.number(vehicles) + " vehicles are not a whole number");
        }
        double usable = whole ? Math.floor(vehicles + Rules.TOLERANCE) : vehicles;
        rules.alwaysAtMost(
                subject,
                "the trip time",
                step -> hoursPerDay[step],
                "the vehicles' working time",
                step -> usable * technology.driving().hoursPerDay(),
                "h/day");

        double tractor = technology.tractor().capex();
        double trailer = truck.payloadT() * KG_PER_T * truck.trailerCapexPerKg();
        Lifetime tractorLife = technology.tractor().lifetime();
        Vintages.Key key = new Vintages.Key(CostItem.FLEET, new Place.Region(), mode);
        List<Double> builds = audit.capital().builds(key, vehicles != existing, vehicles - existing);
        audit.capital()
                .charge(
                        key,
                        builds,
                        added -> List.of(
                                new Capital.Part(added * tractor, tractorLife),
                                new Capital.Part(added * trailer, truck.lifetime())),
                        existing
                                * (tractor * tractorLife.omShare()
                                        + trailer * truck.lifetime().omShare()));
        audit.capital().fits(subject, key, vehicles, existing, "vehicles");
        if (audit.scenario().wholeTrucks() && audit.year().inRollout()) {
            builds.stream()
                    .filter(added -> offWhole(added) > 0)
                    .forEach(
                            added -> rules.fail(subject, Rules.number(added) + " new vehicles are not a whole number"));
        }
    }

    private static double offWhole(double count) {
        return Math.abs(count - Math.rint(count)) - Rules.TOLERANCE;
    }
}
