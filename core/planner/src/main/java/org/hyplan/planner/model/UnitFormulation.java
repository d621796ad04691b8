package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.hyplan.plan.SystemPlan;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.EnergySystem;

/**
 * A unit runs within its size, and gives and takes carriers in fixed proportions. Commitment is free and continuous, so
 * it is always the largest allowed, min(K, p / its least share), and needs no variable.
 */
final class UnitFormulation implements Formulation {
    private static final double HOURS_PER_DAY = 24;

    @Override
    public void addTo(YearModel model) {
        List<EnergySystem.Unit> units = model.scenario().system().units();
        for (int index = 0; index < units.size(); index++) {
            add(model, units.get(index), index);
        }
        model.tally().units.stream()
                .filter(running -> running.unit().onSite())
                .collect(Collectors.groupingBy(
                        running -> running.unit().node(), LinkedHashMap::new, Collectors.toList()))
                .forEach((node, onSite) -> limitToLocalDemand(model, node, onSite));
    }

    private static void add(YearModel model, EnergySystem.Unit unit, int index) {
        Rate rate = model.timeline().rate("run." + unit.id(), unit.running().steady(), 0, LinearProgram.UNLIMITED);
        unit.exchanges()
                .forEach(exchange -> model.nodes().add(exchange.node(), exchange.carrier(), rate, exchange.perRate()));
        double carbon = unit.co2TPerAmount() * model.scenario().carbonPricePerT();
        model.cost(
                rate,
                unit.measure(),
                step -> carbon
                        + unit.costs().stream()
                                .mapToDouble(cost -> cost.perAmount().at(step))
                                .sum());
        model.tally().units.add(new Tally.RunningUnit(unit, rate));
        model.whole().mayGrow(unit.id(), rate.values());
        SystemSizes.Size size = unit.sizing() == null
                ? null
                : model.size(new SystemSizes.Handle(
                        unit.id(),
                        "size",
                        unit.measure().rateUnit(),
                        system -> requireNonNull(system.units().get(index).sizing()),
                        plan -> requireNonNull(plan.units().get(index).size())));
        if (size != null) {
            limit(model, unit, rate, size.total());
            model.policies()
                    .utilise(
                            unit.id(),
                            List.of(rate),
                            unit.measure(),
                            unit.running().minUtilisation(),
                            size.total());
        }
        model.report(draft -> draft.units.add(
                new SystemPlan.UnitRun(unit.id(), size == null ? null : size.read(draft), rate.read(draft))));
    }

    private static void limit(YearModel model, EnergySystem.Unit unit, Rate rate, Variable size) {
        LinearProgram program = model.program();
        Timeline timeline = model.timeline();
        EnergySystem.Running running = unit.running();
        String name = "limit." + unit.id();
        // The minimum load and the availability can conflict in a step that a sample or a block does not see.
        double leastAvailable = running.availability().stream().min().orElseThrow();
        if (running.minLoadShare() > leastAvailable) {
            program.atMost(name, size, new Sum());
        }
        for (int moment = 0; moment < rate.values().size(); moment++) {
            double available =
                    rate.isSteady() ? leastAvailable : running.availability().at(timeline.step(moment));
            program.atMost(
                    name, rate.at(moment), size.times(hasCommitment(running) ? Math.min(1, available) : available));
            if (running.minLoadShare() > 0) {
                program.atMost(name, size.times(running.minLoadShare()), rate.at(moment));
            }
            if (!rate.isSteady() && hasCommitment(running)) {
                ramp(model, name, running, rate, moment, size);
            }
        }
    }

    private static boolean hasCommitment(EnergySystem.Running running) {
        return running.rampSharePerHour() < LinearProgram.UNLIMITED;
    }

    private static void ramp(
            YearModel model, String name, EnergySystem.Running running, Rate rate, int moment, Variable size) {
        double share =
                running.rampSharePerHour() * HOURS_PER_DAY * model.timeline().durationDays(moment);
        Variable now = rate.at(moment);
        Sum rise = Sum.of(now).subtract(rate.at(model.timeline().before(moment)));
        BiConsumer<Linear, Linear> atMost =
                (change, limit) -> model.stages().defer(model.program().atMost(name, change, limit));
        if (share < 1) {
            atMost.accept(rise, size.times(share));
            atMost.accept(rise.times(-1), size.times(share));
        }
        if (running.minCommittedShare() > 0) {
            double ofOutput = share / running.minCommittedShare();
            if (ofOutput < 1) {
                atMost.accept(rise, now.times(ofOutput));
            }
            atMost.accept(rise.times(-1), now.times(ofOutput));
        }
    }

    private static void limitToLocalDemand(YearModel model, String node, List<Tally.RunningUnit> units) {
        Timeline timeline = model.timeline();
        List<EnergySystem.Demand> demands = model.scenario().system().demands().stream()
                .filter(demand ->
                        demand.node().equals(node) && !demand.carrier().isPower())
                .toList();
        int[] rows = new int[timeline.size()];
        for (int moment = 0; moment < rows.length; moment++) {
            Sum excess = new Sum();
            for (Tally.RunningUnit running : units) {
                excess.add(running.rate().at(moment));
            }
            for (EnergySystem.Demand demand : demands) {
                excess.add(-demand.rate().at(timeline.step(moment)));
            }
            rows[moment] = model.program().atMost("on_site", excess, new Sum());
            timeline.soften(
                    rows[moment],
                    Timeline.BALANCE_PENALTY * timeline.days().penalties().perT() * timeline.weightDays(moment));
        }
        model.margins().rule("on_site", node, rows, 1, "t/day");
    }
}
