package org.hyplan.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Component;
import org.hyplan.component.Converter;
import org.hyplan.component.Demand;
import org.hyplan.component.Exchange;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Link;
import org.hyplan.component.LocalLimit;
import org.hyplan.component.Name;
import org.hyplan.component.Store;
import org.hyplan.component.Use;
import org.hyplan.component.Vehicle;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.definition.Parameters;

/** The energy system's units, stores, links and demands. Pathways have become such parts when they were read. */
record SystemParts(Scenario year, Parameters parameters, List<Component> into) {
    void add() {
        EnergySystem system = year.system();
        system.units().forEach(this::addUnit);
        system.units().stream()
                .filter(EnergySystem.Unit::onSite)
                .collect(Collectors.groupingBy(EnergySystem.Unit::node, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::limitToLocalDemand);
        system.stores().forEach(this::addStore);
        PipeLinks pipes = new PipeLinks(year, parameters);
        system.links().forEach(link -> addLink(link, pipes));
        for (EnergySystem.Demand demand : system.demands()) {
            Demand.Supply supply =
                    new Demand.Supply(Bus.node(demand.node(), demand.carrier()), 1, Map.of(), List.of(), null);
            into.add(new Demand(
                    Demand.unmetAt(demand.node(), demand.carrier()),
                    demand.rate(),
                    List.of(supply),
                    demand.rationingPerAmount()));
        }
    }

    private void addUnit(EnergySystem.Unit unit) {
        LedgerKey key = new LedgerKey(CostItem.CAPACITY, Place.OfAsset.of(unit, year.system()), null);
        Sizing sizing = unit.sizing();
        if (sizing != null) {
            into.add(Asset.of(
                            key,
                            new Asset.Label(
                                    unit.id(), "its size", unit.measure().rateUnit()),
                            sizing)
                    .inUnitsOf(parameters.of("units", unit.id()).number("unit_size", 0)));
        }
        List<Charge> charges = new ArrayList<>();
        unit.costs().forEach(cost -> charges.add(Charge.running(key, cost.item(), cost.perAmount())));
        charges.add(Charge.of(key.withItem(CostItem.CARBON), 0)
                .emitting(unit.co2TPerAmount(), Charge.Emitter.UNIT)
                .clean(unit.clean() && !unit.measure().isPower() ? 1 : 0));
        into.add(new Converter(
                Name.inSystem(Name.RUN, unit.id()),
                unit.measure(),
                exchanges(unit.exchanges()),
                sizing == null ? null : key,
                unit.running(),
                charges,
                false));
    }

    private void limitToLocalDemand(String node, List<EnergySystem.Unit> units) {
        List<Series> demands = year.system().demands().stream()
                .filter(demand ->
                        demand.node().equals(node) && !demand.carrier().isPower())
                .map(EnergySystem.Demand::rate)
                .toList();
        into.add(new LocalLimit(
                node,
                units.stream()
                        .map(unit -> new Use(Name.inSystem(Name.RUN, unit.id()), Series.of(hydrogenPerRate(unit))))
                        .toList(),
                Series.of(
                        year.time().steps(),
                        step -> demands.stream()
                                .mapToDouble(demand -> demand.at(step))
                                .sum())));
    }

    private static double hydrogenPerRate(EnergySystem.Unit unit) {
        return unit.measure().isPower()
                ? unit.exchanges().stream()
                        .filter(exchange -> !exchange.carrier().isPower())
                        .mapToDouble(exchange -> Math.max(0, exchange.perRate()))
                        .sum()
                : 1;
    }

    private void addStore(EnergySystem.Store store) {
        Parameters.Values more = parameters.of("stores", store.id());
        LedgerKey capacity = new LedgerKey(CostItem.STORE_ROOM, Place.OfAsset.of(store), null);
        LedgerKey rate = capacity.withItem(CostItem.CAPACITY);
        into.add(Asset.of(
                        capacity,
                        new Asset.Label(store.id(), "its room", store.carrier().amountUnit()),
                        store.room())
                .inUnitsOf(more.number("unit_size", 0)));
        Sizing rateSizing = store.rate();
        if (rateSizing != null) {
            into.add(Asset.of(
                            rate,
                            new Asset.Label(
                                    store.id(), "its rate", store.carrier().rateUnit()),
                            rateSizing)
                    .inUnitsOf(more.number("rate.unit_size", 0)));
        }
        List<Charge> onCharge = List.of(
                Charge.running(capacity, "charge", Series.of(store.costPerAmountIn())),
                Charge.power(
                        capacity.withItem(CostItem.RUNNING),
                        "power",
                        more.number("bought_kwh_per_kg", 0),
                        year.technology().grid()));
        into.add(new Store(
                Name.inSystem(Name.LEVEL, store.id()),
                Bus.node(store.node(), store.carrier()),
                capacity,
                store.lossPerDay(),
                store.minLevelShare(),
                List.of(),
                new Store.Access(
                        rateSizing == null ? null : rate,
                        store.efficiencyIn(),
                        store.efficiencyOut(),
                        exchanges(store.auxiliaries()),
                        onCharge,
                        List.of(Charge.running(capacity, "discharge", Series.of(store.costPerAmountOut()))))));
    }

    private void addLink(EnergySystem.Link link, PipeLinks pipes) {
        Parameters.Values more = parameters.of("links", link.id());
        LedgerKey key = Link.sizeOf(link);
        Asset asset = Asset.of(
                        key,
                        new Asset.Label(link.id(), "its size", link.carrier().rateUnit()),
                        link.sizing())
                .inUnitsOf(more.number("unit_size", 0));
        List<Charge> charges =
                new ArrayList<>(List.of(Charge.running(key, "transport", Series.of(link.costPerAmount()))));
        if (more.has("truck.payload_t")) {
            Technology technology = year.technology();
            Vehicle vehicle = new Vehicle(
                    more.number("truck.payload_t"), more.number("truck.handling_hours"), technology.driving());
            Drive drive = vehicle.plainDrive(link.lengthKm());
            double vehiclesPerTPerDay =
                    vehicle.hours(drive) / technology.driving().hoursPerDay() / vehicle.payloadT();
            asset = asset.with(new Asset.Part(
                    vehiclesPerTPerDay * technology.tractor().capex(),
                    technology.tractor().lifetime()));
            if (year.wholeTrucks() && vehiclesPerTPerDay > 0) {
                asset = asset.inUnitsOf(1 / vehiclesPerTPerDay);
            }
            charges.add(vehicle.charge(key.withItem(CostItem.RUNNING), "transport", drive)
                    .times(1 / vehicle.payloadT()));
        }
        into.addAll(
                pipes.includes(link)
                        ? pipes.compile(link, asset, charges)
                        : List.of(asset, new Link(link, key, charges, null)));
    }

    private static List<Exchange> exchanges(List<EnergySystem.Exchange> listed) {
        return listed.stream()
                .map(exchange -> new Exchange(Bus.node(exchange.node(), exchange.carrier()), exchange.perRate()))
                .toList();
    }
}
