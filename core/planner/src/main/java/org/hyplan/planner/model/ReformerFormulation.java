package org.hyplan.planner.model;

import java.util.List;
import org.hyplan.plan.Plan;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;

/** A reformer makes up to its daily maximum, at its own cost plus the price of the carbon that escapes. */
final class ReformerFormulation implements Formulation {
    @Override
    public void addTo(YearModel model) {
        List<Plant> plants = model.scenario().plants().stream()
                .filter(plant -> plant.source() instanceof Plant.Reformer)
                .toList();
        for (Layer layer : model.layers()) {
            for (Pool<Plant> pool : layer.pools(plants)) {
                double maxTPerDay = pool.total(plant -> reformer(plant).maxTPerDay());
                List<Variable> output = layer.flow("reformed", pool, maxTPerDay);
                model.limits()
                        .bound(
                                output,
                                pool.sites().stream()
                                        .map(plant -> new Limits.Limit(
                                                plant.id(),
                                                "the reformer" + model.suffix(),
                                                reformer(plant).maxTPerDay(),
                                                "t/day"))
                                        .toList());
                layer.slots()
                        .forEach(slot -> layer.balance(Layer.Port.RAW, pool.id(), "", slot)
                                .add(output.get(slot.index())));
                if (layer.hasSites()) {
                    Plant.Reformer reformer = reformer(pool.sites().get(0));
                    Linear tonnes = model.yearlyT(layer, output);
                    model.tally().co2TPerYear.add(tonnes, reformer.co2KgPerKg());
                    model.cost(
                            tonnes,
                            Finance.KG_PER_T * reformer.costPerKg()
                                    + reformer.co2KgPerKg() * model.scenario().carbonPricePerT());
                    model.report(layer, draft -> {
                        Series series = draft.series(output, 1);
                        if (series.max() > 0) {
                            draft.reformers.add(new Plan.Reforming(pool.id(), series));
                        }
                    });
                }
            }
        }
    }

    private static Plant.Reformer reformer(Plant plant) {
        return (Plant.Reformer) plant.source();
    }
}
