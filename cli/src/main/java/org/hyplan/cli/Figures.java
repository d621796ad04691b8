package org.hyplan.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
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

    /** A yearly cost per kg of the scenario's demand, or a dash when there is none yet. */
    static String perKg(double costPerYear, Scenario scenario) {
        double perKg = costPerYear / (1000 * scenario.demandTPerYear());
        return Double.isFinite(perKg) ? String.format(Locale.ROOT, "%.4f %s/kg", perKg, scenario.currency()) : "-";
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
