package org.hyplan.planner.truck;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.component.Vehicle;
import org.hyplan.geo.Network;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Site;

/**
 * The plain form of trucking: a flow on every road edge, in every mode and step. Loads from plants and loads from hubs
 * flow apart, since only the first may end at a hub. It holds only where all roads are two-way and equally quick.
 */
final class RoadFlowFormulation {
    private RoadFlowFormulation() {}

    /** Returns the trip hours a day. */
    static Linear addSlot(YearContext model, Mode mode, Haulage haulage, Slot slot) {
        LinearProgram program = model.program();
        Vehicle trip = Vehicle.of(mode, model.scenario());
        Drive none = trip.plainDrive(0);
        double tripsPerT = 1 / trip.payloadT();
        Sum hoursPerDay = new Sum();
        Map<String, Sum> unloaded = new HashMap<>();
        for (boolean fromHubs : model.topology().hubs(mode).isEmpty() ? List.of(false) : List.of(false, true)) {
            Map<String, Sum> nodes = new LinkedHashMap<>();
            for (Site origin : haulage.origins) {
                if ((origin instanceof Hub) == fromHubs) {
                    at(nodes, origin.id()).add(haulage.sentTPerDay(origin, slot));
                    model.cost(haulage.sentTPerDay(origin, slot), slot.days() * tripsPerT * trip.cost(none));
                    hoursPerDay.add(haulage.sentTPerDay(origin, slot), tripsPerT * trip.hours(none));
                }
            }
            for (Site destination : haulage.destinations) {
                if (!(fromHubs && destination instanceof Hub)) {
                    Variable load = program.variable(
                            "unloaded." + mode.name() + "." + destination.id() + slot.suffix(),
                            0,
                            LinearProgram.UNLIMITED);
                    at(nodes, destination.id()).subtract(load);
                    at(unloaded, destination.id()).add(load);
                }
            }
            Network roads = model.scenario().roads();
            for (Network.Edge edge : roads.edges()) {
                for (int start : new int[] {edge.from(), edge.to()}) {
                    Variable flow = program.variable("road_flow", 0, LinearProgram.UNLIMITED);
                    at(nodes, roads.nodes().get(start).id()).subtract(flow);
                    at(nodes, roads.nodes().get(edge.opposite(start)).id()).add(flow);
                    model.cost(
                            flow,
                            slot.days() * tripsPerT * (trip.cost(trip.plainDrive(edge.lengthKm())) - trip.cost(none)));
                    hoursPerDay.add(
                            flow, tripsPerT * trip.plainDrive(edge.lengthKm()).hours());
                }
            }
            nodes.values().forEach(balance -> program.equal("road_node", balance, new Sum()));
        }
        haulage.destinations.forEach(site ->
                program.equal("received." + site.id(), at(unloaded, site.id()), haulage.receivedTPerDay(site, slot)));
        return hoursPerDay;
    }

    private static Sum at(Map<String, Sum> sums, String id) {
        return sums.computeIfAbsent(id, unused -> new Sum());
    }
}
