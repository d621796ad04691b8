package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Scenario;

/** Recomputes every balance, limit, road distance and cost of a plan. It shares no code with the planner's model. */
public final class Verifier {
    private Verifier() {}

    /**
     * Thread-safe. A rule may be missed by 1e-6 of its largest term plus 1e-6 of its unit. In the energy system, the
     * largest term is that of any step. In a balance, it counts only up to ten times the peak demand.
     */
    public static Verification verify(Scenario scenario, Plan plan) {
        List<Scenario> scenarios = scenario.years();
        List<Plan> plans = plan.years();
        if (plans.size() != scenarios.size()) {
            return new Verification(
                    List.of("The plan has " + plans.size() + " years, and the scenario " + scenarios.size()));
        }
        List<String> violations = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Year year = Year.of(scenario, i);
            violations.addAll(year.label(new ShapeCheck(scenarios.get(i)).malformations(plans.get(i), year)));
        }
        if (!violations.isEmpty()) {
            return new Verification(violations);
        }
        Vintages vintages = new Vintages();
        List<Account> accounts = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Year year = Year.of(scenario, i);
            Audit audit = Audit.of(scenarios.get(i), plans.get(i), year, vintages);
            check(audit);
            violations.addAll(year.label(audit.rules().violations()));
            Ledger ledger = audit.ledger();
            accounts.add(new Account(
                    year.calendar(),
                    year.span(),
                    year.weight(),
                    ledger.lines(),
                    ledger.emissions(),
                    ledger.purchases(),
                    vintages.standingAtSites(year)));
        }
        return new Verification(violations, accounts);
    }

    private static void check(Audit audit) {
        ProductionCheck.run(audit);
        ConditioningCheck.run(audit);
        HubCheck.run(audit);
        PipelineCheck.run(audit);
        TruckCheck.run(audit);
        StationCheck.run(audit);
        UnitCheck.run(audit);
        SystemStoreCheck.run(audit);
        LinkCheck.run(audit);
        DemandCheck.run(audit);
        Rules ofBalances = audit.rules().scaledAtMostTo(audit.largestRate());
        audit.balances().check(ofBalances);
        audit.nodes().check(ofBalances);
        audit.capital().refuseUnknown();
        audit.capital().refuseRefunds();
        audit.policy().run(audit);
    }
}
