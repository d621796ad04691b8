package org.hyplan.planner.model;

import java.util.List;
import org.hyplan.plan.Plan;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;

/** A plant that takes its hydrogen from a node of the energy system. The layer that has every step joins the two. */
final class NodeIntakeFormulation implements Formulation {
    @Override
    public void addTo(YearModel model) {
        for (Plant plant : model.scenario().plants()) {
            if (plant.source() instanceof Plant.FromNode source) {
                for (Layer layer : model.layers()) {
                    List<Variable> intake = layer.flow("from_node", Pool.of(plant), LinearProgram.UNLIMITED);
                    layer.slots()
                            .forEach(slot -> layer.balance(Layer.Port.RAW, plant.id(), "", slot)
                                    .add(intake.get(slot.index())));
                    if (layer.hasSteps()) {
                        model.nodes().add(source.node(), Carrier.HYDROGEN, new Rate(intake), -1);
                    }
                    model.report(layer, draft -> {
                        Series rate = draft.series(intake, 1);
                        if (rate.max() > 0) {
                            draft.nodeIntakes.add(new Plan.NodeIntake(plant.id(), rate));
                        }
                    });
                }
            }
        }
    }
}
