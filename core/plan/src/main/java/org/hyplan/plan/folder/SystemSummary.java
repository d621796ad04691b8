package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.Json.finite;
import static org.hyplan.plan.folder.SystemAsset.amountKey;
import static org.hyplan.plan.folder.SystemAsset.rateKey;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;

/** One year's energy system by technology, and its margins, for the summary. */
final class SystemSummary {
    private static final List<String> BY_TECHNOLOGY = List.of(
            "capacity_mw",
            "capacity_t_per_day",
            "storage_mwh",
            "storage_t",
            "link_mw_km",
            "link_t_per_day_km",
            "power_mwh_per_year",
            "hydrogen_t_per_year",
            "handled_t_per_year",
            "curtailed_mwh_per_year",
            "curtailed_t_per_year",
            "co2_t_per_year",
            "cost_per_year");

    private SystemSummary() {}

    static void addTo(ObjectNode root, CostedPlan year) {
        root.putNull("system");
        if (!year.scenario().system().isEmpty()) {
            system(root.putObject("system"), year);
        }
        root.putObject("mean_prices")
                .put("power_per_mwh", finite(new DemandPrices(year, true, place -> true).mean()))
                .put("hydrogen_per_kg", finite(new DemandPrices(year, false, place -> true).mean()));
        ArrayNode policies = root.putArray("binding_policies");
        year.plan()
                .margins()
                .limits()
                .forEach(limit -> policies.addObject()
                        .put("limit", limit.limit())
                        .put("subject", limit.subject())
                        .put("marginal_cost_per_year", limit.costPerUnit())
                        .put("per_unit", limit.unit()));
    }

    private static void system(ObjectNode node, CostedPlan year) {
        EnergySystem system = year.scenario().system();
        SystemPlan plan = year.plan().system();
        node.put("demand_mwh_per_year", 0.0).put("rationed_mwh_per_year", 0.0).put("rationed_t_per_year", 0.0);
        system.demands().stream()
                .filter(demand -> demand.carrier().isPower())
                .forEach(demand -> add(node, "demand_mwh_per_year", year.amount(demand.rate(), demand.carrier())));
        plan.rationing()
                .forEach(unmet -> add(
                        node,
                        "rationed_" + amountKey(unmet.carrier()) + "_per_year",
                        year.amount(unmet.rate(), unmet.carrier())));
        BY_TECHNOLOGY.forEach(node::putObject);
        year.assets().forEach(asset -> asset(node, asset));
        year.made(Carrier.POWER, any -> true).forEach(node.withObjectProperty("power_mwh_per_year")::put);
        year.made(Carrier.HYDROGEN, any -> true).forEach(node.withObjectProperty("hydrogen_t_per_year")::put);
    }

    private static void asset(ObjectNode node, SystemAsset asset) {
        Carrier carrier = asset.carrier();
        Map<String, Double> figures = new LinkedHashMap<>();
        if (asset.kind().equals("link")) {
            figures.put("link_" + rateKey(carrier) + "_km", asset.size().total() * asset.lengthKm());
        } else {
            figures.put("capacity_" + rateKey(carrier), asset.size().total());
        }
        figures.put("storage_" + amountKey(carrier), asset.room().total());
        figures.put("curtailed_" + amountKey(carrier) + "_per_year", asset.curtailedPerYear());
        if (!carrier.isPower() && asset.place().stage() != Stage.PRODUCTION) {
            figures.put("handled_t_per_year", asset.amountPerYear());
        }
        figures.put("co2_t_per_year", asset.co2TPerYear() == 0 ? Double.NaN : asset.co2TPerYear());
        figures.put("cost_per_year", asset.costPerYear());
        figures.forEach((key, value) -> {
            if (!value.isNaN()) {
                add(node.withObjectProperty(key), asset.place().technology(), value);
            }
        });
    }

    private static void add(ObjectNode node, String key, double value) {
        node.put(key, node.path(key).asDouble(0) + value);
    }
}
