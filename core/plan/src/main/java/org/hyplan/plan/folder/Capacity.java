package org.hyplan.plan.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hyplan.component.Components;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.Plan;
import org.hyplan.plan.adapter.Further;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.definition.Parameters;

/**
 * The size of one asset, whether the plan lists it or it merely exists.
 *
 * @param site empty for a fleet
 * @param mode empty for production
 */
record Capacity(Asset asset, String site, String mode, double size, double existingSize) {
    enum Asset {
        REFORMER("t_per_day"),
        SOLAR("mw"),
        ELECTROLYSER("mw"),
        CONDITIONER("t_per_day"),
        STORE("t"),
        HUB_COMPRESSOR("t_per_day"),
        STATION_BUFFER("t"),
        FLEET("vehicles"),
        IMPORT("t_per_day"),
        WIND("mw"),
        BUFFER("t"),
        RECONVERSION("t_per_day");

        final String unit;

        Asset(String unit) {
            this.unit = unit;
        }

        /** The summary lists the others only where a plan has them, as older folders lack them. */
        boolean isAlwaysListed() {
            return compareTo(FLEET) <= 0;
        }

        String keyWithUnit() {
            return Json.key(this) + "_" + unit;
        }
    }

    static List<Capacity> of(Components components, Audited.Books books, Plan plan) {
        Map<List<Object>, Double> sizes = listedSizes(plan);
        List<Capacity> capacities = new ArrayList<>();
        for (Capacity existing : existing(components.scenario())) {
            // The plan lists a station's buffer among its stores.
            Asset listedAs = existing.asset == Asset.STATION_BUFFER ? Asset.STORE : existing.asset;
            double size = sizes.getOrDefault(List.of(listedAs, existing.site, existing.mode), existing.size);
            Parameters.Values plant = existing.asset == Asset.REFORMER
                    ? components.parameters().of("plants", existing.site)
                    : Parameters.Values.NONE;
            // One that has to be built comes with the further assets, at the size that was paid for.
            if (size > CostedPlan.NOISE && !plant.has("capacity")) {
                capacities.add(new Capacity(
                        plant.has("type") ? Asset.IMPORT : existing.asset,
                        existing.site,
                        existing.mode,
                        size,
                        existing.size));
            }
        }
        Further.of(components).assets().values().forEach(further -> {
            LedgerKey key = further.key();
            double size = books.sizes().getOrDefault(key, 0.0);
            if (size > CostedPlan.NOISE && LedgerPlaces.corridorOf(key.place()).isEmpty()) {
                capacities.add(new Capacity(
                        Asset.valueOf(((Place.OfAsset) key.place()).technology().toUpperCase(Locale.ROOT)),
                        further.label().owner(),
                        Objects.requireNonNullElse(key.mode(), ""),
                        size,
                        further.sizing().existing()));
            }
        });
        return capacities;
    }

    private static Map<List<Object>, Double> listedSizes(Plan plan) {
        Map<List<Object>, Double> sizes = new HashMap<>();
        // A reformer has no size to choose, so its peak output stands for one.
        plan.reformers()
                .forEach(unit -> sizes.put(
                        List.of(Asset.REFORMER, unit.plant(), ""),
                        unit.outputTPerDay().max()));
        for (Plan.Electrolysis unit : plan.electrolysers()) {
            sizes.put(List.of(Asset.SOLAR, unit.plant(), ""), unit.solarMw());
            sizes.put(List.of(Asset.ELECTROLYSER, unit.plant(), ""), unit.electrolyserMw());
        }
        plan.conditioners()
                .forEach(unit -> sizes.put(List.of(Asset.CONDITIONER, unit.plant(), unit.mode()), unit.sizeTPerDay()));
        plan.stores().forEach(store -> sizes.put(List.of(Asset.STORE, store.site(), store.mode()), store.sizeT()));
        plan.hubCompressors()
                .forEach(unit -> sizes.put(List.of(Asset.HUB_COMPRESSOR, unit.hub(), ""), unit.sizeTPerDay()));
        plan.fleets().forEach(fleet -> sizes.put(List.of(Asset.FLEET, "", fleet.mode()), fleet.vehicles()));
        return sizes;
    }

    /** Every asset that the scenario could have, at the size that it has before the plan. */
    private static List<Capacity> existing(Scenario scenario) {
        List<Capacity> assets = new ArrayList<>();
        for (Plant plant : scenario.plants()) {
            if (plant.source() instanceof Plant.SolarElectrolysis solar) {
                assets.add(before(Asset.SOLAR, plant.id(), "", solar.existingSolarMw()));
                assets.add(before(Asset.ELECTROLYSER, plant.id(), "", solar.existingElectrolyserMw()));
            } else {
                assets.add(before(Asset.REFORMER, plant.id(), "", 0));
            }
            for (Mode mode : scenario.modes()) {
                Plant.Outlet outlet = plant.outlet(mode);
                assets.add(before(Asset.CONDITIONER, plant.id(), mode.name(), outlet.existingConditioningTPerDay()));
                assets.add(before(Asset.STORE, plant.id(), mode.name(), outlet.existingStorageT()));
            }
        }
        for (Hub hub : scenario.hubs()) {
            scenario.mode(hub.mode()).ifPresent(mode -> {
                assets.add(before(Asset.STORE, hub.id(), hub.mode(), hub.existingStorageT()));
                if (mode.hubCompressor() != null) {
                    assets.add(before(Asset.HUB_COMPRESSOR, hub.id(), "", hub.existingCompressorTPerDay()));
                }
            });
        }
        for (Station station : scenario.stations()) {
            station.modes().forEach(mode -> assets.add(before(Asset.STATION_BUFFER, station.id(), mode, 0)));
        }
        for (Mode mode : scenario.modes()) {
            if (mode.transport() instanceof Mode.Truck truck) {
                assets.add(before(Asset.FLEET, "", mode.name(), truck.existingVehicles()));
            }
        }
        return assets;
    }

    private static Capacity before(Asset asset, String site, String mode, double size) {
        return new Capacity(asset, site, mode, size, size);
    }
}
