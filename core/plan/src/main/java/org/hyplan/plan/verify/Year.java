package org.hyplan.plan.verify;

import java.util.List;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;

/**
 * Where one investment year lies in its roll-out. A plan without one is a single year 0, and so is each future.
 *
 * @param span how many calendar years it stands for
 * @param spread turns a single payment in this year into a payment in each of those years
 * @param annuityShare below 1 where annuities are paid in advance
 */
record Year(
        boolean inRollout, int calendar, int span, double weight, double spread, double annuityShare, String heading) {
    static Year of(Definition definition, int index) {
        Scenario scenario = definition.scenario();
        Futures futures = definition.futures();
        Rollout rollout = scenario.rollout();
        if (rollout == null) {
            return new Year(
                    false,
                    0,
                    1,
                    1,
                    1,
                    1,
                    futures == null ? "" : "In the future " + futures.names().get(index) + ": ");
        }
        double rate = scenario.discountRate();
        double weight = rollout.weight(index, rate);
        return new Year(
                true,
                rollout.years().get(index),
                rollout.span(index),
                weight,
                rollout.discount(index, rate) / weight,
                rollout.annuitiesInAdvance() ? 1 / (1 + rate) : 1,
                "In " + rollout.years().get(index) + ": ");
    }

    List<String> label(List<String> violations) {
        return violations.stream().map(text -> heading + text).toList();
    }
}
