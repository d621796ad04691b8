package org.hyplan.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;

/** Numbers for people, the same in every locale. */
final class Figures {
    private Figures() {}

    /** Whole from 1,000 up, and with four significant digits below. */
    static String amount(double value) {
        return Math.abs(value) >= 1000
                ? String.format(Locale.ROOT, "%,.0f", value)
                : new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }

    static String count(int number, String noun) {
        return amount(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A yearly cost, per kg of the scenario's demand where that means something. A dash when there is none yet. */
    static String cost(double costPerYear, Scenario scenario) {
        if (!Double.isFinite(costPerYear)) {
            return "-";
        }
        return PerKg.applies(scenario)
                ? String.format(Locale.ROOT, "%.4f %s/kg", PerKg.of(costPerYear, scenario), scenario.currency())
                : amount(costPerYear) + " " + scenario.currency() + " a year";
    }

    /** As {@link #cost}, in each way that applies, and named as levelised in a roll-out. */
    static String fullCost(double costPerYear, Scenario scenario) {
        String yearly = amount(costPerYear) + " " + scenario.currency() + " a year";
        Rollout rollout = scenario.rollout();
        return (PerKg.applies(scenario) ? cost(costPerYear, scenario) + ", or " + yearly : yearly)
                + (rollout == null ? "" : ", levelised over " + rollout.years().get(0) + " to " + rollout.endYear());
    }

    /** Rounded up, so that it never claims more than is proven. */
    static String gap(double fraction) {
        return Double.isFinite(fraction)
                ? BigDecimal.valueOf(100 * fraction)
                                .setScale(6, RoundingMode.HALF_UP)
                                .setScale(2, RoundingMode.CEILING) + "%"
                : "-";
    }
}
