package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.hyplan.component.ComponentModel;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.footprint.Footprints;
import org.hyplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The plan view's data for a whole run: that of its last year, with the energy system and the earlier years added. */
final class ViewYears {
    private static final List<String> YEARLY =
            List.of("sites", "pipes", "routes", "deliveries", "cost_per_year_by_item");

    private ViewYears() {}

    static ObjectNode of(
            ComponentModel model,
            @Nullable CostedYears costed,
            @Nullable Shortage shortage,
            List<Progress> history,
            ObjectNode summary) {
        Scenario scenario = model.scenario();
        ObjectNode root = ViewData.of(
                model.years().get(model.years().size() - 1), costed == null ? null : costed.last(), shortage, summary);
        ArrayNode convergence = root.putArray("convergence");
        history.forEach(state -> convergence
                .addObject()
                .put("seconds", state.seconds())
                .put("cost_per_year", Json.finite(state.costPerYear()))
                .put("lower_bound_per_year", Json.finite(state.lowerBoundPerYear()))
                .put("cost_per_kg", Json.finite(PerKg.of(state.costPerYear(), scenario)))
                .put("lower_bound_per_kg", Json.finite(PerKg.of(state.lowerBoundPerYear(), scenario))));
        root.set("land", ViewLand.around(scenario));
        if (!scenario.system().isEmpty()) {
            root.set("system_layout", ViewSystem.layout(scenario));
        }
        if (costed == null) {
            return root;
        }
        root.set("finance", FinanceFigures.details(costed.financing()));
        ArrayNode footprints = root.putArray("footprints");
        for (Footprints year : costed.footprints()) {
            List<Table> tables = FootprintFigures.tables(year);
            footprints
                    .addObject()
                    .put("min_matched_share", year.rule().minMatchedShare())
                    .put("max_co2_kg_per_kg", Json.finite(year.rule().maxCo2KgPerKg()))
                    .put("credit_per_kg", year.rule().credit().levelledPerKg())
                    .<ObjectNode>set("plants", tables.get(0).json())
                    .set("stations", tables.get(1).json());
        }
        system(root, costed.last(), costed);
        if (costed.futures() != null) {
            ArrayNode others = root.putArray("other_futures");
            for (CostedPlan future : costed.years().subList(0, costed.years().size() - 1)) {
                ObjectNode data =
                        ViewData.of(future.components(), future, null, summary).retain(YEARLY);
                others.add(system(data, future, costed));
            }
        }
        if (costed.isRollout()) {
            ObjectNode rollout = root.putObject("rollout");
            ArrayNode earlier = rollout.putArray("earlier_years");
            for (CostedPlan year : costed.years().subList(0, costed.years().size() - 1)) {
                ObjectNode data =
                        ViewData.of(year.components(), year, null, summary).retain(YEARLY);
                earlier.add(system(data, year, costed));
            }
            ArrayNode investments = rollout.putArray("investment_by_stage");
            for (CostedPlan year : costed.years()) {
                ObjectNode byStage = investments.addObject();
                for (Stage stage : Stage.values()) {
                    byStage.put(
                            Json.key(stage),
                            year.ledger(stage).stream()
                                    .mapToDouble(CostLine::investment)
                                    .sum());
                }
            }
            ArrayNode stations = rollout.putArray("stations");
            for (int i = 0; i < scenario.stations().size(); i++) {
                ObjectNode station = stations.addObject()
                        .put("name", scenario.stations().get(i).name());
                RolloutTables.modesByYear(costed, i).forEach(station.putArray("modes")::add);
            }
        }
        return root;
    }

    private static ObjectNode system(ObjectNode data, CostedPlan year, CostedYears costed) {
        if (!year.scenario().system().isEmpty()) {
            data.set("system", ViewSystem.year(year, costed.years().size()));
        }
        return data;
    }
}
