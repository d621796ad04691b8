package org.hyplan.plan.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;

/** A unit of the energy system runs within its size, its weather and its ramps, and pays for what it makes. */
final class UnitCheck {
    private static final double HOURS_PER_DAY = 24;

    private UnitCheck() {}

    static void run(Audit audit) {
        EnergySystem system = audit.scenario().system();
        Map<String, double[]> onSiteTPerDay = new LinkedHashMap<>();
        for (int i = 0; i < system.units().size(); i++) {
            EnergySystem.Unit unit = system.units().get(i);
            SystemPlan.UnitRun run = audit.plan().system().units().get(i);
            unit(audit, unit, run);
            if (unit.onSite()) {
                double[] made = onSiteTPerDay.computeIfAbsent(unit.node(), node -> new double[audit.steps()]);
                double perRate = hydrogenPerRate(unit);
                Arrays.setAll(made, step -> made[step] + perRate * run.rate().at(step));
            }
        }
        onSiteTPerDay.forEach((node, made) -> onSite(audit, node, Series.of(made)));
    }

    private static void unit(Audit audit, EnergySystem.Unit unit, SystemPlan.UnitRun run) {
        String subject = "Unit " + unit.id();
        Series rate = run.rate();
        Carrier measure = unit.measure();
        Place place = Place.OfAsset.of(unit, audit.scenario().system());
        Rules rules = audit.rules().scaledTo(rate.max());
        Sizing sizing = unit.sizing();
        if (sizing != null) {
            SystemPlan.Size size = Objects.requireNonNull(run.size());
            SizeCheck.run(audit, subject, CostItem.CAPACITY, place, sizing, size, measure.rateUnit());
            limits(audit, rules, subject, unit, rate, size.total());
        }
        if (unit.running().steady()) {
            rules.steady(subject, "the rate", rate, measure.rateUnit());
        }
        unit.exchanges()
                .forEach(exchange -> audit.nodes().add(exchange.node(), exchange.carrier(), exchange.perRate(), rate));

        double amount = audit.yearly(rate) * measure.amountPerDay();
        for (EnergySystem.RunningCost cost : unit.costs()) {
            audit.ledger()
                    .running(
                            place,
                            cost.item(),
                            audit.yearly(
                                    rate,
                                    step -> measure.amountPerDay()
                                            * cost.perAmount().at(step)));
        }
        audit.ledger().systemCarbon(place, amount * unit.co2TPerAmount());
        if (unit.clean() && !measure.isPower()) {
            audit.policy().clean(amount);
        }
    }

    private static void limits(
            Audit audit, Rules rules, String subject, EnergySystem.Unit unit, Series rate, double size) {
        EnergySystem.Running running = unit.running();
        String rateUnit = unit.measure().rateUnit();
        rules.alwaysAtMost(
                subject,
                "the rate",
                rate::at,
                "what is available",
                step -> Math.min(
                                running.availability().at(step),
                                Double.isFinite(running.rampSharePerHour()) ? 1 : Double.POSITIVE_INFINITY)
                        * size,
                rateUnit);
        rules.alwaysAtMost(
                subject, "the minimum load", step -> running.minLoadShare() * size, "the rate", rate::at, rateUnit);
        rules.atLeast(
                subject,
                "the mean rate",
                audit.mean(rate),
                "the minimum utilisation",
                running.minUtilisation() * size,
                rateUnit);
        if (Double.isFinite(running.rampSharePerHour())) {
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
                    rateUnit);
        }
    }

    private static double hydrogenPerRate(EnergySystem.Unit unit) {
        return unit.measure().isPower()
                ? unit.exchanges().stream()
                        .filter(exchange -> !exchange.carrier().isPower())
                        .mapToDouble(exchange -> Math.max(0, exchange.perRate()))
                        .sum()
                : 1;
    }

    private static void onSite(Audit audit, String node, Series madeTPerDay) {
        List<Series> demands = audit.scenario().system().demands().stream()
                .filter(demand ->
                        demand.node().equals(node) && !demand.carrier().isPower())
                .map(EnergySystem.Demand::rate)
                .toList();
        audit.rules()
                .scaledTo(madeTPerDay.max())
                .alwaysAtMost(
                        "Node " + node,
                        "the on-site production",
                        madeTPerDay::at,
                        "its demand",
                        step -> demands.stream()
                                .mapToDouble(demand -> demand.at(step))
                                .sum(),
                        "t/day");
    }
}
