package org.hyplan.plan;

import java.util.List;
import java.util.stream.Stream;
import org.hyplan.plan.verify.Verification;
import org.hyplan.plan.verify.Verifier;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;

/** A scenario with a plan for it. */
public record Case(Scenario scenario, Plan plan) {
    /** A copy with one change. The path is as for {@link Records#with}, from "scenario" or "plan". */
    public Case with(String path, Object value) {
        return Records.with(this, path, value);
    }

    public Verification verify() {
        return Verifier.verify(scenario, plan);
    }

    /** A roll-out of these years, with perfect foresight. */
    public static Case rollout(List<Integer> years, int endYear, boolean inAdvance, Case... cases) {
        List<Scenario> scenarios = Stream.of(cases).map(Case::scenario).toList();
        Scenario last = scenarios.get(cases.length - 1);
        Rollout rollout = new Rollout(years, endYear, scenarios.subList(0, cases.length - 1), cases.length, inAdvance);
        return new Case(
                last.with(last.system(), last.policy(), rollout),
                Plan.ofYears(Stream.of(cases).map(Case::plan).toList()));
    }
}
