package org.hyplan.component;

import java.util.List;
import org.hyplan.scenario.EnergySystem;

/**
 * Transport between two nodes of the energy system.
 *
 * @param terms its ends, its yield and its limits; the asset and the charges hold its costs
 */
public record Link(EnergySystem.Link terms, LedgerKey size, List<Charge> charges) implements Component {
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
