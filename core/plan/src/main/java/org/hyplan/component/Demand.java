package org.hyplan.component;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/**
 * A rate that is taken from exactly one of its supplies.
 *
 * @param name that of its unmet part
 * @param rationingPerAmount the cost of leaving some of it unmet; infinite when all must be met
 */
public record Demand(Name name, Series rate, List<Supply> supplies, double rationingPerAmount) implements Component {
    /**
     * @param intakePerAmount above 1 where some is lost on site
     * @param equipment the size that each asset must then have
     * @param charges for each unit of demand
     * @param buffer holds a day of the peak intake, at no further cost; null where nothing is carried between steps
     */
    public record Supply(
            Bus bus,
            double intakePerAmount,
            Map<LedgerKey, Double> equipment,
            List<Charge> charges,
            @Nullable Buffer buffer) {
        public String mode() {
            return bus.carrier().name();
        }
    }

    /** The valve fills the store from the supply's bus, and the demand is taken at the store. */
    public record Buffer(Asset capacity, Store store, Converter valve) {}

    public static Name unmetAt(String node, Carrier carrier) {
        return new Name(Name.UNMET, node, carrier.name(), true);
    }

    public boolean mayGoShort() {
        return Double.isFinite(rationingPerAmount);
    }

    public Optional<Supply> supply(String mode) {
        return supplies.stream().filter(supply -> supply.mode().equals(mode)).findFirst();
    }
}
