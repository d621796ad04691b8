package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;

/** A store's level follows its net inflow around the year: level[t] = kept × level[t−1] + days × net[t], within its size. */
final class Storage {
    private final YearModel model;
    private final Mode mode;

    Storage(YearModel model, Mode mode) {
        this.model = model;
        this.mode = mode;
    }

    /** The size in t of a site's store, with what exists; the new part is charged. */
    Linear size(String siteId, double existingT, double maxT) {
        return model.tally().storeSizes.computeIfAbsent(Asset.at(CostItem.STORE, siteId, mode), store -> {
            Variable newT =
                    model.program().variable("new_storage_t." + siteId + "." + mode.name(), 0, maxT - existingT);
            model.need(store, newT);
            model.limits().bound(newT, limit(siteId, maxT));
            return Sum.of(newT).add(existingT);
        });
    }

    /** Once every year is known, since a store also stands in years that do not use it, and in years that allow less. */
    static void limitStanding(YearModel model) {
        for (Mode mode : model.horizon().isRollout() ? model.scenario().modes() : List.<Mode>of()) {
            Storage storage = new Storage(model, mode);
            for (Plant plant : model.scenario().plants()) {
                storage.limitStanding(
                        plant.id(),
                        plant.outlet(mode).existingStorageT(),
                        plant.outlet(mode).maxStorageT());
            }
            model.scenario().hubs().stream()
                    .filter(hub -> hub.mode().equals(mode.name()))
                    .forEach(hub -> storage.limitStanding(hub.id(), hub.existingStorageT(), hub.maxStorageT()));
        }
    }

    private void limitStanding(String siteId, double existingT, double maxT) {
        List<Assets.Vintage> standing = model.assets().standing(model.index(), Asset.at(CostItem.STORE, siteId, mode));
        if (!standing.isEmpty() && maxT < LinearProgram.UNLIMITED) {
            model.program()
                    .atMost(
                            "store_limit",
                            Sum.of(Assets.size(standing)).add(existingT),
                            model.limits().allowed(limit(siteId, maxT)));
        }
    }

    private Limits.Limit limit(String siteId, double maxT) {
        return new Limits.Limit(siteId, "the " + mode.name() + " store" + model.suffix(), maxT, "t");
    }

    /**
     * The most that a hub need ever hold. Where stores lose nothing, no tonne need pass one twice, so that is at most the
     * year's demand. It keeps a limit such as 1e9 out of the rows that tie flows to pipes.
     */
    double usefulT(Hub hub) {
        return mode.storage().lossPerDay() > 0
                ? hub.maxStorageT()
                : Math.min(
                        hub.maxStorageT(),
                        model.customers(mode).stream()
                                .mapToDouble(station -> model.scenario().time().yearly(station.demandTPerDay()))
                                .sum());
    }

    /** The size of all stores at plants and hubs, with those of modes that carry nothing. */
    static Linear everywhere(YearModel model) {
        Sum totalT = new Sum();
        for (Mode mode : model.scenario().modes()) {
            Storage storage = new Storage(model, mode);
            for (Plant plant : model.scenario().plants()) {
                totalT.add(storage.sizeEvenIfIdle(
                        plant.id(),
                        plant.outlet(mode).existingStorageT(),
                        plant.outlet(mode).maxStorageT()));
            }
            model.scenario().hubs().stream()
                    .filter(hub -> hub.mode().equals(mode.name()))
                    .forEach(hub ->
                            totalT.add(storage.sizeEvenIfIdle(hub.id(), hub.existingStorageT(), hub.maxStorageT())));
        }
        return totalT;
    }

    private Linear sizeEvenIfIdle(String siteId, double existingT, double maxT) {
        boolean idle = !model.tally().storeSizes.containsKey(Asset.at(CostItem.STORE, siteId, mode));
        Linear sizeT = size(siteId, existingT, maxT);
        model.report(draft -> {
            if (idle && draft.amount(sizeT) > 0) {
                draft.stores.add(new Plan.Store(
                        siteId,
                        mode.name(),
                        draft.amount(sizeT),
                        Series.of(model.scenario().time().steps(), step -> 0)));
            }
        });
        return sizeT;
    }

    /**
     * Takes the net inflow from the pool's store balance.
     *
     * @param shares how the store is shared among sites in the plan, by their ids
     */
    void operate(Layer layer, Pool<?> pool, Linear sizeT, Map<String, Double> shares) {
        List<? extends Linear> netTPerDay = layer.hasSteps()
                ? followLevels(layer, pool.id(), sizeT, shares)
                : boundSwings(layer, pool.id() + "." + mode.name(), sizeT);
        layer.slots()
                .forEach(slot -> layer.balance(Layer.Port.STORE, pool.id(), mode.name(), slot)
                        .subtract(netTPerDay.get(slot.index())));
    }

    private List<Linear> followLevels(Layer layer, String id, Linear sizeT, Map<String, Double> shares) {
        TimeGrid time = model.scenario().time();
        List<Variable> levels = new ArrayList<>();
        for (int step = 0; step < time.steps(); step++) {
            levels.add(model.program()
                    .variable(
                            "level_t." + id + "." + mode.name()
                                    + layer.slots().get(step).suffix(),
                            0,
                            LinearProgram.UNLIMITED));
            model.program()
                    .atMost(
                            "store_size." + id + "." + mode.name()
                                    + layer.slots().get(step).suffix(),
                            levels.get(step),
                            sizeT);
        }
        List<Linear> net = new ArrayList<>();
        for (int step = 0; step < time.steps(); step++) {
            Variable before = levels.get(Math.floorMod(step - 1, time.steps()));
            net.add(new Sum().add(levels.get(step), 1 / time.days(step)).add(before, -kept(step) / time.days(step)));
        }
        model.report(
                layer,
                draft -> shares.forEach((site, share) -> {
                    if (draft.amount(sizeT) > 0) {
                        draft.stores.add(new Plan.Store(
                                site, mode.name(), share * draft.amount(sizeT), draft.series(levels, share)));
                    }
                }));
        return net;
    }

    /** Where slots have no order: in each run of a slot's steps the level moves by at most the size, and the year closes. */
    private List<Variable> boundSwings(Layer layer, String name, Linear sizeT) {
        LinearProgram program = model.program();
        List<Variable> net = new ArrayList<>();
        Sum yearlyT = new Sum();
        double yearlyLossShare = 0;
        for (Slot slot : layer.slots()) {
            Variable rate = program.variable(
                    "store_net." + name + slot.suffix(), -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED);
            double lossShare = lossShare(slot);
            if (layer.slots().size() > 1) {
                program.atMost(
                        "store_rise." + name + slot.suffix(),
                        rate,
                        sizeT.times((slot.runs() + lossShare) / slot.days()));
                program.atMost("store_fall." + name + slot.suffix(), sizeT.times(-slot.runs() / slot.days()), rate);
            }
            net.add(rate);
            yearlyT.add(rate, slot.days());
            yearlyLossShare += lossShare;
        }
        double days = model.scenario().time().totalDays();
        if (yearlyLossShare == 0) {
            program.equal("store_cycle." + name, yearlyT.times(1 / days), new Sum());
        } else {
            program.atMost("store_cycle." + name, new Sum(), yearlyT.times(1 / days));
            program.atMost("store_loss." + name, yearlyT.times(1 / days), sizeT.times(yearlyLossShare / days));
        }
        return net;
    }

    /** What a store that is kept full loses in a slot, as a share of its size. */
    double lossShare(Slot slot) {
        return slot.steps().stream().mapToDouble(step -> 1 - kept(step)).sum();
    }

    private double kept(int step) {
        return Math.pow(1 - mode.storage().lossPerDay(), model.scenario().time().days(step));
    }
}
