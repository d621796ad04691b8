package org.hyplan.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Component;
import org.hyplan.component.Converter;
import org.hyplan.component.Exchange;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Store;
import org.hyplan.component.TruckNetwork;
import org.hyplan.component.Vehicle;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.definition.CostFactors;
import org.hyplan.scenario.definition.Parameters;

/** A mode's way from the plants to the demand sites: conditioning, stores, hubs and transport. */
record Delivery(Scenario year, Parameters parameters, List<Component> into) {
    private static final double KG_PER_T = 1000;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** Only the plant's own conditioner fills its store. */
    void addOutlet(Plant plant, Mode mode) {
        Plant.Outlet outlet = plant.outlet(mode);
        Mode.Conditioning unit = mode.conditioning();
        Parameters.Values more = parameters.of("modes", mode.name());
        LedgerKey key = LedgerKey.atSite(CostItem.CONDITIONER, plant.id(), mode.name());
        Sizing.Tier tier = new Sizing.Tier(
                NO_LIMIT,
                KG_PER_T * unit.capexPerKgPerDay(),
                0,
                Asset.fixedCharge(unit.capexIfBuilt(), unit.minTPerDay(), unit.maxTPerDay()),
                unit.lifetime());
        into.add(Asset.of(
                        key,
                        new Asset.Label(plant.id(), "the " + mode.name() + " conditioning", "t/day"),
                        Asset.sizing(outlet.existingConditioningTPerDay(), 0, NO_LIMIT, List.of(tier)))
                .withRule(outlet.conditioning())
                .inUnitsOf(more.number("conditioning.unit_t_per_day", 0)));
        Bus stored = Bus.store(plant.id(), mode);
        addStore(stored, mode, outlet.existingStorageT(), outlet.maxStorageT());
        List<Charge> charges = new ArrayList<>(List.of(Charge.power(
                key.withItem(CostItem.CONDITIONER_POWER),
                "",
                unit.kwhPerKg(),
                year.technology().grid())));
        charges.addAll(
                furtherCharges(LedgerKey.named(plant.id(), "conditioning", Stage.CONDITIONING, mode.name()), more));
        into.add(Converter.atSite(
                Name.atSite(Name.FEED, plant.id(), mode.name()),
                List.of(new Exchange(Bus.raw(plant.id()), -1), new Exchange(stored, 1 - unit.loss())),
                key,
                charges));
        into.add(Converter.valve(Name.atSite("sent", plant.id(), mode.name()), stored, Bus.sent(plant.id(), mode)));
    }

    /** The running cost and the emissions that the mode's section of the key's technology states. */
    static List<Charge> furtherCharges(LedgerKey key, Parameters.Values mode) {
        String section = ((Place.OfAsset) key.place()).technology();
        return Stream.of(
                        Charge.running(
                                key, "operation", Series.of(KG_PER_T * mode.number(section + ".cost_per_kg", 0))),
                        Charge.of(key.withItem(CostItem.CARBON), 0)
                                .emitting(mode.number(section + ".co2_kg_per_kg", 0), Charge.Emitter.UNIT))
                .filter(charge -> charge.money().max() > 0 || charge.co2T() > 0)
                .toList();
    }

    /** All that enters a hub passes its compressor, if the mode has one. */
    void addHub(Hub hub, Mode mode) {
        Mode.HubCompressor compressor = mode.hubCompressor();
        Bus received = Bus.received(hub.id(), mode);
        Bus sent = Bus.sent(hub.id(), mode);
        Bus stored = compressor == null && received.equals(sent) ? sent : Bus.store(hub.id(), mode);
        addStore(stored, mode, hub.existingStorageT(), hub.maxStorageT());
        Name intake = Name.atSite(Name.HUB_INTAKE, hub.id(), mode.name());
        if (compressor != null) {
            LedgerKey key = LedgerKey.atSite(CostItem.HUB_COMPRESSOR, hub.id(), mode.name());
            into.add(Asset.of(
                            key,
                            new Asset.Label(hub.id(), "the compressor", "t/day"),
                            Asset.sizing(
                                    hub.existingCompressorTPerDay(),
                                    0,
                                    NO_LIMIT,
                                    Asset.linear(KG_PER_T * compressor.capexPerKgPerDay(), compressor.lifetime())))
                    .inUnitsOf(parameters.of("modes", mode.name()).number("hub_compressor.unit_t_per_day", 0)));
            into.add(Converter.atSite(
                    intake,
                    List.of(new Exchange(received, -1), new Exchange(stored, 1)),
                    key,
                    List.of(Charge.power(
                            key.withItem(CostItem.HUB_COMPRESSOR_POWER),
                            "",
                            compressor.kwhPerKg(),
                            year.technology().grid()))));
        } else if (!stored.equals(sent)) {
            into.add(Converter.valve(intake, received, stored));
        }
        if (!stored.equals(sent)) {
            into.add(Converter.valve(intake.withKind("hub_outflow"), stored, sent));
        }
    }

    void addTransport(boolean inRollout) {
        year.modes().stream()
                .filter(mode -> mode.transport() instanceof Mode.Pipeline)
                .forEach(mode -> into.add(new PipeNetwork(
                        mode,
                        year.corridors(),
                        year.pipelineRules(),
                        CostFactors.in(parameters),
                        Hydraulics.of(parameters, (Mode.Pipeline) mode.transport()))));
        for (Mode mode : year.modes()) {
            if (mode.transport() instanceof Mode.Truck truck) {
                LedgerKey fleet = new LedgerKey(CostItem.FLEET, new Place.Region(), mode.name());
                into.add(new TruckNetwork(mode, year.roads(), Vehicle.of(mode, year), fleet, year.wholeTrucks()));
                Technology.Tractor tractor = year.technology().tractor();
                into.add(Asset.of(
                                fleet,
                                new Asset.Label(mode.name(), "the fleet", "vehicles"),
                                Asset.sizing(
                                        truck.existingVehicles(),
                                        0,
                                        NO_LIMIT,
                                        Asset.linear(
                                                truck.payloadT() * KG_PER_T * truck.trailerCapexPerKg(),
                                                truck.lifetime())))
                        .with(new Asset.Part(tractor.capex(), tractor.lifetime()))
                        // In a single year, a part of a vehicle may fill up the part that exists.
                        .inUnitsOf(year.wholeTrucks() && inRollout ? 1 : 0));
            }
        }
    }

    private void addStore(Bus bus, Mode mode, double existingT, double maxT) {
        LedgerKey key = LedgerKey.atSite(CostItem.STORE, bus.place(), mode.name());
        into.add(Asset.of(
                        key,
                        new Asset.Label(bus.place(), "the " + mode.name() + " store", "t"),
                        Asset.sizing(
                                existingT,
                                0,
                                Math.max(existingT, maxT),
                                Asset.linear(
                                        KG_PER_T * mode.storage().capexPerKg(),
                                        mode.storage().lifetime())))
                .inUnitsOf(parameters.of("modes", mode.name()).number("storage.unit_t", 0)));
        into.add(Store.atSite(
                Name.atSite(Name.LEVEL, bus.place(), mode.name()),
                bus,
                key,
                mode.storage().lossPerDay(),
                List.of()));
    }
}
