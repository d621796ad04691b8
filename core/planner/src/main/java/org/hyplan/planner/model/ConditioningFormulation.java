package org.hyplan.planner.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;

/**
 * A plant's output is split among its modes: feed ≤ size, and feed × (1 − loss) goes to the mode's store or is sent out.
 * A unit with a fixed charge is absent, or has min ≤ size ≤ max.
 */
final class ConditioningFormulation implements Formulation {
    @Override
    public void addTo(YearModel model) {
        for (Mode mode : model.scenario().modes()) {
            Map<String, Linear> sizes = new HashMap<>();
            Map<String, Linear> storeSizes = new HashMap<>();
            Storage storage = new Storage(model, mode);
            for (Plant plant : model.senders(mode)) {
                if (model.isInUse(mode) || model.choices().conditioning(plant, mode) == Build.REQUIRED) {
                    sizes.put(
                            plant.id(),
                            model.horizon().isRollout()
                                    ? addVintages(model, plant, mode)
                                    : addSize(model, plant, mode));
                    Plant.Outlet outlet = plant.outlet(mode);
                    if (outlet.maxStorageT() > 0) {
                        storeSizes.put(
                                plant.id(), storage.size(plant.id(), outlet.existingStorageT(), outlet.maxStorageT()));
                    }
                }
            }
            for (Layer layer : model.layers()) {
                for (Pool<Plant> pool : layer.pools(model.scenario().plants())) {
                    if (pool.anyIn(sizes)) {
                        addOperation(model, layer, pool, mode, pool.sum(sizes));
                    }
                    if (pool.anyIn(storeSizes)) {
                        storage.operate(layer, pool, pool.sum(storeSizes), Map.of(pool.id(), 1.0));
                    }
                }
            }
        }
    }

    /** Once every year is known: a unit counts as built only if some year builds it, and enough of them are. */
    static void countUnits(Model model) {
        Choices choices = model.blueprint().choices();
        if (model.horizon().isRollout() && !model.ignoresCost()) {
            for (Choices.Unit unit : Choices.optionalUnits(model.horizon().scenario())) {
                Linear ever = Boolean.TRUE.equals(choices.units().get(unit))
                        ? Linear.constant(1)
                        : model.decisions().units.get(unit);
                if (ever != null) {
                    List<Assets.Vintage> vintages = model.assets()
                            .all(new Asset(
                                    CostItem.CONDITIONER, List.of(new Place.AtSite(unit.plant())), unit.mode(), 1));
                    vintages.forEach(
                            vintage -> model.program().atMostUnlessImplied("unit_ever_built", vintage.built(), ever));
                    model.program().atMost("unit_ever_built", ever, Assets.count(vintages));
                }
            }
        }
        if (choices.minUnits() > 0) {
            Sum count = new Sum();
            model.decisions().units.values().forEach(count::add);
            model.program().atMost("unit_count", Linear.constant(choices.minUnits()), count);
        }
    }

    /** The minimum and the maximum hold for each unit, so a plant may grow past the maximum by adding another. */
    private static Linear addVintages(YearModel model, Plant plant, Mode mode) {
        Build build = model.choices().conditioning(plant, mode);
        Choices.Unit unit = new Choices.Unit(plant.id(), mode.name());
        Sum sizeTPerDay = new Sum().add(plant.outlet(mode).existingConditioningTPerDay());
        if (build == Build.FORBIDDEN) {
            return sizeTPerDay;
        }
        boolean required = plant.outlet(mode).conditioning() == Build.REQUIRED;
        List<Assets.Vintage> standing = model.assets()
                .standing(model.index(), Asset.at(CostItem.CONDITIONER, plant.id(), mode), year -> {
                    Mode then = model.horizon().year(year).mode(mode.name()).orElseThrow();
                    boolean lumpy = Choices.isLumpy(then) || required;
                    return new Assets.Range(
                            then.conditioning().minTPerDay(),
                            then.conditioning().maxTPerDay(),
                            lumpy);
                });
        if (required) {
            model.program().atMostUnlessImplied("unit_required", Linear.constant(1), Assets.count(standing));
        }
        if (build == Build.OPTIONAL
                && Choices.optionalUnits(model.horizon().scenario()).contains(unit)
                && !model.ignoresCost()) {
            model.whole()
                    .decisions()
                    .units
                    .computeIfAbsent(
                            unit,
                            unused -> model.program().integer("unit_built." + plant.id() + "." + mode.name(), 0, 1));
        }
        Variable needed = model.program()
                .variable("new_conditioning_t_per_day." + plant.id() + "." + mode.name(), 0, LinearProgram.UNLIMITED);
        model.assets().cover(standing, needed);
        return sizeTPerDay.add(needed);
    }

    private static Linear addSize(YearModel model, Plant plant, Mode mode) {
        Mode.Conditioning unit = mode.conditioning();
        LinearProgram program = model.program();
        String name = plant.id() + "." + mode.name();
        Build build = model.choices().conditioning(plant, mode);
        double existingTPerDay = plant.outlet(mode).existingConditioningTPerDay();
        double maxTPerDay = build == Build.FORBIDDEN ? 0 : unit.maxTPerDay();
        Variable newSize = program.variable(
                "new_conditioning_t_per_day." + name, build == Build.REQUIRED ? unit.minTPerDay() : 0, maxTPerDay);
        model.limits()
                .bound(
                        newSize,
                        new Limits.Limit(
                                plant.id(),
                                "the " + mode.name() + " conditioning",
                                existingTPerDay + maxTPerDay,
                                "t/day"));

        Linear built = Linear.constant(build == Build.REQUIRED ? 1 : 0);
        if (build == Build.OPTIONAL && Choices.isLumpy(mode) && !model.ignoresCost()) {
            Variable choice = program.integer("unit_built." + name, 0, 1);
            model.whole().decisions().units.put(new Choices.Unit(plant.id(), mode.name()), choice);
            program.atMost("unit_min." + name, choice.times(unit.minTPerDay()), newSize);
            program.atMost("unit_max." + name, newSize, choice.times(maxTPerDay));
            built = choice;
        }
        model.assets().buildNow(Asset.at(CostItem.CONDITIONER, plant.id(), mode), newSize, built);
        return Sum.of(newSize).add(existingTPerDay);
    }

    private static void addOperation(YearModel model, Layer layer, Pool<Plant> pool, Mode mode, Linear sizeTPerDay) {
        List<Variable> feed = layer.flow("feed." + mode.name(), pool, LinearProgram.UNLIMITED);
        List<Variable> sent = layer.flow("sent." + mode.name(), pool, LinearProgram.UNLIMITED);
        model.buyPower(model.yearlyT(layer, feed).times(mode.conditioning().kwhPerKg()));
        for (Slot slot : layer.slots()) {
            int i = slot.index();
            model.program()
                    .atMost("conditioning." + pool.id() + "." + mode.name() + slot.suffix(), feed.get(i), sizeTPerDay);
            layer.balance(Layer.Port.RAW, pool.id(), "", slot).subtract(feed.get(i));
            layer.balance(Layer.Port.STORE, pool.id(), mode.name(), slot)
                    .add(feed.get(i), 1 - mode.conditioning().loss())
                    .subtract(sent.get(i));
            layer.balance(Layer.Port.SENT, pool.id(), mode.name(), slot).add(sent.get(i));
        }
        model.report(
                layer,
                draft -> report(
                        draft,
                        pool.sites().get(0),
                        mode,
                        draft.series(feed, 1),
                        model.horizon().isRollout() ? 0 : mode.conditioning().minTPerDay()));
    }

    /** Sizes the unit from its feed, so that a solution cut short pays for nothing idle. */
    private static void report(PlanDraft draft, Plant plant, Mode mode, Series feed, double leastTPerDay) {
        Plant.Outlet outlet = plant.outlet(mode);
        double existing = outlet.existingConditioningTPerDay();
        double needed = feed.max() - existing;
        // A sliver that a solver's tolerance lets through must not bring in a fixed charge.
        boolean built =
                outlet.conditioning() == Build.REQUIRED || (outlet.conditioning() == Build.OPTIONAL && needed > 5e-7);
        if (built || feed.max() > 0) {
            double size = existing + (built ? Math.max(needed, leastTPerDay) : 0);
            draft.conditioners.add(new Plan.Conditioner(plant.id(), mode.name(), built, size, feed));
        }
    }
}
