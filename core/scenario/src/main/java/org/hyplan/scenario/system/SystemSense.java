package org.hyplan.scenario.system;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Demand;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;

/**
 * Faults of an energy system as a whole, which no single value shows.
 *
 * @param rows where each unit, store and link was given, by its id
 */
record SystemSense(EnergySystem system, Flows flows, SystemSetting setting, Function<String, Node> rows) {
    void check(Set<String> tapped) {
        Findings findings = setting.findings();
        if (system.demands().isEmpty() && tapped.isEmpty()) {
            findings.error(setting.root().get("nodes"), "no node has a demand, so there is nothing to plan.");
            return;
        }
        system.demands().forEach(this::checkMet);
        for (String node : tapped) {
            if (system.nodes().stream().anyMatch(each -> each.id().equals(node))
                    && !flows.isSupplied(new Flows.Balance(node, Carrier.HYDROGEN))) {
                findings.error(
                        setting.nodes().row(node), "a plant takes hydrogen here, but none can be made or brought.");
            }
        }
        for (Unit unit : system.units()) {
            checkFed(unit.id(), unit.exchanges());
            if (!flows.isOfUse(unit)) {
                findings.warn(
                        rows.apply(unit.id()), "nothing can use what " + unit.id() + " makes. Is a link missing?");
            }
            if (unit.onSite() && !wantsHydrogen(unit.node())) {
                findings.error(
                        rows.apply(unit.id()),
                        unit.id() + " is on_site, but its node has no demand for hydrogen, so it could never run.");
            }
            checkBounded(unit);
        }
        system.stores().forEach(store -> checkFed(store.id(), store.auxiliaries()));
    }

    private boolean wantsHydrogen(String node) {
        return system.demands().stream()
                .anyMatch(demand ->
                        demand.node().equals(node) && !demand.carrier().isPower());
    }

    private void checkMet(Demand demand) {
        Node row = setting.nodes().row(demand.node());
        boolean rationed = Double.isFinite(demand.rationingPerAmount());
        String carrier = demand.carrier().isPower() ? "power" : "hydrogen";
        if (demand.rate().max() > 0 && !flows.isSupplied(new Flows.Balance(demand.node(), demand.carrier()))) {
            String message = "no " + carrier + " can get to " + demand.node()
                    + (rationed ? ", so all its demand is rationed" : "") + ". Place a unit there, or add a "
                    + (demand.carrier().equals(Pathways.DELIVERED) ? "route" : "link") + " from one.";
            if (rationed) {
                setting.findings().warn(row, message);
            } else {
                setting.findings().error(row, message);
            }
        } else if (!rationed
                && demand.carrier().equals(Pathways.DELIVERED)
                && varies(demand.rate())
                && isSteady(demand)) {
            setting.findings()
                    .error(row, "this demand changes from step to step, but every pathway to it is steady. Free one.");
        }
    }

    private static boolean varies(Series rate) {
        return rate.stream().anyMatch(value -> value < rate.max() * (1 - 1e-9));
    }

    private boolean isSteady(Demand demand) {
        return system.units().stream()
                .filter(unit -> unit.node().equals(demand.node())
                        && unit.exchanges().stream()
                                .anyMatch(each -> each.carrier().equals(demand.carrier())))
                .allMatch(unit -> unit.running().steady());
    }

    private void checkFed(String id, List<Exchange> exchanges) {
        for (Exchange use : exchanges) {
            if (use.perRate() < 0 && !flows.isSupplied(Flows.Balance.of(use))) {
                setting.findings()
                        .error(
                                rows.apply(id),
                                id + " needs " + use.carrier().name() + " at " + use.node()
                                        + ", but none can get there. Place a unit or a link there"
                                        + (use.carrier().isPower() ? ", or write power_from: grid." : "."));
            }
        }
    }

    /** Buying and selling without a limit at one node must not earn money. */
    private void checkBounded(Unit sale) {
        TimeGrid time = setting.steps().time();
        if (time == null || !isUnlimitedTrade(sale, -1)) {
            return;
        }
        for (Unit purchase : system.units()) {
            if (isUnlimitedTrade(purchase, 1)
                    && purchase.node().equals(sale.node())
                    && purchase.measure().equals(sale.measure())) {
                IntStream.range(0, time.steps())
                        .filter(step -> costAt(purchase, step) + costAt(sale, step) < -1e-9)
                        .findFirst()
                        .ifPresent(
                                step -> setting.findings()
                                        .error(
                                                rows.apply(sale.id()),
                                                "in step " + (step + 1) + " this earns more than " + purchase.id()
                                                        + " costs, and"
                                                        + " neither has a limit. Lower the price, or give one an existing size."));
            }
        }
    }

    private static boolean isUnlimitedTrade(Unit unit, int sign) {
        return unit.sizing() == null
                && !unit.running().steady()
                && unit.exchanges().size() == 1
                && unit.exchanges().get(0).perRate() == sign;
    }

    private double costAt(Unit unit, int step) {
        return unit.costs().stream()
                        .mapToDouble(cost -> cost.perAmount().at(step))
                        .sum()
                + unit.co2TPerAmount()
                        * setting.root().get("carbon_price_per_t").number();
    }
}
