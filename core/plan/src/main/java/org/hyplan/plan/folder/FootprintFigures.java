package org.hyplan.plan.folder;

import static org.hyplan.plan.folder.Json.finite;
import static org.hyplan.plan.folder.Table.row;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Name;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.footprint.Footprint;
import org.hyplan.plan.footprint.Footprints;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.clean.Credit;
import org.hyplan.scenario.clean.Producer;
import org.hyplan.scenario.clean.Window;
import org.hyplan.scenario.clean.Zone;
import org.hyplan.scenario.definition.Futures;

/** The matched share and the CO2 per kg, as tables and in the summary. */
final class FootprintFigures {
    static final String KEY = "clean_hydrogen";

    private static final String COLUMNS = "matched_share,co2_kg_per_kg,rule_co2_kg_per_kg";

    private FootprintFigures() {}

    static List<Table> tables(Footprints year) {
        CleanRule rule = year.rule();
        Map<String, String> names = names(rule.scenario());
        return List.of(
                new Table(
                        FileNames.FOOTPRINT_BY_PLANT,
                        "plant,name,type,under_rule,matching,output_t_per_year," + COLUMNS,
                        () -> year.byProducer().entrySet().stream().map(entry -> {
                            Producer producer = entry.getKey();
                            return cells(
                                    entry.getValue(),
                                    producer.id(),
                                    producer.isPlant()
                                            ? names.getOrDefault("site " + producer.id(), "")
                                            : producer.id(),
                                    producer.type(),
                                    rule.covers(producer),
                                    producer.canBeMatched() ? matching(rule, producer) : "");
                        })),
                new Table(
                        FileNames.FOOTPRINT_BY_STATION,
                        "station,name,kind,delivered_t_per_year," + COLUMNS,
                        () -> year.byDemand().entrySet().stream().map(entry -> {
                            Name name = entry.getKey().name();
                            return cells(
                                    entry.getValue(),
                                    name.owner(),
                                    names.getOrDefault((name.inSystem() ? "node " : "site ") + name.owner(), ""),
                                    name.inSystem() ? "node" : "station");
                        })));
    }

    /** In a roll-out, the plain mean of its calendar years. With futures, the expected value. */
    static ObjectNode json(CostedYears costed) {
        double madeT = mean(costed, (producer, made) -> made.tonnes());
        double matchedT = mean(costed, (producer, made) -> made.tonnes() * made.matchedShare());
        CleanRule rule = costed.footprints().get(costed.years().size() - 1).rule();
        ObjectNode node = Json.MAPPER
                .createObjectNode()
                .put("has_rule", rule.isStated())
                .put("preset", rule.preset().isEmpty() ? null : rule.preset())
                .put("output_t_per_year", madeT)
                .put("matched_t_per_year", matchedT)
                .put("matched_share", finite(matchedT / madeT))
                .put(
                        "electrolysers_matched_share",
                        finite(matchedT
                                / mean(costed, (producer, made) -> producer.isElectrolyser() ? made.tonnes() : 0)))
                .put("gate_co2_kg_per_kg", finite(mean(costed, (producer, made) -> made.co2T()) / madeT))
                .put("gate_rule_co2_kg_per_kg", finite(mean(costed, (producer, made) -> made.ruleCo2T()) / madeT))
                .put(
                        "credit_per_year",
                        costed.levelised(year -> 0
                                - year.account().ledger().stream()
                                        .filter(line -> line.detail().equals(Credit.DETAIL))
                                        .mapToDouble(CostLine::costPerYear)
                                        .sum()));
        ArrayNode renewables = node.putArray("renewables");
        for (Zone zone : rule.zones()) {
            zone.farms().forEach(renewables::add);
            zone.generators().forEach(unit -> renewables.add(unit.id()));
            zone.stores().forEach(store -> renewables.add(store.id()));
        }
        return node;
    }

    private static double mean(CostedYears costed, ToDoubleBiFunction<Producer, Footprint> figure) {
        Futures futures = costed.futures();
        double total = 0;
        double weights = 0;
        for (int i = 0; i < costed.years().size(); i++) {
            double weight = futures == null
                    ? costed.years().get(i).account().span()
                    : futures.all().get(i).probability();
            weights += weight;
            total += weight
                    * costed.footprints().get(i).byProducer().entrySet().stream()
                            .mapToDouble(entry -> figure.applyAsDouble(entry.getKey(), entry.getValue()))
                            .sum();
        }
        return total / weights;
    }

    /** Only what the rule covers has been checked for hourly data. */
    private static String matching(CleanRule rule, Producer producer) {
        TimeGrid time = rule.scenario().time();
        boolean isHourly = IntStream.range(0, time.steps()).allMatch(step -> 24 * time.durationDays(step) < 1 + 1e-6);
        return (!rule.matching().isOneStep() || rule.covers(producer) ? rule.matching() : Window.STEP) == Window.STEP
                ? (isHourly ? Window.HOUR : Window.STEP).word()
                : rule.matching().word();
    }

    private static Map<String, String> names(Scenario scenario) {
        Map<String, String> names = new HashMap<>();
        Stream.<Site>concat(scenario.plants().stream(), scenario.stations().stream())
                .forEach(site -> names.put("site " + site.id(), site.name()));
        scenario.system().nodes().forEach(node -> names.put("node " + node.id(), node.name()));
        return names;
    }

    private static List<Object> cells(Footprint footprint, Object... labels) {
        List<Object> cells = new ArrayList<>(row(labels));
        cells.addAll(
                row(footprint.tonnes(), footprint.matchedShare(), footprint.co2KgPerKg(), footprint.ruleCo2KgPerKg()));
        return cells;
    }
}
