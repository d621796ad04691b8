package org.hyplan.plan.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyplan.geo.Network;
import org.hyplan.geo.RoundTrips;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;

/**
 * Shares a plan's costs among its stations. Each cost travels with the year's hydrogen, and splits where that splits,
 * by tonnes. The cost of an asset that carries nothing is shared by demand.
 */
public final class CostTracing {
    // Solver noise must not carry the whole cost of an idle asset to one station.
    private static final double NOISE_T_PER_DAY = 1e-6;

    private enum Kind {
        PRODUCTION,
        OUTLET,
        NETWORK
    }

    private record Key(Kind kind, String id, String mode) {}

    private final Scenario scenario;
    private final RoundTrips roads;
    private final Plan plan;
    private final LedgerPlaces places;
    private final Map<Key, Junction> junctions = new LinkedHashMap<>();
    private final Map<String, Junction> stations = new HashMap<>();
    private final Junction idle = new Junction();
    // Where each pipe, route and fleet delivers, with weights.
    private final Map<List<Object>, Map<Junction, Double>> served = new HashMap<>();

    private CostTracing(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        roads = new RoundTrips(scenario.roads(), scenario.technology().driving().kmPerHour());
        this.plan = plan;
        places = new LedgerPlaces(scenario.system());
    }

    /**
     * @param plan one that has passed the verifier
     * @param ledger the verifier's ledger of that plan
     * @return in the order of the scenario's stations; the costs add up to the ledger's, stage by stage, unless
     *     an energy system has demand of its own: see {@link IntakeCosts}
     */
    public static List<StationCost> byStation(Scenario scenario, Plan plan, List<CostLine> ledger) {
        CostTracing tracing = new CostTracing(scenario, plan);
        tracing.linkSites();
        plan.pipes().forEach(tracing::linkPipe);
        plan.truckRoutes().forEach(tracing::linkRoute);
        ledger.stream().filter(line -> !tracing.places.inSystem(line)).forEach(tracing::charge);
        IntakeCosts.of(scenario, plan, ledger)
                .forEach(charge -> tracing.junction(Kind.PRODUCTION, charge.plant(), "")
                        .charge(charge.stage(), charge.costPerYear()));
        Junction.handOn(tracing.junctions.values(), tracing.idle);
        return tracing.stationCosts();
    }

    private void linkSites() {
        for (Plan.Conditioner unit : plan.conditioners()) {
            Junction outlet = junction(Kind.OUTLET, unit.plant(), unit.mode());
            double tonnes = scenario.time().yearly(unit.feedTPerDay());
            link(junction(Kind.PRODUCTION, unit.plant(), ""), outlet, tonnes);
            link(outlet, junction(Kind.NETWORK, unit.plant(), unit.mode()), tonnes);
        }
        for (Hub hub : scenario.hubs()) {
            boolean used = plan.stores().stream()
                            .anyMatch(store -> store.site().equals(hub.id())
                                    && store.levelT().max() > NOISE_T_PER_DAY)
                    || plan.truckRoutes().stream()
                            .anyMatch(route -> route.from().equals(hub.id()));
            if (used) {
                junction(Kind.OUTLET, hub.id(), hub.mode()).send(junction(Kind.NETWORK, hub.id(), hub.mode()), 1);
            }
        }
        for (Station station : scenario.stations()) {
            Junction end = new Junction();
            stations.put(station.id(), end);
            link(
                    junction(Kind.NETWORK, station.id(), modeOf(station)),
                    end,
                    scenario.time().yearly(station.demandTPerDay()));
        }
    }

    private void linkPipe(Plan.Pipe pipe) {
        String mode = scenario.modes().stream()
                .filter(candidate -> candidate.transport() instanceof Mode.Pipeline)
                .findFirst()
                .orElseThrow()
                .name();
        Network corridors = scenario.corridors();
        Network.Edge edge = corridors.edges().get(pipe.edge());
        Junction from =
                junction(Kind.NETWORK, corridors.nodes().get(edge.from()).id(), mode);
        Junction to = junction(Kind.NETWORK, corridors.nodes().get(edge.to()).id(), mode);
        Series flow = pipe.flowTPerDay();
        double forward = scenario.time().yearly(Series.of(flow.size(), step -> Math.max(0, flow.get(step))));
        double backward = scenario.time().yearly(Series.of(flow.size(), step -> Math.max(0, -flow.get(step))));
        Place place = new Place.OnCorridor(pipe.edge());
        if (link(from, to, forward)) {
            serve(place, mode, to, forward);
        }
        if (link(to, from, backward)) {
            serve(place, mode, from, backward);
        }
    }

    private void linkRoute(Plan.TruckRoute route) {
        Junction to = junction(Kind.NETWORK, route.to(), route.mode());
        if (link(
                junction(Kind.NETWORK, route.from(), route.mode()),
                to,
                scenario.time().yearly(route.loadTPerDay()))) {
            Mode.Truck truck =
                    (Mode.Truck) scenario.mode(route.mode()).orElseThrow().transport();
            double tripHours = roads.between(route.from(), route.to()).hours() + truck.handlingHours();
            serve(new Place.OnRoute(route.from(), route.to()), route.mode(), to, 1);
            serve(
                    new Place.Region(),
                    route.mode(),
                    to,
                    tripHours * scenario.time().yearly(route.tripsPerDay()));
        }
    }

    private boolean link(Junction from, Junction to, double tPerYear) {
        boolean carries = tPerYear > NOISE_T_PER_DAY * scenario.time().totalDays();
        if (carries) {
            from.send(to, tPerYear);
        }
        return carries;
    }

    private void serve(Place place, String mode, Junction junction, double weight) {
        if (weight > 0) {
            served.computeIfAbsent(List.of(place, mode), key -> new LinkedHashMap<>())
                    .merge(junction, weight, Double::sum);
        }
    }

    private void charge(CostLine line) {
        Stage stage = line.stage();
        String mode = Objects.requireNonNullElse(line.mode(), "");
        if (places.of(line) instanceof Place.AtSite at) {
            Junction junction = stage == Stage.STATION || stage == Stage.RATIONING
                    ? Objects.requireNonNull(stations.get(at.site()))
                    : junction(stage == Stage.PRODUCTION ? Kind.PRODUCTION : Kind.OUTLET, at.site(), mode);
            junction.charge(stage, line.costPerYear());
            return;
        }
        Map<Junction, Double> takers = served.getOrDefault(List.of(line.place(), mode), Map.of(idle, 1.0));
        double total = takers.values().stream().mapToDouble(Double::doubleValue).sum();
        takers.forEach((junction, weight) -> junction.charge(stage, line.costPerYear() * weight / total));
    }

    private List<StationCost> stationCosts() {
        double allDemand = scenario.stations().stream()
                .map(Station::demandTPerDay)
                .mapToDouble(scenario.time()::yearly)
                .sum();
        List<StationCost> costs = new ArrayList<>();
        for (Station station : scenario.stations()) {
            double demand = scenario.time().yearly(station.demandTPerDay());
            double share = allDemand > 0 ? demand / allDemand : 1.0 / stations.size();
            Junction traced = Objects.requireNonNull(stations.get(station.id()));
            Map<Stage, Double> byStage = new EnumMap<>(Stage.class);
            for (Stage stage : Stage.values()) {
                byStage.put(stage, traced.cost(stage) + share * idle.cost(stage));
            }
            costs.add(new StationCost(
                    station.id(),
                    modeOf(station),
                    demand,
                    byStage,
                    share
                            * Arrays.stream(Stage.values())
                                    .mapToDouble(idle::cost)
                                    .sum()));
        }
        return List.copyOf(costs);
    }

    private String modeOf(Station station) {
        return Objects.requireNonNull(plan.stationModes().get(station.id()));
    }

    private Junction junction(Kind kind, String id, String mode) {
        return junctions.computeIfAbsent(new Key(kind, id, mode), key -> new Junction());
    }
}
