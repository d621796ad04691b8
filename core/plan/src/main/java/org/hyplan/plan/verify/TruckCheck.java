package org.hyplan.plan.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hyplan.component.Bus;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.TruckNetwork;
import org.hyplan.component.Vehicle;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Technology;

/** Load ≤ payload × trips on the quickest legal routes, and the mode's fleet has the hours for its trips. */
final class TruckCheck {
    private TruckCheck() {}

    static void run(Audit audit, TruckNetwork trucks) {
        Technology.Driving driving = trucks.vehicle().driving();
        RoadDistances roads = new RoadDistances(trucks.roads(), driving.kmPerHour());
        double[] hoursPerDay = new double[audit.steps()];
        for (Plan.TruckRoute route : audit.schedule().routes()) {
            if (route.mode().equals(trucks.mode().name())) {
                double tripHours = route(audit, trucks, route, roads.roundTrip(route.from(), route.to()));
                Arrays.setAll(
                        hoursPerDay,
                        step -> hoursPerDay[step]
                                + tripHours * route.tripsPerDay().get(step));
            }
        }
        String subject = "Fleet of " + trucks.mode().name();
        double vehicles = audit.size(trucks.fleet());
        if (trucks.isWhole()
                && vehicles != audit.components().asset(trucks.fleet()).sizing().existing()
                && offWhole(vehicles) > 0) {
            audit.rules().fail(subject, Rules.number(vehicles) + " vehicles are not a whole number");
        }
        double usable = trucks.isWhole() ? Math.floor(vehicles + Rules.TOLERANCE) : vehicles;
        audit.rules()
                .alwaysAtMost(
                        subject,
                        "the trip time",
                        step -> hoursPerDay[step],
                        "the vehicles' working time",
                        step -> usable * driving.hoursPerDay(),
                        "h/day");
    }

    static String subject(Plan.TruckRoute route) {
        return "Route of " + route.mode() + " from " + route.from() + " to " + route.to();
    }

    /** Returns the hours of one trip. */
    private static double route(Audit audit, TruckNetwork trucks, Plan.TruckRoute route, RoadDistances.Way quickest) {
        Rules rules = audit.rules();
        String subject = subject(route);
        Vehicle vehicle = trucks.vehicle();
        Drive drive = new Drive(quickest.km(), quickest.hours());
        if (Double.isFinite(quickest.km())) {
            rules.equal(subject, "the distance", route.oneWayKm(), "the quickest road route", quickest.km() / 2, "km");
        } else {
            rules.fail(subject, "no road joins the two both ways");
            drive = vehicle.plainDrive(route.oneWayKm());
        }
        rules.alwaysAtMost(
                subject,
                "the load",
                route.loadTPerDay()::get,
                "the trips' payload",
                step -> vehicle.payloadT() * route.tripsPerDay().get(step),
                "t/day");
        if (trucks.isWhole()) {
            IntToDoubleFunction trips = step ->
                    route.tripsPerDay().get(step) * audit.scenario().time().days(step);
            rules.always(
                    subject,
                    step -> offWhole(trips.applyAsDouble(step)),
                    step -> Rules.number(trips.applyAsDouble(step)) + " trips are not a whole number");
        }
        audit.balances().add(Bus.sent(route.from(), trucks.mode()), -1, route.loadTPerDay());
        audit.balances().add(Bus.received(route.to(), trucks.mode()), 1, route.loadTPerDay());
        LedgerKey key = new LedgerKey(CostItem.TRIPS, new Place.OnRoute(route.from(), route.to()), route.mode());
        audit.charge(List.of(vehicle.charge(key, "", drive)), route.tripsPerDay(), Carrier.HYDROGEN);
        return vehicle.hours(drive);
    }

    private static double offWhole(double count) {
        return Math.abs(count - Math.rint(count)) - Rules.TOLERANCE;
    }
}
