package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyplan.plan.Investment;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** A roll-out's year lists the sizes that it needs. Users are shown the sizes that stand, which is what they pay for. */
final class StandingSizes {
    private final Scenario scenario;
    private final Plan plan;
    private final Series zeros;
    private final Map<List<Object>, Double> standing = new HashMap<>();

    private StandingSizes(Scenario scenario, Plan plan, List<Investment> built) {
        this.scenario = scenario;
        this.plan = plan;
        zeros = Series.of(new double[scenario.time().steps()]);
        built.forEach(made -> standing.put(
                List.of(made.item(), made.place(), Objects.requireNonNullElse(made.mode(), "")), made.size()));
    }

    static Plan of(Scenario scenario, Plan plan, List<Investment> built) {
        StandingSizes sizes = new StandingSizes(scenario, plan, built);
        return new Plan(
                plan.stationModes(),
                plan.reformers(),
                sizes.electrolysers(),
                sizes.conditioners(),
                sizes.stores(),
                sizes.hubCompressors(),
                sizes.pipes(),
                plan.truckRoutes(),
                sizes.fleets(),
                plan.nodeIntakes(),
                plan.system(),
                plan.margins(),
                plan.investments(),
                List.of());
    }

    private List<Plan.Electrolysis> electrolysers() {
        List<Plan.Electrolysis> units = new ArrayList<>();
        for (Plant plant : scenario.plants()) {
            if (plant.source() instanceof Plant.SolarElectrolysis site) {
                Predicate<Plan.Electrolysis> here = unit -> unit.plant().equals(plant.id());
                units.add(new Plan.Electrolysis(
                        plant.id(),
                        site.existingSolarMw() + at(CostItem.SOLAR, plant.id(), ""),
                        site.existingElectrolyserMw() + at(CostItem.ELECTROLYSER, plant.id(), ""),
                        run(plan.electrolysers(), here, Plan.Electrolysis::ownMwhPerDay),
                        run(plan.electrolysers(), here, Plan.Electrolysis::boughtMwhPerDay)));
            }
        }
        return units;
    }

    private List<Plan.Conditioner> conditioners() {
        List<Plan.Conditioner> units = new ArrayList<>();
        for (Plant plant : scenario.plants()) {
            for (Mode mode : scenario.modes()) {
                double added = at(CostItem.CONDITIONER, plant.id(), mode.name());
                units.add(new Plan.Conditioner(
                        plant.id(),
                        mode.name(),
                        added > 0,
                        plant.outlet(mode).existingConditioningTPerDay() + added,
                        run(
                                plan.conditioners(),
                                unit -> unit.plant().equals(plant.id())
                                        && unit.mode().equals(mode.name()),
                                Plan.Conditioner::feedTPerDay)));
            }
        }
        return units;
    }

    private List<Plan.Store> stores() {
        List<Plan.Store> stores = new ArrayList<>();
        for (Plant plant : scenario.plants()) {
            scenario.modes()
                    .forEach(mode -> stores.add(
                            store(plant.id(), mode.name(), plant.outlet(mode).existingStorageT())));
        }
        scenario.hubs().forEach(hub -> stores.add(store(hub.id(), hub.mode(), hub.existingStorageT())));
        plan.stores().stream()
                .filter(store -> plan.stationModes().containsKey(store.site()))
                .forEach(stores::add);
        return stores;
    }

    private Plan.Store store(String site, String mode, double existingT) {
        return new Plan.Store(
                site,
                mode,
                existingT + at(CostItem.STORE, site, mode),
                run(
                        plan.stores(),
                        store -> store.site().equals(site) && store.mode().equals(mode),
                        Plan.Store::levelT));
    }

    private List<Plan.HubCompressor> hubCompressors() {
        return scenario.hubs().stream()
                .map(hub -> new Plan.HubCompressor(
                        hub.id(),
                        hub.existingCompressorTPerDay() + at(CostItem.HUB_COMPRESSOR, hub.id(), hub.mode()),
                        run(
                                plan.hubCompressors(),
                                unit -> unit.hub().equals(hub.id()),
                                Plan.HubCompressor::intakeTPerDay)))
                .toList();
    }

    private List<Plan.Pipe> pipes() {
        Map<Integer, Series> flows = new HashMap<>();
        plan.pipes().forEach(pipe -> flows.put(pipe.edge(), pipe.flowTPerDay()));
        Map<Integer, Double> added = new HashMap<>();
        standing.forEach((key, areaM2) -> {
            if (key.get(1) instanceof Place.OnCorridor corridor) {
                added.put(corridor.edge(), areaM2);
            }
        });
        return Stream.concat(flows.keySet().stream(), added.keySet().stream())
                .distinct()
                .sorted()
                .map(edge -> new Plan.Pipe(
                        edge,
                        added.containsKey(edge),
                        scenario.pipelineRule(edge).existingAreaM2() + added.getOrDefault(edge, 0.0),
                        flows.getOrDefault(edge, zeros)))
                .toList();
    }

    private List<Plan.Fleet> fleets() {
        List<Plan.Fleet> fleets = new ArrayList<>();
        for (Mode mode : scenario.modes()) {
            if (mode.transport() instanceof Mode.Truck truck) {
                fleets.add(new Plan.Fleet(
                        mode.name(),
                        truck.existingVehicles()
                                + standing.getOrDefault(
                                        List.of(CostItem.FLEET, new Place.Region(), mode.name()), 0.0)));
            }
        }
        return fleets;
    }

    private double at(CostItem item, String site, String mode) {
        return standing.getOrDefault(List.of(item, new Place.AtSite(site), mode), 0.0);
    }

    private <T> Series run(List<T> listed, Predicate<T> which, Function<T, Series> series) {
        return listed.stream().filter(which).findFirst().map(series).orElse(zeros);
    }
}
