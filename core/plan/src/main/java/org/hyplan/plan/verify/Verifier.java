package org.hyplan.plan.verify;

import java.util.List;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Scenario;

/** Recomputes every balance, limit, road distance and cost of a plan. It shares no code with the planner's model. */
public final class Verifier {
    private Verifier() {}

    /** Thread-safe. A rule may be missed by 1e-6 of its largest term plus 1e-6 of its unit. */
    public static Verification verify(Scenario scenario, Plan plan) {
        List<String> malformations = new ShapeCheck(scenario).malformations(plan);
        if (!malformations.isEmpty()) {
            return new Verification(malformations);
        }
        Audit audit = new Audit(scenario, plan);
        ProductionCheck.run(audit);
        ConditioningCheck.run(audit);
        HubCheck.run(audit);
        PipelineCheck.run(audit);
        TruckCheck.run(audit);
        StationCheck.run(audit);
        audit.balances().check(audit.rules());
        return new Verification(
                audit.rules().violations(),
                audit.ledger().lines(),
                audit.ledger().emissions());
    }
}
