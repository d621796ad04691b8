package org.hyplan.plan.verify;

import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/** A node's demand is met, or rationed at its price where the scenario gives one. */
final class DemandCheck {
    private DemandCheck() {}

    static void run(Audit audit) {
        for (EnergySystem.Demand demand : audit.scenario().system().demands()) {
            audit.nodes().add(demand.node(), demand.carrier(), -1, demand.rate());
            for (SystemPlan.Rationing unmet : audit.plan().system().rationing()) {
                if (unmet.node().equals(demand.node()) && unmet.carrier().equals(demand.carrier())) {
                    ration(audit, demand, unmet.rate());
                }
            }
        }
    }

    private static void ration(Audit audit, EnergySystem.Demand demand, Series rate) {
        Carrier carrier = demand.carrier();
        boolean allowed = Double.isFinite(demand.rationingPerAmount());
        audit.rules()
                .scaledTo(demand.rate().max())
                .alwaysAtMost(
                        "Rationing of " + carrier.name() + " at node " + demand.node(),
                        "the unmet demand",
                        rate::at,
                        allowed ? "the demand" : "what may stay unmet",
                        step -> allowed ? demand.rate().at(step) : 0,
                        carrier.rateUnit());
        audit.nodes().add(demand.node(), carrier, 1, rate);
        if (allowed) {
            audit.ledger()
                    .add(
                            CostItem.RATIONING,
                            new Place.AtNode(demand.node(), carrier),
                            null,
                            0,
                            audit.yearly(rate) * carrier.amountPerDay() * demand.rationingPerAmount());
        }
    }
}
