package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.CostedPlan.perKg;
import static org.hyplan.plan.folder.Json.finite;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.cost.StationCost;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The content of summary.json. Every key is always there; one that has no value is null. */
final class Summary {
    static final String FORMAT = "hyplan-summary";
    private static final String BOUND_SCOPE = "The lower bound holds for this scenario's candidate sites, roads and"
            + " pipeline corridors. A plan on other networks may cost less.";

    private Summary() {}

    static ObjectNode of(
            Scenario scenario,
            Outcome outcome,
            @Nullable CostedPlan costed,
            RunNotes notes,
            Map<String, Double> secondsByPhase) {
        ObjectNode root = Json.document(FORMAT)
                .put("hyplan_version", notes.hyplanVersion())
                .put("status", Json.key(outcome.status()));
        root.setAll(figures(scenario, costed, outcome.last().lowerBoundPerYear()));
        root.put("bound_scope", BOUND_SCOPE);
        Shortage shortage = outcome.shortage();
        root.set("shortage", shortage == null ? root.nullNode() : new Shortfalls(scenario, shortage).json());
        notes.warnings().forEach(root.putArray("warnings")::add);
        ObjectNode settings = root.putObject("settings")
                .put("gap", notes.requestedGap())
                .put("time_limit_seconds", finite(notes.timeLimitSeconds()))
                .put("formulation", notes.formulation());
        notes.overrides().forEach(settings.putArray("overrides")::add);
        ObjectNode seconds = root.putObject("seconds");
        secondsByPhase.forEach((phase, taken) -> seconds.put(phase, Math.round(taken * 1000) / 1000.0));
        return root;
    }

    /** The part that follows from the scenario, the plan and the bound, and so can be checked again. */
    static ObjectNode figures(Scenario scenario, @Nullable CostedPlan costed, double lowerBoundPerYear) {
        double demand = scenario.demandTPerYear();
        double cost = costed == null
                ? Double.POSITIVE_INFINITY
                : costed.verification().costPerYear();
        ObjectNode root = Json.MAPPER
                .createObjectNode()
                .put("scenario", scenario.name())
                .put("currency", scenario.currency())
                .put("verified", costed != null)
                .put("cost_per_year", finite(cost))
                .put("cost_per_kg", finite(perKg(cost, demand)))
                .put("lower_bound_per_year", finite(lowerBoundPerYear))
                .put("lower_bound_per_kg", finite(perKg(lowerBoundPerYear, demand)))
                .put("gap", finite(new Progress(0, cost, lowerBoundPerYear).gap()))
                .put("demand_t_per_year", demand);
        List.of(
                        "investment",
                        "stations_by_mode",
                        "cost_per_year_by_mode",
                        "cost_per_year_by_stage",
                        "emissions",
                        "capacities")
                .forEach(root::putNull);
        if (costed != null) {
            root.put("investment", costed.verification().investment());
            costs(root, costed);
            emissions(root.putObject("emissions"), costed.verification().emissions(), demand);
            capacities(root.putObject("capacities"), costed);
        }
        return root;
    }

    private static void costs(ObjectNode root, CostedPlan costed) {
        ObjectNode stations = root.putObject("stations_by_mode");
        ObjectNode byMode = root.putObject("cost_per_year_by_mode");
        for (Mode mode : costed.scenario().modes()) {
            List<StationCost> costs = costed.stationCosts(mode.name());
            stations.put(mode.name(), costs.size());
            byMode.put(
                    mode.name(),
                    costs.stream().mapToDouble(StationCost::costPerYear).sum());
        }
        ObjectNode byStage = root.putObject("cost_per_year_by_stage");
        for (Stage stage : Stage.values()) {
            byStage.put(
                    Json.key(stage),
                    costed.ledger(stage).stream()
                            .mapToDouble(CostLine::costPerYear)
                            .sum());
        }
    }

    private static void emissions(ObjectNode node, Emissions emissions, double demandTPerYear) {
        node.put("co2_t_per_year", emissions.totalTPerYear())
                .put("co2_kg_per_kg", finite(emissions.totalTPerYear() / demandTPerYear))
                .put("reforming_co2_t_per_year", emissions.reformingTPerYear())
                .put("bought_power_co2_t_per_year", emissions.boughtPowerTPerYear())
                .put("driving_co2_t_per_year", emissions.drivingTPerYear());
    }

    private static void capacities(ObjectNode node, CostedPlan costed) {
        for (Capacity.Asset asset : Capacity.Asset.values()) {
            node.put(
                    asset.keyWithUnit(),
                    costed.capacities().stream()
                            .filter(capacity -> capacity.asset() == asset)
                            .mapToDouble(Capacity::size)
                            .sum());
        }
        node.put(
                "pipeline_km",
                costed.pipes().stream().mapToDouble(PipeSize::lengthKm).sum());
        node.put(
                "new_pipeline_km",
                costed.pipes().stream()
                        .filter(size -> size.pipe().built())
                        .mapToDouble(PipeSize::lengthKm)
                        .sum());
    }
}
