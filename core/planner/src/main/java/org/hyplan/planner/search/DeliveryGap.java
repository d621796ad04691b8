package org.hyplan.planner.search;

import org.hyplan.input.InputException;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.cost.DeliveryCost;
import org.hyplan.plan.verify.Audited;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.definition.Definition;

/** Turns a gap on the cost after production into one on the whole cost. Only a plan shows what share that is. */
public final class DeliveryGap {
    /** The share moves a little with each better plan, and this spares a further pass. */
    private static final double MARGIN = 0.98;

    private DeliveryGap() {}

    /** @throws InputException when a delivery gap is asked for where there can be none */
    public static void check(Definition definition, SolveSettings settings) {
        String lacking = definition.scenario().demandTPerYear() == 0
                ? "a demand for hydrogen"
                : settings.representativeDays() > 0 || definition.hasRollingHorizon()
                        ? "a close lower bound, which representative days and rolling horizons do not give"
                        : "";
        if (Double.isFinite(settings.deliveryGap()) && !lacking.isEmpty()) {
            throw new InputException(
                    definition.scenario().name(), "", "A delivery gap needs " + lacking + ". Leave it out.");
        }
    }

    /** The run itself if its plan is within the delivery gap, and otherwise the same with the gap that would bring it there. */
    public static Run tightened(Run run, double deliveryGap, double smallestGap) {
        Plan plan = run.incumbent().plan();
        if (plan == null || Double.isInfinite(deliveryGap)) {
            return run;
        }
        Progress now = run.incumbent().now();
        double needed = deliveryGap
                * DeliveryCost.perYear(Audited.of(run.geography().components(), plan)
                        .verification()
                        .ledger())
                / Math.abs(now.costPerYear());
        double gap = Math.max(smallestGap, MARGIN * needed);
        return now.gap() > Math.max(needed, 10 * smallestGap) && gap < run.gap()
                ? new Run(run.geography(), gap, run.deadline(), run.incumbent(), run.workers())
                : run;
    }
}
