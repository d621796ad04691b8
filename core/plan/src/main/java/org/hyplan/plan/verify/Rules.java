package org.hyplan.plan.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Series;

/** Compares numbers within the tolerance, and words what fails. */
final class Rules {
    static final double TOLERANCE = 1e-6;

    private final int steps;
    private final List<String> violations;
    private final double scale;
    private final double largestScale;

    Rules(int steps) {
        this(steps, new ArrayList<>(), 0, Double.POSITIVE_INFINITY);
    }

    private Rules(int steps, List<String> violations, double scale, double largestScale) {
        this.steps = steps;
        this.violations = violations;
        this.scale = scale;
        this.largestScale = largestScale;
    }

    /** Reports to the same list. For terms that a solver found beside others of this size, and so with their noise. */
    Rules scaledTo(double magnitude) {
        return new Rules(steps, violations, Math.abs(magnitude), largestScale);
    }

    /** For balances. A plan could widen their tolerance at no cost, by sending a huge flow in a circle. */
    Rules scaledAtMostTo(double magnitude) {
        return new Rules(steps, violations, scale, magnitude);
    }

    void steady(String subject, String what, Series values, String unit) {
        alwaysEqual(subject, what, values::at, "that in the first step", step -> values.at(0), unit);
    }

    void usable(String subject, String what, Series values, double lowest) {
        always(
                subject,
                step -> Double.isFinite(values.at(step)) ? lowest - values.at(step) : Double.POSITIVE_INFINITY,
                step -> what + " is " + number(values.at(step)));
    }

    List<String> violations() {
        return violations;
    }

    void fail(String subject, String message) {
        violations.add(subject + ": " + message);
    }

    void atMost(String subject, String what, double value, String limitName, double limit, String unit) {
        if (!(excess(value, limit) <= 0)) {
            fail(subject, sentence(what, value, "exceeds", limitName, limit, unit));
        }
    }

    void atLeast(String subject, String what, double value, String limitName, double limit, String unit) {
        if (!(excess(limit, value) <= 0)) {
            fail(subject, sentence(what, value, "is below", limitName, limit, unit));
        }
    }

    void equal(String subject, String what, double value, String otherName, double other, String unit) {
        if (!(excess(value, other) <= 0 && excess(other, value) <= 0)) {
            fail(subject, sentence(what, value, "differs from", otherName, other, unit));
        }
    }

    void obeys(String subject, Build rule, boolean built) {
        if (rule == Build.REQUIRED && !built) {
            fail(subject, "the scenario requires a new one, but none is built");
        } else if (rule == Build.FORBIDDEN && built) {
            fail(subject, "the scenario forbids a new one, but one is built");
        }
    }

    void alwaysAtMost(
            String subject,
            String what,
            IntToDoubleFunction value,
            String limitName,
            IntToDoubleFunction limit,
            String unit) {
        always(
                subject,
                step -> excess(value.applyAsDouble(step), limit.applyAsDouble(step)),
                step -> sentence(
                        what, value.applyAsDouble(step), "exceeds", limitName, limit.applyAsDouble(step), unit));
    }

    void alwaysEqual(
            String subject,
            String what,
            IntToDoubleFunction value,
            String otherName,
            IntToDoubleFunction other,
            String unit) {
        always(
                subject,
                step -> Math.max(
                        excess(value.applyAsDouble(step), other.applyAsDouble(step)),
                        excess(other.applyAsDouble(step), value.applyAsDouble(step))),
                step -> sentence(
                        what, value.applyAsDouble(step), "differs from", otherName, other.applyAsDouble(step), unit));
    }

    /** Reports only the step with the largest excess, as a year may have 8,760 that fail alike. */
    void always(String subject, IntToDoubleFunction excess, IntFunction<String> message) {
        int failures = 0;
        int worstStep = 0;
        double worst = 0;
        for (int step = 0; step < steps; step++) {
            double amount = excess.applyAsDouble(step);
            if (!(amount <= 0)) {
                if (failures++ == 0 || amount > worst) {
                    worst = amount;
                    worstStep = step;
                }
            }
        }
        if (failures > 0) {
            fail(
                    subject + ", step " + (worstStep + 1),
                    message.apply(worstStep) + (failures > 1 ? " (the worst of " + failures + " steps)" : ""));
        }
    }

    /** Positive, or NaN, when the value is above the limit by more than the tolerance. */
    private double excess(double value, double limit) {
        if (limit == Double.POSITIVE_INFINITY && Double.isFinite(value)) {
            return 0;
        }
        double larger = Math.max(Math.abs(value), Math.abs(limit));
        // Two sums so large that the tolerance is lost in their rounding prove nothing by being equal.
        return value - limit + Math.ulp(larger) - TOLERANCE * (1 + Math.min(largestScale, Math.max(scale, larger)));
    }

    private static String sentence(String what, double value, String verb, String name, double other, String unit) {
        return what + " of " + number(value) + " " + unit + " " + verb + " " + name + " of " + number(other) + " "
                + unit;
    }

    static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
