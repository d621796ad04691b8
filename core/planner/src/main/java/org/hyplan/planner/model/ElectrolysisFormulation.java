package org.hyplan.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Technology;

/**
 * Solar electrolysis: own ≤ the usable solar yield, and own + bought ≤ 24 h × the electrolyser's size. All solar output
 * is paid for and counted as sold, so own use costs the sale that it forgoes.
 */
final class ElectrolysisFormulation implements Formulation {
    /** Tangents to start from where E / P is open; the others are added when a solution breaks them. */
    private static final double[] FIRST_RATIOS = {0, 0.3, 0.45, 0.6, 0.75, Double.POSITIVE_INFINITY};

    private static final double TOLERANCE_T_PER_DAY = 2e-7;

    /** @param ratio E / P, if it is the same at every size */
    private record Farm(Linear solarMw, Linear electrolyserMw, OptionalDouble ratio, SolarYield yield) {}

    @Override
    public void addTo(YearModel model) {
        Map<String, Farm> farms = new HashMap<>();
        List<Plant> plants = new ArrayList<>();
        for (Plant plant : model.scenario().plants()) {
            if (plant.source() instanceof Plant.SolarElectrolysis solar) {
                plants.add(plant);
                farms.put(plant.id(), addSizes(model, plant.id(), solar));
            }
        }
        for (Layer layer : model.layers()) {
            for (Pool<Plant> pool : layer.pools(plants)) {
                addOperation(
                        model,
                        layer,
                        pool,
                        pool.sites().stream()
                                .map(plant -> requireNonNull(farms.get(plant.id())))
                                .toList());
            }
        }
    }

    private static Farm addSizes(YearModel model, String id, Plant.SolarElectrolysis plant) {
        Technology technology = model.scenario().technology();
        Technology.Electrolyser electrolyser = technology.electrolyser();
        SolarYield yield = new SolarYield(plant.capacityFactors());
        double existingMw = plant.existingSolarMw();
        Variable newSolarMw = model.program()
                .variable(
                        "new_solar_mw." + id,
                        Math.max(0, plant.minSolarMw() - existingMw),
                        plant.maxSolarMw() - existingMw);
        model.limits()
                .bound(newSolarMw, new Limits.Limit(id, "the solar farm" + model.suffix(), plant.maxSolarMw(), "MW"));
        model.whole().mayGrow(id, List.of(newSolarMw));
        OptionalDouble ratio = electrolyser.mwPerSolarMw();
        Linear newElectrolyserMw = ratio.isPresent()
                ? newSolarMw.times(ratio.getAsDouble())
                : model.program().variable("new_electrolyser_mw." + id, 0, LinearProgram.UNLIMITED);

        double mwhPerMw = yield.mwhPerMwAndYear(model.scenario().time());
        double lcoe = technology.solar().lcoePerMwh();
        double sale = technology.grid().sellPerMwh();
        // All that stands shines, and is sold or used.
        Linear standingMw = model.need(Asset.at(CostItem.SOLAR, id, null), newSolarMw);
        model.program().atMostUnlessImplied("all_solar_counts", standingMw, newSolarMw);
        model.cost(newSolarMw, -mwhPerMw * sale);
        model.cost(
                Linear.constant(existingMw),
                mwhPerMw * (lcoe * (1 - technology.solar().capitalShare()) - sale));
        model.need(Asset.at(CostItem.ELECTROLYSER, id, null), newElectrolyserMw);

        boolean sameAtEverySize =
                ratio.isPresent() && plant.existingElectrolyserMw() == ratio.getAsDouble() * existingMw;
        return new Farm(
                Sum.of(newSolarMw).add(existingMw),
                Sum.of(newElectrolyserMw).add(plant.existingElectrolyserMw()),
                sameAtEverySize ? ratio : OptionalDouble.empty(),
                yield);
    }

    private static void addOperation(YearModel model, Layer layer, Pool<Plant> pool, List<Farm> farms) {
        double mwhPerT = model.scenario().technology().electrolyser().kwhPerKg();
        List<Variable> own = layer.flow("from_solar", pool, LinearProgram.UNLIMITED);
        List<Variable> bought = layer.flow("from_grid", pool, LinearProgram.UNLIMITED);
        model.tally().cleanTPerYear.add(model.yearlyT(layer, own));
        model.cost(
                model.yearlyT(layer, own),
                mwhPerT * model.scenario().technology().grid().sellPerMwh());
        model.buyPower(model.yearlyT(layer, bought).times(mwhPerT));
        Sum capacityTPerDay = new Sum();
        farms.forEach(farm -> capacityTPerDay.add(farm.electrolyserMw(), SolarYield.HOURS_PER_DAY / mwhPerT));
        for (Slot slot : layer.slots()) {
            Sum output = Sum.of(own.get(slot.index())).add(bought.get(slot.index()));
            layer.balance(Layer.Port.RAW, pool.id(), "", slot).add(output);
            model.program().atMost("electrolyser." + pool.id() + slot.suffix(), output, capacityTPerDay);
            limitOwnPower(model, "solar_yield." + pool.id() + slot.suffix(), slot, own.get(slot.index()), farms);
        }
        model.report(layer, draft -> {
            double solarMw = draft.amount(farms.get(0).solarMw());
            double electrolyserMw = draft.amount(farms.get(0).electrolyserMw());
            if (solarMw > 0 || electrolyserMw > 0) {
                draft.electrolysers.add(new Plan.Electrolysis(
                        pool.id(), solarMw, electrolyserMw, draft.series(own, mwhPerT), draft.series(bought, mwhPerT)));
            }
        });
    }

    private static void limitOwnPower(YearModel model, String name, Slot slot, Variable own, List<Farm> farms) {
        LinearProgram program = model.program();
        if (farms.stream().allMatch(farm -> farm.ratio().isPresent())) {
            program.atMost(
                    name,
                    own,
                    usableTPerDay(model, slot, farms, farm -> farm.ratio().orElseThrow()));
            return;
        }
        // A branch and bound cannot add rows as it goes, so an exact one is given them all.
        boolean whole = model.sites().hasSteps() && model.choices().design() == null;
        for (double ratio : whole ? farms.get(0).yield().breakpoints(slot.index()) : FIRST_RATIOS) {
            program.atMost(
                    name,
                    own,
                    usableTPerDay(model, slot, farms, farm -> farm.ratio().orElse(ratio)));
        }
        program.separate(solution -> {
            Linear usable = usableTPerDay(model, slot, farms, farm -> {
                double solarMw = farm.solarMw().valueIn(solution);
                return solarMw > 0 ? farm.electrolyserMw().valueIn(solution) / solarMw : Double.POSITIVE_INFINITY;
            });
            double usableTPerDay = usable.valueIn(solution);
            if (own.valueIn(solution) > usableTPerDay + TOLERANCE_T_PER_DAY * Math.max(1, usableTPerDay)) {
                program.atMost(name, own, usable);
            }
        });
    }

    private static Linear usableTPerDay(YearModel model, Slot slot, List<Farm> farms, ToDoubleFunction<Farm> ratio) {
        double mwhPerT = model.scenario().technology().electrolyser().kwhPerKg();
        Sum usable = new Sum();
        for (Farm farm : farms) {
            SolarYield.Tangent tangent = farm.yield().tangent(slot, ratio.applyAsDouble(farm));
            usable.add(farm.solarMw(), tangent.perSolarMw() / mwhPerT)
                    .add(farm.electrolyserMw(), tangent.perElectrolyserMw() / mwhPerT);
        }
        return usable;
    }
}
