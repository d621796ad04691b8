package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.Json.finite;
import static org.hyplan.plan.folder.Table.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.plan.cost.Stage;
import org.hyplan.plan.futures.Appraisal;
import org.hyplan.plan.futures.Interval;
import org.hyplan.plan.verify.Account;
import org.hyplan.scenario.definition.Futures;

/** What only a plan for several futures has in its summary and tables. */
final class FutureFigures {
    /** The summary's keys that describe how one year runs. */
    private static final List<String> OF_OPERATION = List.of(
            "investment_given_per_year",
            "stations_by_mode",
            "delivered_t_per_year_by_mode",
            "production_t_per_year_by_source",
            "capacities",
            "system",
            "mean_prices");

    private FutureFigures() {}

    static String costBasis(Futures futures) {
        return futures.riskWeight() > 0 ? "risk_weighted" : "expected";
    }

    /** @param oneYear writes the figures of one future */
    static void addTo(
            ObjectNode root, Futures futures, CostedYears costed, BiConsumer<ObjectNode, CostedPlan> oneYear) {
        ArrayNode all = root.putArray("futures");
        for (int i = 0; i < futures.all().size(); i++) {
            CostedPlan own = costed.years().get(i);
            oneYear.accept(
                    all.addObject()
                            .put("name", futures.all().get(i).name())
                            .put("probability", futures.all().get(i).probability())
                            .put("weight", own.account().weight()),
                    own);
        }
        OF_OPERATION.forEach(key -> root.set(
                key,
                expected(
                        futures,
                        all.valueStream().map(future -> future.path(key)).toList())));
        // A limit binds in one future, and not in another.
        root.putNull("binding_policies");
        List<Double> costs = costed.years().stream()
                .map(future -> future.account().costPerYear())
                .toList();
        root.putObject("risk")
                .put("weight", futures.riskWeight())
                .put("worst_share", futures.worstShare())
                .put("expected_cost_per_year", futures.expected(costs))
                .put("expected_cost_per_kg", finite(PerKg.of(futures.expected(costs), costed.scenario())))
                .put("worst_share_cost_per_year", futures.conditionalValueAtRisk(costs));
    }

    /** An amount that a future does not list is 0 there. A price that one lacks has no mean. */
    private static JsonNode expected(Futures futures, List<JsonNode> each) {
        if (each.stream().allMatch(each.get(0)::equals)) {
            return each.get(0);
        } else if (each.stream().anyMatch(JsonNode::isNull)) {
            return Json.MAPPER.nullNode();
        } else if (each.stream().noneMatch(JsonNode::isObject)) {
            return Json.MAPPER
                    .getNodeFactory()
                    .numberNode(futures.expected(
                            each.stream().map(JsonNode::asDouble).toList()));
        }
        ObjectNode means = Json.MAPPER.createObjectNode();
        each.stream()
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .forEach(key -> means.set(
                        key,
                        expected(
                                futures,
                                each.stream().map(future -> future.path(key)).toList())));
        return means;
    }

    static Table costs(Futures futures, CostedYears costed) {
        return new Table(
                FileNames.COSTS_BY_FUTURE,
                "future,probability,weight,demand_t_per_year,investment,cost_per_year,cost_per_kg,rationing_per_year,co2_t_per_year",
                () -> IntStream.range(0, futures.all().size()).mapToObj(i -> {
                    CostedPlan own = costed.years().get(i);
                    Account account = own.account();
                    return row(
                            futures.all().get(i).name(),
                            futures.all().get(i).probability(),
                            account.weight(),
                            own.scenario().demandTPerYear(),
                            account.investment(),
                            account.costPerYear(),
                            PerKg.of(account.costPerYear(), own.scenario()),
                            own.ledger(Stage.RATIONING).stream()
                                    .mapToDouble(CostLine::costPerYear)
                                    .sum(),
                            account.emissions().totalTPerYear());
                }));
    }

    static ObjectNode json(Appraisal appraisal) {
        ObjectNode root = Json.MAPPER.createObjectNode();
        measures(appraisal).forEach((measure, amount) -> root.set(measure, json(amount)));
        appraisal.futuresThatMeanDesignFails().forEach(root.putArray("mean_design_fails_in")::add);
        ArrayNode all = root.putArray("futures");
        for (int i = 0; i < appraisal.futures().all().size(); i++) {
            ObjectNode future =
                    all.addObject().put("name", appraisal.futures().names().get(i));
            future.set("cost_with_mean_design", json(appraisal.withMeanDesign().get(i)));
            future.set(
                    "cost_with_perfect_information",
                    json(appraisal.withForesight().get(i)));
        }
        return root;
    }

    static Table table(Appraisal appraisal) {
        List<List<Object>> rows = new ArrayList<>();
        measures(appraisal).forEach((measure, amount) -> rows.add(cells(measure, "", amount)));
        for (int i = 0; i < appraisal.futures().all().size(); i++) {
            String name = appraisal.futures().names().get(i);
            rows.add(cells(
                    "cost_with_mean_design", name, appraisal.withMeanDesign().get(i)));
            rows.add(cells(
                    "cost_with_perfect_information",
                    name,
                    appraisal.withForesight().get(i)));
        }
        return new Table(
                FileNames.APPRAISAL,
                "measure,future,estimate_per_year,at_least_per_year,at_most_per_year,remark",
                rows::stream);
    }

    private static Map<String, Interval> measures(Appraisal appraisal) {
        Map<String, Interval> measures = new LinkedHashMap<>();
        measures.put("value_of_stochastic_solution", appraisal.valueOfStochasticSolution());
        measures.put("value_of_perfect_information", appraisal.valueOfPerfectInformation());
        measures.put("cost_with_mean_design", appraisal.meanDesign());
        measures.put("cost_with_perfect_information", appraisal.foresight());
        return measures;
    }

    private static ObjectNode json(Interval amount) {
        return Json.MAPPER
                .createObjectNode()
                .put("estimate_per_year", finite(amount.estimate()))
                .put("at_least_per_year", finite(amount.atLeast()))
                .put("at_most_per_year", finite(amount.atMost()));
    }

    private static List<Object> cells(String measure, String future, Interval amount) {
        return row(
                measure,
                future,
                amount.estimate(),
                amount.atLeast(),
                amount.atMost(),
                amount.isInfinite()
                        ? "the design for the mean fails"
                        : Double.isNaN(amount.estimate()) ? "not found" : "");
    }
}
