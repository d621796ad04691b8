package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.plan.SystemPlan;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;

/** A store of the energy system, with its room and, if it has one, its rate sized apart. */
final class SystemStoreFormulation implements Formulation {
    @Override
    public void addTo(YearModel model) {
        List<EnergySystem.Store> stores = model.scenario().system().stores();
        for (int index = 0; index < stores.size(); index++) {
            add(model, stores.get(index), index);
        }
    }

    private static void add(YearModel model, EnergySystem.Store store, int index) {
        LinearProgram program = model.program();
        Timeline timeline = model.timeline();
        Carrier carrier = store.carrier();
        String name = "store." + store.id();
        Rate charge = timeline.rate("charge." + store.id(), false, 0, LinearProgram.UNLIMITED);
        Rate discharge = timeline.rate("discharge." + store.id(), false, 0, LinearProgram.UNLIMITED);
        model.whole().mayGrow(store.id(), charge.values());
        model.nodes().add(store.node(), carrier, charge, -1);
        model.nodes().add(store.node(), carrier, discharge, 1);
        store.auxiliaries().forEach(use -> model.nodes().add(use.node(), use.carrier(), charge, use.perRate()));
        model.cost(charge, carrier, step -> store.costPerAmountIn());
        model.cost(discharge, carrier, step -> store.costPerAmountOut());

        SystemSizes.Size room = model.size(new SystemSizes.Handle(
                store.id(),
                "room",
                carrier.amountUnit(),
                system -> system.stores().get(index).room(),
                plan -> plan.stores().get(index).room()));
        Levels levels = Levels.add(model, store.id(), carrier, store.lossPerDay(), moment -> {
            double amount = timeline.durationDays(moment) * carrier.amountPerDay();
            return new Sum()
                    .add(charge.at(moment), amount * store.efficiencyIn())
                    .add(discharge.at(moment), -amount / store.efficiencyOut());
        });
        levels.highs().forEach(level -> program.atMost(name, level, room.total()));
        levels.lows()
                .forEach(level -> program.atMostUnlessImplied(name, room.total().times(store.minLevelShare()), level));
        model.tally().systemStorageT.add(room.total(), carrier.isPower() ? 0 : 1);

        SystemSizes.Size rate = store.rate() == null
                ? null
                : model.size(new SystemSizes.Handle(
                        store.id(),
                        "rate",
                        carrier.rateUnit(),
                        system -> requireNonNull(system.stores().get(index).rate()),
                        plan -> requireNonNull(plan.stores().get(index).rate())));
        if (rate != null) {
            Stream.of(charge, discharge)
                    .flatMap(flow -> flow.values().stream())
                    .forEach(flow -> program.atMost(name, flow, rate.total()));
            if (timeline.days().hasBlocks()) {
                limitSwings(model, store, levels.perStep(), rate.total());
            }
        }
        model.report(draft -> draft.systemStores.add(new SystemPlan.StoreRun(
                store.id(),
                room.read(draft),
                rate == null ? null : rate.read(draft),
                charge.read(draft),
                discharge.read(draft),
                levels.read(draft))));
    }

    /** Implied by the steps, but it spares the search levels that no block could reach. */
    private static void limitSwings(YearModel model, EnergySystem.Store store, List<Variable> levels, Variable rate) {
        int start = 0;
        for (int end : model.timeline().blockEnds()) {
            double days = IntStream.range(start, end)
                    .mapToDouble(model.timeline()::durationDays)
                    .sum();
            double amount = days * store.carrier().amountPerDay();
            Sum rise = Sum.of(levels.get(end - 1))
                    .add(levels.get(model.timeline().before(start)), -Math.pow(1 - store.lossPerDay(), days));
            model.program().atMost("swing", rise, rate.times(amount * store.efficiencyIn()));
            model.program().atMost("swing", rise.times(-1), rate.times(amount / store.efficiencyOut()));
            start = end;
        }
    }
}
