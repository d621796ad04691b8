package org.hyplan.scenario.system;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.document.Node;

/**
 * The stages of pathways that lie on no way from a source to a demand, and that a plan could still gain by. Any store
 * counts towards a least storage. And a store or a two-way link can lose hydrogen, which pays at a negative price.
 * A stage's existing and least sizes hold only where it is of use, so a spare one has neither.
 */
final class SpareStages {
    private SpareStages() {}

    /** @param useful those of the stages that are kept anyway */
    static Assets of(Node root, Assets listed, Assets stages, Assets useful, Set<Flows.Balance> sinks) {
        Assets wanted = stages;
        if (root.get("options").get("simplify").flag(true)
                && !root.get("policy").get("min_storage_t").given()) {
            Assets all = listed.plus(stages);
            Set<Flows.Balance> outlets = new HashSet<>(sinks);
            all.stores().forEach(store -> outlets.add(new Flows.Balance(store.node(), store.carrier())));
            all.links().stream()
                    .filter(link -> !link.oneWay())
                    .forEach(link -> outlets.add(new Flows.Balance(link.to(), link.carrier())));
            wanted = new Flows(all, outlets).useful(stages);
        }
        Set<String> kept = useful.ids().collect(Collectors.toSet());
        return new Assets(
                wanted.units().stream()
                        .filter(unit -> !kept.contains(unit.id()))
                        .map(SpareStages::optional)
                        .toList(),
                wanted.stores().stream()
                        .filter(store -> !kept.contains(store.id()))
                        .map(SpareStages::optional)
                        .toList(),
                wanted.links().stream()
                        .filter(link -> !kept.contains(link.id()))
                        .map(SpareStages::optional)
                        .toList());
    }

    private static Unit optional(Unit unit) {
        Sizing sizing = unit.sizing();
        return new Unit(
                unit.id(),
                unit.technology(),
                unit.node(),
                unit.measure(),
                unit.exchanges(),
                sizing == null ? null : optional(sizing),
                unit.running(),
                unit.costs(),
                unit.co2TPerAmount(),
                unit.clean(),
                unit.onSite());
    }

    private static Store optional(Store store) {
        Sizing rate = store.rate();
        return new Store(
                store.id(),
                store.technology(),
                store.node(),
                store.carrier(),
                optional(store.room()),
                rate == null ? null : optional(rate),
                store.efficiencyIn(),
                store.efficiencyOut(),
                store.lossPerDay(),
                store.minLevelShare(),
                store.auxiliaries(),
                store.costPerAmountIn(),
                store.costPerAmountOut());
    }

    private static Link optional(Link link) {
        return new Link(
                link.id(),
                link.technology(),
                link.from(),
                link.to(),
                link.carrier(),
                link.lengthKm(),
                optional(link.sizing()),
                link.yield(),
                link.costPerAmount(),
                link.oneWay(),
                link.minRate(),
                link.minUtilisation(),
                link.steady(),
                link.linePackDays(),
                link.course());
    }

    private static Sizing optional(Sizing sizing) {
        return new Sizing(
                0,
                0,
                sizing.max(),
                sizing.maxNewPerYear(),
                sizing.upkeepPerUnit(),
                OptionalDouble.empty(),
                sizing.tiers());
    }
}
