package org.hyplan.planner.model;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.plan.SystemPlan;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/** A node's demand is met, or rationed at its price. */
final class DemandFormulation implements Formulation {
    @Override
    public void addTo(YearModel model) {
        Timeline timeline = model.timeline();
        for (EnergySystem.Demand demand : model.scenario().system().demands()) {
            IntToDoubleFunction wanted = moment -> demand.rate().at(timeline.step(moment));
            model.nodes()
                    .add(
                            demand.node(),
                            demand.carrier(),
                            demand.rate().stream().distinct().count() == 1,
                            moment -> Linear.constant(wanted.applyAsDouble(moment)),
                            -1);
            boolean rationed = demand.rationingPerAmount() < LinearProgram.UNLIMITED;
            if (demand.rate().max() == 0 || !(rationed || model.allowsShortfall())) {
                continue;
            }
            String name = "unmet." + demand.node() + "." + demand.carrier().name();
            Rate unmet = new Rate(IntStream.range(0, timeline.size())
                    .mapToObj(moment -> timeline.variable(name, moment, 0, wanted.applyAsDouble(moment)))
                    .toList());
            model.nodes().add(demand.node(), demand.carrier(), unmet, 1);
            if (rationed) {
                model.cost(unmet, demand.carrier(), step -> demand.rationingPerAmount());
                model.report(draft -> {
                    Series rate = unmet.read(draft);
                    if (rate.max() > 0) {
                        draft.rationing.add(new SystemPlan.Rationing(demand.node(), demand.carrier(), rate));
                    }
                });
            } else {
                model.unmet().add(demand.node(), demand.carrier(), unmet.values());
                for (int moment = 0; moment < timeline.size(); moment++) {
                    model.program()
                            .objective()
                            .add(
                                    unmet.at(moment),
                                    timeline.weightDays(moment)
                                            * demand.carrier().amountPerDay());
                }
            }
        }
    }
}
