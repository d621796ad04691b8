package org.hyplan.planner.model;

import java.util.HashMap;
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

/** A hub takes hydrogen in, through a compressor if its mode needs one, stores it and sends it out again. */
final class HubFormulation implements Formulation {
    static final String INTAKE = "hub_intake";

    @Override
    public void addTo(YearModel model) {
        for (Mode mode : model.scenario().modes()) {
            Storage storage = new Storage(model, mode);
            Map<String, Linear> storeSizes = new HashMap<>();
            Map<String, Linear> compressorSizes = new HashMap<>();
            Mode.HubCompressor compressor = mode.hubCompressor();
            for (Hub hub : model.hubs(mode)) {
                storeSizes.put(hub.id(), storage.size(hub.id(), hub.existingStorageT(), hub.maxStorageT()));
                if (compressor != null) {
                    Variable newSize = model.program()
                            .variable("new_hub_compressor_t_per_day." + hub.id(), 0, LinearProgram.UNLIMITED);
                    model.need(Asset.at(CostItem.HUB_COMPRESSOR, hub.id(), mode), newSize);
                    compressorSizes.put(hub.id(), Sum.of(newSize).add(hub.existingCompressorTPerDay()));
                }
            }
            model.decisions().hubStorageT.putAll(storeSizes);
            for (Layer layer : model.layers()) {
                for (Pool<Hub> pool : layer.pools(model.hubs(mode))) {
                    List<Variable> intake = addFlows(layer, pool, mode);
                    storage.operate(layer, pool, pool.sum(storeSizes), Map.of(pool.id(), 1.0));
                    if (compressor != null) {
                        compress(model, layer, pool, intake, pool.sum(compressorSizes), compressor);
                    }
                }
            }
        }
    }

    private static List<Variable> addFlows(Layer layer, Pool<Hub> pool, Mode mode) {
        List<Variable> intake = layer.flow(INTAKE, pool, LinearProgram.UNLIMITED);
        List<Variable> outflow = layer.flow("hub_outflow", pool, LinearProgram.UNLIMITED);
        for (Slot slot : layer.slots()) {
            int i = slot.index();
            layer.balance(Layer.Port.RECEIVED, pool.id(), mode.name(), slot).subtract(intake.get(i));
            layer.balance(Layer.Port.STORE, pool.id(), mode.name(), slot)
                    .add(intake.get(i))
                    .subtract(outflow.get(i));
            layer.balance(Layer.Port.SENT, pool.id(), mode.name(), slot).add(outflow.get(i));
        }
        return intake;
    }

    private static void compress(
            YearModel model,
            Layer layer,
            Pool<Hub> pool,
            List<Variable> intake,
            Linear sizeTPerDay,
            Mode.HubCompressor compressor) {
        layer.slots()
                .forEach(slot -> model.program()
                        .atMost("hub_compressor." + pool.id() + slot.suffix(), intake.get(slot.index()), sizeTPerDay));
        model.buyPower(model.yearlyT(layer, intake).times(compressor.kwhPerKg()));
        model.report(layer, draft -> {
            if (draft.amount(sizeTPerDay) > 0) {
                draft.hubCompressors.add(
                        new Plan.HubCompressor(pool.id(), draft.amount(sizeTPerDay), draft.series(intake, 1)));
            }
        });
    }
}
