package org.hyplan.scenario.snapshot;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.hyplan.geo.Location;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.EnergySystem.Running;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.jspecify.annotations.Nullable;

/** States energy systems exactly, leaving out defaults. Equal series are written once, also across years. */
final class SystemWriter {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final ObjectNode series = JsonNodeFactory.instance.objectNode();
    private final Map<Series, String> names = new HashMap<>();

    /** The series of all systems written so far. */
    ObjectNode series() {
        return series;
    }

    void write(EnergySystem system, ObjectNode section) {
        each(
                section,
                "nodes",
                system.nodes(),
                (node, row) -> locate(row.put("id", node.id()).put("name", node.name()), node.location()));
        each(section, "demands", system.demands(), (demand, row) -> {
            row.put("node", demand.node()).put("carrier", demand.carrier().name());
            values(row, "rate", demand.rate());
            number(row, "rationing_per_amount", demand.rationingPerAmount(), NO_LIMIT);
        });
        each(section, "units", system.units(), this::unit);
        each(section, "stores", system.stores(), SystemWriter::store);
        each(section, "links", system.links(), SystemWriter::link);
    }

    static void policy(Policy policy, ObjectNode section) {
        number(section, "max_co2_t_per_year", policy.maxCo2TPerYear(), NO_LIMIT);
        number(section, "min_clean_share", policy.minCleanShare(), 0);
        number(section, "min_storage_t", policy.minStorageT(), 0);
        number(section, "max_new_solar_mw_per_year", policy.maxNewSolarMwPerYear(), NO_LIMIT);
        number(section, "max_new_pipeline_km_per_year", policy.maxNewPipelineKmPerYear(), NO_LIMIT);
    }

    private void unit(Unit unit, ObjectNode row) {
        row.put("id", unit.id())
                .put("technology", unit.technology())
                .put("node", unit.node())
                .put("measure", unit.measure().name());
        each(row, "exchanges", unit.exchanges(), SystemWriter::exchange);
        sizing(row, "sizing", unit.sizing());
        Running running = unit.running();
        if (!running.availability().equals(Running.FREE.availability())) {
            values(row, "availability", running.availability());
        }
        number(row, "min_load_share", running.minLoadShare(), 0);
        number(row, "min_committed_share", running.minCommittedShare(), 0);
        number(row, "ramp_share_per_hour", running.rampSharePerHour(), NO_LIMIT);
        number(row, "min_utilisation", running.minUtilisation(), 0);
        flag(row, "steady", running.steady());
        each(
                row,
                "costs",
                unit.costs(),
                (cost, item) -> values(item.put("item", cost.item()), "per_amount", cost.perAmount()));
        number(row, "co2_t_per_amount", unit.co2TPerAmount(), 0);
        flag(row, "clean", unit.clean());
        flag(row, "on_site", unit.onSite());
    }

    private static void store(Store store, ObjectNode row) {
        row.put("id", store.id())
                .put("technology", store.technology())
                .put("node", store.node())
                .put("carrier", store.carrier().name());
        sizing(row, "room", store.room());
        sizing(row, "rate", store.rate());
        number(row, "efficiency_in", store.efficiencyIn(), 1);
        number(row, "efficiency_out", store.efficiencyOut(), 1);
        number(row, "loss_per_day", store.lossPerDay(), 0);
        number(row, "min_level_share", store.minLevelShare(), 0);
        each(row, "auxiliaries", store.auxiliaries(), SystemWriter::exchange);
        number(row, "cost_per_amount_in", store.costPerAmountIn(), 0);
        number(row, "cost_per_amount_out", store.costPerAmountOut(), 0);
    }

    private static void link(Link link, ObjectNode row) {
        row.put("id", link.id())
                .put("technology", link.technology())
                .put("from", link.from())
                .put("to", link.to())
                .put("carrier", link.carrier().name());
        number(row, "length_km", link.lengthKm(), 0);
        sizing(row, "sizing", link.sizing());
        number(row, "yield", link.yield(), 1);
        number(row, "cost_per_amount", link.costPerAmount(), 0);
        flag(row, "one_way", link.oneWay());
        number(row, "min_rate", link.minRate(), 0);
        number(row, "min_utilisation", link.minUtilisation(), 0);
        flag(row, "steady", link.steady());
        number(row, "line_pack_days", link.linePackDays(), 0);
        link.course()
                .forEach(point -> row.withArrayProperty("geometry")
                        .addArray()
                        .add(point.lon())
                        .add(point.lat()));
    }

    static ObjectNode locate(ObjectNode row, @Nullable Location location) {
        return location == null ? row : row.put("lon", location.lon()).put("lat", location.lat());
    }

    static void sizing(ObjectNode row, String key, @Nullable Sizing sizing) {
        if (sizing == null) {
            return;
        }
        ObjectNode section = row.putObject(key);
        number(section, "existing", sizing.existing(), 0);
        number(section, "min", sizing.min(), 0);
        number(section, "max", sizing.max(), NO_LIMIT);
        number(section, "max_new_per_year", sizing.maxNewPerYear(), NO_LIMIT);
        number(section, "upkeep_per_unit", sizing.upkeepPerUnit(), 0);
        sizing.retirePerUnit().ifPresent(cost -> section.put("retire_per_unit", cost));
        each(section, "tiers", sizing.tiers(), (tier, item) -> {
            number(item, "max", tier.max(), NO_LIMIT);
            number(item, "capex_per_unit", tier.capexPerUnit(), 0);
            number(item, "annuity_per_unit", tier.annuityPerUnit(), 0);
            each(
                    item,
                    "capex_curve",
                    tier.capexCurve(),
                    (point, at) -> at.put("size", point.size()).put("capex", point.capex()));
            number(item, "life_years", tier.lifetime().lifeYears(), NO_LIMIT);
            number(item, "om_share", tier.lifetime().omShare(), 0);
        });
    }

    private static void exchange(Exchange exchange, ObjectNode row) {
        row.put("node", exchange.node())
                .put("carrier", exchange.carrier().name())
                .put("per_rate", exchange.perRate());
    }

    private void values(ObjectNode row, String key, Series values) {
        if (values.size() == 1) {
            row.put(key, values.get(0));
            return;
        }
        row.putObject(key).put("series", names.computeIfAbsent(values, unused -> {
            String name = "series_" + (series.size() + 1);
            values.stream().forEach(series.putArray(name)::add);
            return name;
        }));
    }

    private static void number(ObjectNode row, String key, double value, double unstated) {
        if (Double.compare(value, unstated) != 0) {
            row.put(key, value);
        }
    }

    private static void flag(ObjectNode row, String key, boolean value) {
        if (value) {
            row.put(key, true);
        }
    }

    private static <T> void each(ObjectNode section, String key, List<T> items, BiConsumer<T, ObjectNode> writer) {
        items.forEach(item -> writer.accept(item, section.withArrayProperty(key).addObject()));
    }
}
