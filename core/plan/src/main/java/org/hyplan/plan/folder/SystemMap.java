package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.Json.finite;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;

/** What maps say of the energy system's nodes, and where its links run. */
final class SystemMap {
    private SystemMap() {}

    static ObjectNode figures(ObjectNode properties, CostedPlan year, String node) {
        EnergySystem system = year.scenario().system();
        properties.put("node", node);
        for (Carrier family : List.of(Carrier.POWER, Carrier.HYDROGEN)) {
            BiPredicate<String, Carrier> here =
                    (at, carrier) -> at.equals(node) && carrier.isPower() == family.isPower();
            double made = year.made(family, node::equals).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            String unit = SystemAsset.amountKey(family) + "_per_year";
            properties
                    .put(
                            "demand_" + unit,
                            system.demands().stream()
                                    .filter(demand -> here.test(demand.node(), demand.carrier()))
                                    .mapToDouble(demand -> year.amount(demand.rate(), family))
                                    .sum())
                    .put("output_" + unit, made)
                    .put(
                            "rationed_" + unit,
                            year.plan().system().rationing().stream()
                                    .filter(unmet -> here.test(unmet.node(), unmet.carrier()))
                                    .mapToDouble(unmet -> year.amount(unmet.rate(), family))
                                    .sum())
                    .put(
                            family.isPower() ? "mean_price_per_mwh" : "mean_price_per_kg",
                            finite(new DemandPrices(year, family.isPower(), node::equals).mean()));
        }
        List<SystemAsset> assets = year.assets().stream()
                .filter(asset ->
                        !asset.kind().equals("link") && asset.place().node().equals(node))
                .toList();
        return properties
                .put(
                        "co2_t_per_year",
                        assets.stream().mapToDouble(SystemAsset::co2TPerYear).sum())
                .put(
                        "investment",
                        assets.stream().mapToDouble(SystemAsset::investment).sum())
                .put(
                        "cost_per_year",
                        assets.stream().mapToDouble(SystemAsset::costPerYear).sum());
    }

    /** Empty when an end has no location. */
    static List<Location> course(EnergySystem system, EnergySystem.Link link) {
        if (link.course().size() > 1) {
            return link.course();
        }
        List<Location> ends = Stream.of(link.from(), link.to())
                .flatMap(id -> system.nodes().stream().filter(node -> node.id().equals(id)))
                .flatMap(node -> Stream.ofNullable(node.location()))
                .toList();
        return ends.size() == 2 ? ends : List.of();
    }
}
