package org.hyplan.planner.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.component.Asset;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Schedule;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.planner.hydraulics.PipeSizing;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Definition;

/** Turns what each future of a solution needs into one design for all. */
final class FutureSizes {
    private FutureSizes() {}

    /** Each future has its own trucks. */
    static void needTheLargest(List<PlanDraft> futures) {
        Map<LedgerKey, Double> largest = new HashMap<>();
        futures.forEach(future -> future.needs.forEach((asset, size) -> largest.merge(asset, size, Math::max)));
        largest.keySet().removeIf(asset -> asset.item() == CostItem.FLEET);
        futures.forEach(future -> future.needs.putAll(largest));
    }

    /** Standard pipes and boosters must carry every future's flows, as if those were the steps of one long year. */
    static double sizePipes(Horizon horizon, List<Schedule> futures) {
        if (horizon.components(0).hydraulics().isEmpty()) {
            return 0;
        }
        int steps = horizon.scenario().time().steps();
        Schedule joined = new Schedule();
        futures.forEach(future -> joined.sizes().putAll(future.sizes()));
        joined.sizes().keySet().removeIf(asset -> !isAlongCorridor(horizon, asset));
        futures.forEach(future -> future.pipeFlows()
                .keySet()
                .forEach(edge -> joined.pipeFlows()
                        .computeIfAbsent(
                                edge,
                                unused -> Series.of(
                                        futures.size() * steps,
                                        step -> futures.get(step / steps)
                                                .pipeFlows()
                                                .getOrDefault(edge, Series.of(0))
                                                .at(step % steps)))));
        double cost = PipeSizing.apply(longYear(horizon), List.of(joined));
        for (int i = 0; i < futures.size(); i++) {
            int first = i * steps;
            Schedule future = futures.get(i);
            future.sizes().keySet().removeIf(asset -> isAlongCorridor(horizon, asset));
            future.sizes().putAll(joined.sizes());
            joined.pipeFlows()
                    .forEach((edge, flow) ->
                            future.pipeFlows().put(edge, Series.of(steps, step -> flow.get(first + step))));
        }
        return cost;
    }

    private static boolean isAlongCorridor(Horizon horizon, LedgerKey asset) {
        return LedgerPlaces.corridorOf(asset.place()).isPresent()
                && horizon.components(0).find(asset).filter(Asset::inSystem).isEmpty();
    }

    private static Horizon longYear(Horizon horizon) {
        Scenario mean = horizon.scenario();
        int steps = mean.time().steps();
        Scenario year = new Scenario(
                mean.name(),
                mean.currency(),
                new TimeGrid(Series.of(
                        horizon.size() * steps,
                        step -> horizon.share(step / steps) * mean.time().days(step % steps))),
                mean.discountRate(),
                mean.carbonPricePerT(),
                mean.technology(),
                mean.modes(),
                List.of(),
                List.of(),
                List.of(),
                mean.roads(),
                mean.corridors(),
                mean.pipelineRules(),
                false,
                false);
        Components pipes = new Components(
                year,
                horizon.components(0).parameters(),
                List.of(horizon.components(0).pipes().orElseThrow()));
        return new Horizon(new ComponentModel(Definition.of(year), List.of(pipes)), List.of(), List.of(), 0);
    }
}
