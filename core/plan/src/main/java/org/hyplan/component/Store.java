package org.hyplan.component;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * level = (1 − lossPerDay)^days × the level before + the amounts of (efficiencyIn × charge − discharge /
 * efficiencyOut), around the year.
 *
 * @param name that of its level
 * @param swings the capacity, in t, that stays free for the hours inside a step
 */
public record Store(
        Name name,
        Bus bus,
        LedgerKey capacity,
        double lossPerDay,
        double minLevelShare,
        List<Use> swings,
        Access access)
        implements Component {
    public static final String CHARGE = "charge";
    public static final String DISCHARGE = "discharge";

    /**
     * How it is filled and drawn.
     *
     * @param rate the asset that limits the charge, and also the discharge; null for none
     * @param auxiliaries what it takes besides, for each unit of charge
     */
    public record Access(
            @Nullable LedgerKey rate,
            double efficiencyIn,
            double efficiencyOut,
            List<Exchange> auxiliaries,
            List<Charge> onCharge,
            List<Charge> onDischarge) {
        public static final Access FREE = new Access(null, 1, 1, List.of(), List.of(), List.of());
    }

    public static Store atSite(Name name, Bus bus, LedgerKey capacity, double lossPerDay, List<Use> swings) {
        return new Store(name, bus, capacity, lossPerDay, 0, swings, Access.FREE);
    }

    public Name charge() {
        return name.withKind(CHARGE);
    }

    public Name discharge() {
        return name.withKind(DISCHARGE);
    }
}
