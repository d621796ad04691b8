package org.hyplan.plan.cost;

import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;

/** Where a cost arises. */
public sealed interface Place {
    record AtSite(String site) implements Place {}

    /** @param edge an index into the edges of the scenario's corridors */
    record OnCorridor(int edge) implements Place {}

    record OnRoute(String from, String to) implements Place {}

    /** The place of a fleet, which serves all routes of its mode. */
    record Region() implements Place {}

    /** A balance of the energy system. */
    record AtNode(String node, Carrier carrier) implements Place {}

    /**
     * A unit, store or link of the energy system.
     *
     * @param to the other end of a link; otherwise empty
     */
    record OfAsset(String id, String technology, Stage stage, String node, String to) implements Place {
        public static OfAsset of(EnergySystem.Unit unit, EnergySystem system) {
            return new OfAsset(unit.id(), unit.technology(), Stage.of(unit, system), unit.node(), "");
        }

        public static OfAsset of(EnergySystem.Store store) {
            return new OfAsset(store.id(), store.technology(), Stage.of(store), store.node(), "");
        }

        public static OfAsset of(EnergySystem.Link link) {
            return new OfAsset(link.id(), link.technology(), Stage.of(link), link.from(), link.to());
        }
    }
}
