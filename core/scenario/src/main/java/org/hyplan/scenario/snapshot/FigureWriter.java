package org.hyplan.scenario.snapshot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.format.Catalogue;

/** Writes out every figure of the technology and the modes, so that a later catalogue cannot change them. */
final class FigureWriter {
    private FigureWriter() {}

    static void technology(Technology technology, ObjectNode section) {
        section.putObject("grid")
                .put("buy_per_mwh", technology.grid().buyPerMwh())
                .put("sell_per_mwh", technology.grid().sellPerMwh())
                .put("co2_t_per_mwh", technology.grid().co2TPerMwh());
        section.putObject("solar")
                .put("lcoe_per_mwh", technology.solar().lcoePerMwh())
                .put("capital_share", technology.solar().capitalShare())
                .put("life_years", technology.solar().lifeYears());
        ObjectNode electrolyser = asset(
                        section, "electrolyser", technology.electrolyser().lifetime())
                .put("capex_per_kw", technology.electrolyser().capexPerKw())
                .put("kwh_per_kg", technology.electrolyser().kwhPerKg());
        technology.electrolyser().mwPerSolarMw().ifPresent(ratio -> electrolyser.put("mw_per_solar_mw", ratio));
        asset(section, "tractor", technology.tractor().lifetime())
                .put("capex", technology.tractor().capex());
        section.putObject("driving")
                .put("km_per_hour", technology.driving().kmPerHour())
                .put("driver_per_hour", technology.driving().driverPerHour())
                .put("cost_per_km", technology.driving().costPerKm())
                .put("hours_per_day", technology.driving().hoursPerDay())
                .put("co2_kg_per_km", technology.driving().co2KgPerKm());
    }

    static void modes(Scenario scenario, ObjectNode section) {
        for (Mode mode : scenario.modes()) {
            boolean hasHubs =
                    scenario.hubs().stream().anyMatch(hub -> hub.mode().equals(mode.name()));
            mode(mode, section.putObject(mode.name()).put("enabled", true).put("allow_hubs", hasHubs));
        }
        for (String name : Catalogue.modeNames()) {
            if (!section.has(name)) {
                section.putObject(name).put("enabled", false);
            }
        }
    }

    private static void mode(Mode mode, ObjectNode section) {
        Mode.Conditioning unit = mode.conditioning();
        ObjectNode conditioning = asset(section, "conditioning", unit.lifetime())
                .put("capex_if_built", unit.capexIfBuilt())
                .put("capex_per_kg_per_day", unit.capexPerKgPerDay())
                .put("kwh_per_kg", unit.kwhPerKg())
                .put("loss", unit.loss())
                .put("min_t_per_day", unit.minTPerDay());
        if (Double.isInfinite(unit.maxTPerDay())) {
            conditioning.put("max_t_per_day", "unlimited");
        } else {
            conditioning.put("max_t_per_day", unit.maxTPerDay());
        }
        asset(section, "storage", mode.storage().lifetime())
                .put("capex_per_kg", mode.storage().capexPerKg())
                .put("loss_per_day", mode.storage().lossPerDay());
        if (mode.transport() instanceof Mode.Pipeline pipe) {
            asset(section, "pipe", pipe.lifetime())
                    .put("capex_per_km", pipe.capexPerKm())
                    .put("capex_per_km_per_m2", pipe.capexPerKmPerM2())
                    .put("t_per_day_per_m2", pipe.tPerDayPerM2());
        } else if (mode.transport() instanceof Mode.Truck truck) {
            asset(section, "truck", truck.lifetime())
                    .put("payload_t", truck.payloadT())
                    .put("trailer_capex_per_kg", truck.trailerCapexPerKg())
                    .put("handling_hours", truck.handlingHours())
                    .put("existing_vehicles", truck.existingVehicles());
        }
        Mode.HubCompressor compressor = mode.hubCompressor();
        if (compressor == null) {
            section.put("hub_compressor", "none");
        } else {
            asset(section, "hub_compressor", compressor.lifetime())
                    .put("capex_per_kg_per_day", compressor.capexPerKgPerDay())
                    .put("kwh_per_kg", compressor.kwhPerKg());
        }
        asset(section, "station", mode.station().lifetime())
                .put("capex_per_peak_kg_per_day", mode.station().capexPerPeakKgPerDay())
                .put("kwh_per_kg", mode.station().kwhPerKg());
    }

    private static ObjectNode asset(ObjectNode section, String key, Lifetime lifetime) {
        return section.putObject(key).put("life_years", lifetime.lifeYears()).put("om_share", lifetime.omShare());
    }
}
