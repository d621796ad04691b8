package org.hyplan.plan.cost;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Internal. The cost after production: conditioning, storage, transport and stations. */
public final class DeliveryCost {
    private static final Set<Stage> STAGES =
            EnumSet.of(Stage.CONDITIONING, Stage.STORAGE, Stage.TRANSPORT, Stage.STATION);

    private DeliveryCost() {}

    public static double perYear(List<CostLine> ledger) {
        return ledger.stream()
                .filter(line -> STAGES.contains(line.stage()))
                .mapToDouble(CostLine::costPerYear)
                .sum();
    }

    /** (plan − bound) as a share of it. Infinite without a bound, or where nothing is spent on delivery. */
    public static double gap(List<CostLine> ledger, double costPerYear, double lowerBoundPerYear) {
        double delivery = perYear(ledger);
        return delivery > 0 ? Math.max(0, costPerYear - lowerBoundPerYear) / delivery : Double.POSITIVE_INFINITY;
    }
}
