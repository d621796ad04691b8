package org.hyplan.plan.verify;

import java.util.function.IntToDoubleFunction;
import org.hyplan.component.Converter;
import org.hyplan.component.LedgerKey;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/** A converter runs within its size, its weather and its ramps, and pays for what it handles. */
final class ConverterCheck {
    private static final double HOURS_PER_DAY = 24;

    private ConverterCheck() {}

    static void run(Audit audit, Converter converter) {
        if (converter.isValve()) {
            audit.balances().add(converter);
            return;
        }
        String subject = Audit.subject(converter.name());
        Series rate = audit.series(converter.name());
        String unit = converter.measure().rateUnit();
        Rules rules = audit.rules().scaledTo(rate.max());
        LedgerKey size = converter.size();
        if (size != null) {
            limit(audit, subject, converter.running(), rate, audit.size(size), unit);
        }
        if (converter.running().steady()) {
            rules.steady(subject, "the rate", rate, unit);
        }
        rules.alwaysAtMost(subject, "the least rate", step -> 0, "the rate", rate::at, unit);
        converter.exchanges().forEach(exchange -> audit.balances().add(exchange.bus(), exchange.perRate(), rate));
        audit.charge(converter.charges(), rate, converter.measure());
    }

    private static void limit(
            Audit audit, String subject, EnergySystem.Running running, Series rate, double size, String unit) {
        Rules rules = audit.rules().scaledTo(rate.max());
        boolean ramps = Double.isFinite(running.rampSharePerHour());
        rules.alwaysAtMost(
                subject,
                "the rate",
                rate::at,
                "what is available",
                step -> (ramps
                                ? Math.min(1, running.availability().at(step))
                                : running.availability().at(step))
                        * size,
                unit);
        rules.alwaysAtMost(
                subject, "the minimum load", step -> running.minLoadShare() * size, "the rate", rate::at, unit);
        rules.atLeast(
                subject,
                "the mean rate",
                audit.mean(rate),
                "the minimum utilisation",
                running.minUtilisation() * size,
                unit);
        if (ramps) {
            // Commitment is free, so the largest that the minimum allows gives the widest ramp.
            IntToDoubleFunction committed = step -> running.minCommittedShare() > 0
                    ? Math.min(size, Math.max(0, rate.at(step)) / running.minCommittedShare())
                    : size;
            rules.alwaysAtMost(
                    subject,
                    "the change of rate",
                    step -> Math.abs(rate.at(step) - audit.before(rate, step)),
                    "the ramp",
                    step -> running.rampSharePerHour()
                            * HOURS_PER_DAY
                            * audit.scenario().time().durationDays(step)
                            * committed.applyAsDouble(step),
                    unit);
        }
    }
}
