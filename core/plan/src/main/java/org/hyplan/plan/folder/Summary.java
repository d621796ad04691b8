package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.Json.finite;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyplan.component.Name;
import org.hyplan.plan.BoundScope;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.DeliveryCost;
import org.hyplan.plan.cost.Emissions;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.cost.StationCost;
import org.hyplan.plan.futures.Appraisal;
import org.hyplan.plan.verify.Account;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.jspecify.annotations.Nullable;

/** The content of summary.json. Every key is always there; one that has no value is null. */
final class Summary {
    static final String FORMAT = "hyplan-summary";
    static final String DELIVERY_GAP = "delivery_gap";
    private static final String BOUND_SCOPE = "The lower bound holds for this scenario's candidate sites, roads and"
            + " pipeline corridors. A plan on other networks may cost less.";
    private static final String NO_BOUND =
            "There is no lower bound, so nothing is proven of how near the optimum any plan is.";

    private Summary() {}

    static ObjectNode of(
            Definition definition,
            Outcome outcome,
            @Nullable CostedYears costed,
            RunNotes notes,
            @Nullable Appraisal appraisal,
            Map<String, Double> secondsByPhase) {
        ObjectNode root = Json.document(FORMAT)
                .put("hyplan_version", notes.hyplanVersion())
                .put("status", Json.key(outcome.status()));
        root.setAll(figures(definition, costed, outcome.last().lowerBoundPerYear()));
        // Older folders lack these keys, and are verified without them.
        List.of("futures", "risk").forEach(key -> root.putIfAbsent(key, root.nullNode()));
        root.set("appraisal", appraisal == null ? root.nullNode() : FutureFigures.json(appraisal));
        List<String> scope = new ArrayList<>(BoundScope.caveats(definition));
        scope.add(
                0,
                outcome.last().lowerBoundPerYear() == Double.NEGATIVE_INFINITY && outcome.status() != Status.INFEASIBLE
                        ? NO_BOUND
                        : BOUND_SCOPE);
        root.put("bound_scope", String.join(" ", scope));
        Shortage shortage = outcome.shortage();
        root.set(
                "shortage",
                shortage == null
                        ? root.nullNode()
                        : Shortfalls.of(definition, shortage).json());
        Stream.concat(notes.warnings().stream(), Stream.ofNullable(costed).flatMap(plan -> plan.doubts().stream()))
                .forEach(root.putArray("warnings")::add);
        ObjectNode settings = root.putObject("settings")
                .put("gap", notes.requestedGap())
                .put("time_limit_seconds", finite(notes.timeLimitSeconds()))
                .put("formulation", notes.formulation())
                .put("representative_days", notes.representativeDays() == 0 ? null : notes.representativeDays())
                .put("start_from", notes.startFrom());
        notes.overrides().forEach(settings.putArray("overrides")::add);
        ObjectNode seconds = root.putObject("seconds");
        secondsByPhase.forEach((phase, taken) -> seconds.put(phase, Math.round(taken * 1000) / 1000.0));
        return root;
    }

    /** The part that follows from the scenario, the plan and the bound, and so can be checked again. */
    static ObjectNode figures(Definition definition, @Nullable CostedYears costed, double lowerBoundPerYear) {
        Scenario scenario = definition.scenario();
        Futures futures = definition.futures();
        double cost = costed == null
                ? Double.POSITIVE_INFINITY
                : costed.verification().costPerYear();
        Rollout rollout = scenario.rollout();
        ObjectNode root = Json.MAPPER
                .createObjectNode()
                .put("scenario", scenario.name())
                .put("currency", scenario.currency())
                .put("verified", costed != null)
                .put(
                        "cost_basis",
                        futures != null
                                ? FutureFigures.costBasis(futures)
                                : rollout == null ? "single_year" : "levelised")
                .put("cost_per_year", finite(cost))
                .put("cost_per_kg", finite(PerKg.of(cost, scenario)))
                .put(
                        "net_present_cost",
                        rollout == null || costed == null
                                ? null
                                : costed.verification().netPresentCost())
                .put("lower_bound_per_year", finite(lowerBoundPerYear))
                .put("lower_bound_per_kg", finite(PerKg.of(lowerBoundPerYear, scenario)))
                .put("gap", finite(new Progress(0, cost, lowerBoundPerYear).gap()))
                .put(
                        DELIVERY_GAP,
                        costed == null
                                ? null
                                : finite(DeliveryCost.gap(costed.verification().ledger(), cost, lowerBoundPerYear)))
                .put("demand_t_per_year", scenario.demandTPerYear());
        List.of(
                        "investment",
                        "investment_given_per_year",
                        "cost_per_year_by_mode",
                        "cost_per_year_by_stage",
                        "emissions",
                        "stations_by_mode",
                        "delivered_t_per_year_by_mode",
                        "production_t_per_year_by_source",
                        "capacities",
                        "system",
                        "mean_prices",
                        "binding_policies",
                        FootprintFigures.KEY,
                        FinanceFigures.KEY,
                        "years")
                .forEach(root::putNull);
        if (costed != null) {
            root.put("investment", costed.verification().investment());
            root.put(
                    "investment_given_per_year",
                    costed.verification().years().stream()
                            .mapToDouble(Account::investmentGivenPerYear)
                            .sum());
            costs(root, scenario, costed::levelised);
            // Tonnes are not discounted, so the demand is the plain mean here, as the emissions are.
            double demand = futures != null
                    ? scenario.demandTPerYear()
                    : costed.years().stream()
                                    .mapToDouble(year -> year.account().span()
                                            * year.scenario().demandTPerYear())
                                    .sum()
                            / costed.years().stream()
                                    .mapToInt(year -> year.account().span())
                                    .sum();
            emissions(root, costed.verification().emissions(), PerKg.applies(scenario) ? demand : Double.NaN);
            state(root, costed.last());
            root.set(FootprintFigures.KEY, FootprintFigures.json(costed));
            root.set(FinanceFigures.KEY, FinanceFigures.json(costed.financing()));
            if (rollout != null) {
                ArrayNode years = root.putArray("years");
                costed.years()
                        .forEach(year -> year(
                                years.addObject()
                                        .put("year", year.account().year())
                                        .put("span_years", year.account().span())
                                        .put(
                                                "present_value_factor",
                                                year.account().weight()),
                                year));
            } else if (futures != null) {
                FutureFigures.addTo(root, futures, costed, Summary::year);
            }
        }
        return root;
    }

    private static void year(ObjectNode node, CostedPlan year) {
        Account account = year.account();
        Scenario scenario = year.scenario();
        node.put("cost_per_year", account.costPerYear())
                .put("cost_per_kg", finite(PerKg.of(account.costPerYear(), scenario)))
                .put("demand_t_per_year", scenario.demandTPerYear())
                .put("investment", account.investment())
                .put("investment_given_per_year", account.investmentGivenPerYear());
        costs(node, scenario, figure -> figure.applyAsDouble(year));
        emissions(node, account.emissions(), PerKg.applies(scenario) ? scenario.demandTPerYear() : Double.NaN);
        state(node, year);
    }

    /** What stands in one year, and how it runs. */
    private static void state(ObjectNode node, CostedPlan year) {
        ObjectNode stations = node.putObject("stations_by_mode");
        year.scenario()
                .modes()
                .forEach(mode ->
                        stations.put(mode.name(), year.stationCosts(mode.name()).size()));
        ObjectNode delivered = node.putObject("delivered_t_per_year_by_mode");
        year.scenario()
                .modes()
                .forEach(mode -> delivered.put(
                        mode.name(),
                        year.stationCosts(mode.name()).stream()
                                .mapToDouble(station -> station.demandTPerYear()
                                        - year.yearly(year.books()
                                                .schedule()
                                                .get(Name.atSite(Name.UNMET, station.station(), ""))))
                                .sum()));
        ObjectNode made = node.putObject("production_t_per_year_by_source");
        Production.of(year)
                .forEach(plant -> made.put(
                        plant.source(), made.path(plant.source()).asDouble(0) + year.yearly(plant.outputTPerDay())));
        capacities(node.putObject("capacities"), year);
        SystemSummary.addTo(node, year);
    }

    /** @param over picks one year's figure, or levelises those of all */
    private static void costs(ObjectNode root, Scenario scenario, ToDoubleFunction<ToDoubleFunction<CostedPlan>> over) {
        ObjectNode byMode = root.putObject("cost_per_year_by_mode");
        for (Mode mode : scenario.modes()) {
            byMode.put(
                    mode.name(),
                    finite(over.applyAsDouble(year -> year.stationCosts(mode.name()).stream()
                            .mapToDouble(StationCost::costPerYear)
                            .sum())));
        }
        ObjectNode byStage = root.putObject("cost_per_year_by_stage");
        for (Stage stage : Stage.values()) {
            byStage.put(
                    Json.key(stage),
                    over.applyAsDouble(year -> year.ledger(stage).stream()
                            .mapToDouble(CostLine::costPerYear)
                            .sum()));
        }
    }

    private static void emissions(ObjectNode root, Emissions emissions, double demandTPerYear) {
        root.putObject("emissions")
                .put("co2_t_per_year", emissions.totalTPerYear())
                .put("co2_kg_per_kg", finite(emissions.totalTPerYear() / demandTPerYear))
                .put("reforming_co2_t_per_year", emissions.reformingTPerYear())
                .put("bought_power_co2_t_per_year", emissions.boughtPowerTPerYear())
                .put("driving_co2_t_per_year", emissions.drivingTPerYear())
                .put("system_co2_t_per_year", emissions.systemTPerYear());
    }

    private static void capacities(ObjectNode node, CostedPlan costed) {
        for (Capacity.Asset asset : Capacity.Asset.values()) {
            double size = costed.capacities().stream()
                    .filter(capacity -> capacity.asset() == asset)
                    .mapToDouble(Capacity::size)
                    .sum();
            if (size > 0 || asset.isAlwaysListed()) {
                node.put(asset.keyWithUnit(), size);
            }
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
