package org.hyplan.plan.verify;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Demand;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/** A demand is met from one of its supplies, or rationed at its price where it has one. A buffer gives nothing back. */
final class DemandCheck {
    private DemandCheck() {}

    static void run(Audit audit, Demand demand) {
        String id = demand.name().owner();
        String mode = demand.name().inSystem()
                ? demand.name().mode()
                : requireNonNull(audit.schedule().stationModes().get(id));
        demand.supply(mode)
                .ifPresentOrElse(
                        supply -> serve(audit, demand, supply),
                        () -> audit.rules()
                                .fail(
                                        "Station " + id,
                                        "its mode is " + mode + ", but the scenario allows only "
                                                + demand.supplies().stream()
                                                        .map(Demand.Supply::mode)
                                                        .toList()));
    }

    static void warnOfShortfall(Audit audit) {
        Map<String, Double> tPerYear = new TreeMap<>();
        audit.components().of(Demand.class).stream()
                .filter(demand -> !demand.name().inSystem())
                .forEach(demand -> tPerYear.put(
                        demand.name().owner(),
                        audit.scenario().time().yearly(audit.schedule().get(demand.name()))));
        tPerYear.values().removeIf(unmet -> unmet < 0.05);
        if (!tPerYear.isEmpty()) {
            audit.doubts()
                    .add(String.format(
                            Locale.ROOT,
                            "%,.1f t a year stay undelivered at %d of the stations, most at %s. The cost includes the price of that.",
                            tPerYear.values().stream()
                                    .mapToDouble(unmet -> unmet)
                                    .sum(),
                            tPerYear.size(),
                            Collections.max(tPerYear.entrySet(), Map.Entry.comparingByValue())
                                    .getKey()));
        }
    }

    private static void serve(Audit audit, Demand demand, Demand.Supply supply) {
        Carrier carrier = supply.bus().measure();
        Demand.Buffer buffer = supply.buffer();
        audit.balances()
                .add(buffer == null ? supply.bus() : buffer.store().bus(), -supply.intakePerAmount(), demand.rate());
        if (buffer != null) {
            SizeCheck.run(audit, buffer.capacity());
            StoreCheck.run(
                    audit,
                    buffer.store(),
                    audit.schedule().size(buffer.capacity()).total());
            audit.balances().add(buffer.valve());
        }
        supply.equipment()
                .forEach((key, needed) -> audit.rules()
                        .atLeast(
                                "Station " + demand.name().owner(),
                                "the equipment",
                                audit.size(key),
                                "its peak intake",
                                needed,
                                "t/day"));
        Series unmet = audit.schedule().get(demand.name());
        audit.charge(
                supply.charges(), Series.of(audit.steps(), step -> demand.rate().at(step) - unmet.at(step)), carrier);
        if (demand.name().inSystem() || demand.mayGoShort()) {
            ration(audit, demand, buffer == null ? supply.bus() : buffer.store().bus(), supply.intakePerAmount());
        }
    }

    private static void ration(Audit audit, Demand demand, Bus bus, double intakePerAmount) {
        Series unmet = audit.series(demand.name());
        boolean allowed = demand.mayGoShort();
        boolean atNode = demand.name().inSystem();
        audit.rules()
                .scaledTo(demand.rate().max())
                .alwaysAtMost(
                        "Rationing of " + bus.carrier().name() + (atNode ? " at node " : " at ") + bus.place(),
                        "the unmet demand",
                        unmet::at,
                        allowed ? "the demand" : "what may stay unmet",
                        step -> allowed ? demand.rate().at(step) : 0,
                        bus.measure().rateUnit());
        audit.balances().add(bus, intakePerAmount, unmet);
        if (allowed) {
            LedgerKey key = new LedgerKey(
                    CostItem.RATIONING,
                    atNode ? new Place.AtNode(bus.place(), bus.carrier()) : new Place.AtSite(bus.place()),
                    null);
            audit.charge(List.of(Charge.of(key, demand.rationingPerAmount())), unmet, bus.measure());
        }
    }
}
