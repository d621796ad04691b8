package org.hyplan.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Component;
import org.hyplan.component.Converter;
import org.hyplan.component.Demand;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.component.Store;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.definition.Parameters;

/** Filling stations and industry. Hydrogen passes the mode's reconversion, if it has one, and then a station's equipment. */
record DemandSites(Scenario year, Parameters parameters, List<Component> into) {
    private static final double KG_PER_T = 1000;
    private static final double BUFFER_DAYS = 1;

    void add(Station station) {
        // Every mode has its assets here, as an earlier year of a roll-out may have bought some.
        List<Demand.Supply> supplies =
                year.modes().stream().map(mode -> supply(station, mode)).toList();
        into.add(new Demand(
                Name.atSite(Name.UNMET, station.id(), ""),
                station.demandTPerDay(),
                supplies.stream()
                        .filter(supply -> station.modes().contains(supply.mode()))
                        .toList(),
                Double.POSITIVE_INFINITY));
    }

    private Demand.Supply supply(Station station, Mode mode) {
        Parameters.Values more = parameters.of("modes", mode.name());
        boolean isStation = !parameters.of("stations", station.id()).has("kind");
        Map<LedgerKey, Double> equipment = new LinkedHashMap<>();
        List<Charge> charges = new ArrayList<>();
        double intake = 1;
        if (isStation) {
            intake /= 1 - more.number("station.loss", 0);
            Mode.StationEquipment figures = mode.station();
            LedgerKey key = LedgerKey.atSite(CostItem.STATION_EQUIPMENT, station.id(), mode.name());
            equipment.put(
                    key,
                    addEquipment(
                            key,
                            station,
                            intake,
                            Asset.linear(KG_PER_T * figures.capexPerPeakKgPerDay(), figures.lifetime()),
                            more.number("station.unit_t_per_day", 0)));
            charges.add(Charge.power(
                    key.withItem(CostItem.STATION_POWER),
                    "",
                    intake * figures.kwhPerKg(),
                    year.technology().grid()));
            charges.addAll(further(LedgerKey.named(station.id(), "station", Stage.STATION, mode.name()), more, intake));
        }
        if (more.has("reconversion.life_years")) {
            intake /= 1 - more.number("reconversion.loss", 0);
            LedgerKey key = LedgerKey.named(station.id(), "reconversion", Stage.STATION, mode.name());
            Lifetime lifetime =
                    new Lifetime(more.number("reconversion.life_years"), more.number("reconversion.om_share", 0));
            equipment.put(
                    key,
                    addEquipment(
                            key,
                            station,
                            intake,
                            Asset.linear(KG_PER_T * more.number("reconversion.capex_per_kg_per_day", 0), lifetime),
                            more.number("reconversion.unit_t_per_day", 0)));
            charges.add(Charge.power(
                    key.withItem(CostItem.RUNNING),
                    "power",
                    intake * more.number("reconversion.kwh_per_kg", 0),
                    year.technology().grid()));
            charges.addAll(further(key, more, intake));
        }
        return new Demand.Supply(
                Bus.received(station.id(), mode),
                intake,
                equipment,
                charges,
                isStation && year.stationStores()
                        ? buffer(station.id(), mode, BUFFER_DAYS * intake * station.peakTPerDay())
                        : null);
    }

    /** Returns the size that the site needs. */
    private double addEquipment(
            LedgerKey key, Station station, double intake, List<Sizing.Tier> tiers, double unitSize) {
        into.add(Asset.of(
                        key,
                        new Asset.Label(station.id(), "the equipment for " + key.mode(), "t/day"),
                        Asset.sizing(0, 0, Double.POSITIVE_INFINITY, tiers))
                .inUnitsOf(unitSize));
        double tPerDay = intake * station.peakTPerDay();
        return unitSize > 0 ? unitSize * Math.ceil(tPerDay / unitSize - 1e-9) : tPerDay;
    }

    private static List<Charge> further(LedgerKey key, Parameters.Values mode, double intake) {
        return Delivery.furtherCharges(key, mode).stream()
                .map(charge -> charge.times(intake))
                .toList();
    }

    private static Demand.Buffer buffer(String id, Mode mode, double sizeT) {
        LedgerKey key = LedgerKey.atSite(CostItem.STORE, id, mode.name());
        Bus bus = Bus.store(id, mode);
        return new Demand.Buffer(
                Asset.of(
                        key,
                        new Asset.Label(id, "the " + mode.name() + " buffer", "t"),
                        Asset.sizing(sizeT, 0, sizeT, List.of())),
                Store.atSite(
                        Name.atSite(Name.LEVEL, id, mode.name()),
                        bus,
                        key,
                        mode.storage().lossPerDay(),
                        List.of()),
                Converter.valve(Name.atSite("delivered", id, mode.name()), Bus.received(id, mode), bus));
    }
}
