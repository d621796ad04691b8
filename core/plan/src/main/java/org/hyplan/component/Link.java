package org.hyplan.component;

import java.util.List;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.EnergySystem;
import org.jspecify.annotations.Nullable;

/**
 * Transport between two nodes of the energy system.
 *
 * @param terms its ends, its yield and its limits; the asset and the charges hold its costs
 * @param pipes null unless it is a pipe under the flow law
 */
public record Link(
        EnergySystem.Link terms,
        LedgerKey size,
        List<Charge> charges,
        @Nullable Pipes pipes) implements Component {
    /**
     * Pipes lie side by side, and each has its own boosters. Hydrogen takes those with the fewest first.
     *
     * @param byTier what each tier of the link's asset lays; the tier's size is what that carries
     * @param conversions the tiers that use the one gas pipeline, of which only one may be in service
     * @param boosterPower for each tonne that passes one booster
     */
    public record Pipes(
            Hydraulics real,
            double existingAreaM2,
            List<Conduit> byTier,
            List<Integer> conversions,
            Charge boosterPower) {}

    public static LedgerKey sizeOf(EnergySystem.Link link) {
        return new LedgerKey(CostItem.CAPACITY, Place.OfAsset.of(link), null);
    }

    public Name forward() {
        return Name.inSystem("forward", terms.id());
    }

    public Name backward() {
        return Name.inSystem("backward", terms.id());
    }

    /** @param end 0 for its start, 1 for its end */
    public Name linePack(int end) {
        return Name.inSystem("pack" + end, terms.id());
    }

    public Bus bus(int end) {
        return Bus.node(end == 0 ? terms.from() : terms.to(), terms.carrier());
    }
}
