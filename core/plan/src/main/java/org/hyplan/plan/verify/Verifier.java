package org.hyplan.plan.verify;

import org.hyplan.compiler.Compiler;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;

/** Recomputes every balance, limit, road distance and cost of a plan. It shares no arithmetic with the planner. */
public final class Verifier {
    private Verifier() {}

    /**
     * Thread-safe. A rule may be missed by 1e-6 of its largest term in any step, plus 1e-6 of its unit. In a balance, the
     * largest term counts only up to ten times the peak demand.
     */
    public static Verification verify(Scenario scenario, Plan plan) {
        return Audited.of(Compiler.compile(Definition.of(scenario)), plan).verification();
    }
}
