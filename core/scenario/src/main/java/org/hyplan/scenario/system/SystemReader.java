package org.hyplan.scenario.system;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Demand;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Shape.Section;
import org.hyplan.scenario.format.SystemFormat;
import org.hyplan.scenario.profile.HydrogenDemand;
import org.hyplan.scenario.table.Tables;

/** Reads the energy system of one year from the keys that users write. */
public final class SystemReader {
    private final SystemSetting setting;
    private final Findings findings;
    private final Map<String, Node> rows = new HashMap<>();

    public SystemReader(SystemSetting setting) {
        this.setting = setting;
        findings = setting.findings();
    }

    public static boolean isStated(Node root) {
        return SystemFormat.KEYS.keys().keySet().stream()
                .anyMatch(key -> root.get(key).given());
    }

    /** @param tapped the nodes that plants take hydrogen from */
    public EnergySystem read(Tables tables, HydrogenDemand hydrogen, Set<String> tapped) {
        Node root = setting.root();
        setting.usage().offer(root.get("fuels"), "while no unit burns it. Name it as a unit's fuel, or remove it.");
        setting.usage().offer(root.get("prices"), "while no unit says how much it uses or gives. Remove it.");
        List<Demand> demands = setting.nodes()
                .demands(
                        root.get("pathways").given() ? Pathways.DELIVERED : Carrier.HYDROGEN,
                        hydrogen,
                        setting.steps(),
                        root.get("power_demand_scale").number(1));
        Assets listed = new Assets();
        for (Placement placed : placements("unit", List.of("makes", "takes"), SystemFormat.UNIT, tables)) {
            new Units(setting).read(placed).ifPresent(listed.units()::add);
        }
        for (Placement placed : placements("store", List.of("holds"), SystemFormat.STORE, tables)) {
            new Stores(setting).read(placed, false).ifPresent(listed.stores()::add);
        }
        for (Placement placed : placements("link", List.of("carries"), SystemFormat.LINK, tables)) {
            new Links(setting)
                    .read(placed, placed.figures().get("steady").flag(false))
                    .ifPresent(listed.links()::add);
        }
        Pathways pathways = new Pathways(setting, tables);

        Set<Flows.Balance> sinks = new HashSet<>();
        demands.forEach(demand -> sinks.add(new Flows.Balance(demand.node(), demand.carrier())));
        tapped.forEach(node -> sinks.add(new Flows.Balance(node, Carrier.HYDROGEN)));
        Flows flows = new Flows(listed.plus(pathways.assets()), sinks);
        Assets staged = flows.useful(pathways.assets());
        Assets needed = listed.plus(staged);
        Assets all = needed.plus(SpareStages.of(root, listed, pathways.assets(), staged, sinks));
        Set<String> ids = new HashSet<>();
        all.ids()
                .filter(id -> !ids.add(id))
                .forEach(id -> findings.error(
                        rowOf(id), "the id " + id + " is given twice. Each unit, store and link needs its own."));

        if (!findings.isIncomplete()) {
            pathways.warnOfIdle(staged);
            new SystemSense(system(demands, needed), flows, setting, this::rowOf).check(tapped);
        }
        setting.sheet().keepOnly(List.of("units", "stores", "links"), ids);
        return system(demands, all);
    }

    private EnergySystem system(List<Demand> demands, Assets assets) {
        return new EnergySystem(setting.nodes().nodes(), demands, assets.units(), assets.stores(), assets.links());
    }

    private List<Placement> placements(String noun, List<String> carrierKeys, Section shape, Tables tables) {
        List<Placement> placed = new Placements(noun, carrierKeys, setting).read(shape, tables);
        placed.forEach(each -> rows.put(each.id(), each.figures().at()));
        return placed;
    }

    private Node rowOf(String id) {
        return rows.getOrDefault(id, setting.root().get("pathways"));
    }
}
