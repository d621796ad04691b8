package org.hyplan.component;

import org.hyplan.scenario.clean.Producer;

/**
 * Names a flow or a store's level. Those of one kind and mode may be pooled across sites.
 *
 * @param owner the id of a site, or of a unit, store or link of the energy system
 * @param mode empty where it serves all modes
 */
public record Name(String kind, String owner, String mode, boolean inSystem) {
    // The kinds that a plan has lists for. Further kinds of own and bought power begin with those two.
    public static final String SUPPLIED = "supplied";
    public static final String OWN = "own";
    public static final String BOUGHT = "bought";
    public static final String SOLD = "sold";
    public static final String FROM_NODE = "from_node";
    public static final String FEED = "feed";
    public static final String HUB_INTAKE = "hub_intake";
    public static final String LEVEL = "level";
    public static final String RUN = "run";
    public static final String UNMET = "unmet";

    /** The part of an electrolyser's output that is made from matched power. It is booked, and enters no balance. */
    public static final String MATCHED = "matched";

    public static Name atSite(String kind, String site, String mode) {
        return new Name(kind, site, mode, false);
    }

    public static Name inSystem(String kind, String id) {
        return new Name(kind, id, "", true);
    }

    public static Name matched(Producer producer) {
        return new Name(MATCHED, producer.id(), "", !producer.isPlant());
    }

    public Name withKind(String other) {
        return new Name(other, owner, mode, inSystem);
    }

    public Name withOwner(String other) {
        return new Name(kind, other, mode, inSystem);
    }

    @Override
    public String toString() {
        return kind + "." + owner + (mode.isEmpty() ? "" : "." + mode);
    }
}
