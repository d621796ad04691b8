package org.hyplan.planner.storage;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.component.Name;
import org.hyplan.component.Store;
import org.hyplan.component.Use;
import org.hyplan.planner.context.Layer;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;

/**
 * A store at a site, or a pool of them, which loses nothing on the way in or out: level[t] = kept × level[t−1] + days ×
 * net inflow[t] around the year, and level + swing ≤ size.
 */
public record SiteStore(YearContext year, Layer layer, List<Store> pool, Linear sizeT) {
    /** Takes the net inflow from its bus. Returns the levels, if the layer has every step. */
    public List<Variable> operate() {
        List<Variable> levels = layer.hasSteps()
                ? layer.slots().stream()
                        .map(slot -> year.program().variable(name("", slot), 0, LinearProgram.UNLIMITED))
                        .toList()
                : List.of();
        List<? extends Linear> netTPerDay = layer.hasSteps() ? followLevels(levels) : boundSwings();
        layer.slots().forEach(slot -> layer.balance(pool.get(0).bus(), slot).subtract(netTPerDay.get(slot.index())));
        return levels;
    }

    private List<Linear> followLevels(List<Variable> levels) {
        List<List<Use>> swings = pool.stream().map(Store::swings).toList();
        List<Linear> net = new ArrayList<>();
        for (Slot slot : layer.slots()) {
            Variable level = levels.get(slot.index());
            year.program().atMost(name("size.", slot), Sum.of(level).add(layer.used(swings, slot)), sizeT);
            Variable before = levels.get(Math.floorMod(slot.index() - 1, levels.size()));
            net.add(new Sum()
                    .add(level, 1 / slot.days())
                    .add(before, -Math.pow(1 - pool.get(0).lossPerDay(), slot.days()) / slot.days()));
        }
        return net;
    }

    /** Where slots have no order: in each run of a slot's steps the level moves by at most the size, and the year closes. */
    private List<Variable> boundSwings() {
        LinearProgram program = year.program();
        List<Variable> net = new ArrayList<>();
        Sum yearlyT = new Sum();
        double yearlyLossShare = 0;
        for (Slot slot : layer.slots()) {
            Variable rate = program.variable(name("net.", slot), -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED);
            double lossShare = slot.lossShare(pool.get(0).lossPerDay());
            if (layer.slots().size() > 1) {
                program.atMost(name("rise.", slot), rate, sizeT.times((slot.runs() + lossShare) / slot.days()));
                program.atMost(name("fall.", slot), sizeT.times(-slot.runs() / slot.days()), rate);
            }
            boundHours(slot);
            net.add(rate);
            yearlyT.add(rate, slot.days());
            yearlyLossShare += lossShare;
        }
        double days = year.scenario().time().totalDays();
        Name name = pool.get(0).name();
        if (yearlyLossShare == 0) {
            program.equal("cycle." + name, yearlyT.times(1 / days), new Sum());
        } else {
            program.atMost("cycle." + name, new Sum(), yearlyT.times(1 / days));
            program.atMost("loss." + name, yearlyT.times(1 / days), sizeT.times(yearlyLossShare / days));
        }
        return net;
    }

    /** In each step, a flow is at most the size over its swing. So is its mean. */
    private void boundHours(Slot slot) {
        List<Use> swings = pool.get(0).swings();
        for (Use swing : swings) {
            double perT = slot.mean(step -> 1 / swing.perRate().at(step));
            if (Double.isFinite(perT)) {
                year.program()
                        .atMost(
                                name(swing.converter().kind() + ".", slot),
                                layer.flowOf(swing.converter()).at(slot.index()),
                                sizeT.times(perT));
            }
        }
        if (swings.size() > 1) {
            year.program().atMost(name("swings.", slot), layer.used(List.of(swings), slot), sizeT);
        }
    }

    private String name(String prefix, Slot slot) {
        return prefix + pool.get(0).name() + slot.suffix();
    }
}
