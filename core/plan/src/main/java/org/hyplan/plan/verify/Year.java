package org.hyplan.plan.verify;

import java.util.List;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;

/**
 * Where one investment year lies in its roll-out. A plan without one is a single year 0.
 *
 * @param span how many calendar years it stands for
 * @param spread turns a single payment in this year into a payment in each of those years
 * @param annuityShare below 1 where annuities are paid in advance
 */
record Year(boolean inRollout, int calendar, int span, double weight, double spread, double annuityShare) {
    static Year of(Scenario scenario, int index) {
        Rollout rollout = scenario.rollout();
        if (rollout == null) {
            return new Year(false, 0, 1, 1, 1, 1);
        }
        double rate = scenario.discountRate();
        double weight = rollout.weight(index, rate);
        return new Year(
                true,
                rollout.years().get(index),
                rollout.span(index),
                weight,
                rollout.discount(index, rate) / weight,
                rollout.annuitiesInAdvance() ? 1 / (1 + rate) : 1);
    }

    List<String> label(List<String> violations) {
        return inRollout
                ? violations.stream()
                        .map(text -> "In " + calendar + ": " + text)
                        .toList()
                : violations;
    }
}
