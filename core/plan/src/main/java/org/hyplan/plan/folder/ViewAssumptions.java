package org.hyplan.plan.folder;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.file.ScenarioReader;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * The figures that a plan rests on, by their keys in a scenario, each beside the catalogue's. One that differs between
 * years or assets has its lowest and its highest value.
 */
final class ViewAssumptions {
    private static final Set<String> SECTIONS =
            Set.of("discount_rate", "carbon_price_per_t", "technology", "policy", "modes", "rollout", "futures");
    private static final double KG_PER_H_IN_T_PER_DAY = 0.024;

    private final JsonNode catalogue;
    private final ObjectNode figures = Json.MAPPER.createObjectNode();

    private ViewAssumptions(int version) throws IOException {
        try (InputStream in = Objects.requireNonNull(ScenarioReader.class.getResourceAsStream("catalogue.yaml"))) {
            catalogue = Json.MAPPER.valueToTree(new Load(LoadSettings.builder().build()).loadFromInputStream(in));
        }
        if (version > 1) {
            catalogue.withObject("figures").setAll(catalogue.withObject("figures_of_version_2"));
        }
    }

    /** @param snapshot the scenario's, which spells out every figure under its key */
    static ObjectNode of(Definition definition, Path snapshot) throws IOException {
        Scenario scenario = definition.scenario();
        ViewAssumptions assumptions = new ViewAssumptions(definition.version());
        ObjectNode sections = sections(snapshot);
        JsonNode earlierYears = sections.path("rollout").path("resolved_years");
        assumptions.addYear(sections);
        earlierYears.forEach(assumptions::addYear);
        sections.path("futures").forEach(future -> assumptions.addYear(future.path("resolved")));
        Futures futures = definition.futures();
        for (Definition each : futures == null ? List.of(definition) : futures.together()) {
            IntStream.range(0, each.parameters().size())
                    .forEach(year -> assumptions.addAssets(
                            each.scenario().years().get(year), each.parameters().get(year)));
        }
        if (definition.parameters().get(0).byOwner().values().stream().anyMatch(plant -> plant.has("solar"))) {
            assumptions.figures.remove(List.of(
                    "technology.solar.lcoe_per_mwh", "technology.solar.capital_share", "technology.solar.life_years"));
        }
        if (definition.parameters().get(0).of("technology", "hydraulics").has("max_bar")) {
            scenario.modes()
                    .forEach(mode -> assumptions.figures.remove("modes." + mode.name() + ".pipe.t_per_day_per_m2"));
        }
        ObjectNode root = Json.MAPPER.createObjectNode().put("whole_trucks", scenario.wholeTrucks());
        root.set("figures", assumptions.figures);
        return root.set("sources", assumptions.catalogue.path("sources"));
    }

    private static ObjectNode sections(Path snapshot) throws IOException {
        ObjectNode sections = Json.MAPPER.createObjectNode();
        try (JsonParser parser = Json.MAPPER.createParser(snapshot.toFile())) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                if (SECTIONS.contains(key)) {
                    sections.set(
                            key,
                            Json.MAPPER
                                    .reader()
                                    .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                                    .readTree(parser));
                } else {
                    parser.skipChildren();
                }
            }
        }
        return sections;
    }

    private void addYear(JsonNode year) {
        year.forEachEntry((key, section) -> {
            if (SECTIONS.contains(key) && !key.equals("rollout") && !key.equals("futures")) {
                addAll(key, section);
            }
        });
    }

    private void addAll(String key, JsonNode node) {
        if (node.isNumber()) {
            add(key, node.doubleValue());
        }
        node.forEachEntry((name, child) -> addAll(key + "." + name, child));
    }

    private void addAssets(Scenario year, Parameters parameters) {
        parameters.of("technology", "hydraulics").byKey().forEach((key, value) -> {
            // The pipes show their own sizes.
            if (!key.endsWith("inner_diameter_cm")) {
                add("technology.hydraulics." + key, (Double) value);
            }
        });
        year.modes()
                .forEach(mode -> parameters
                        .of("modes", mode.name())
                        .byKey()
                        .forEach((key, value) -> add("modes." + mode.name() + "." + key, (Double) value)));
        for (Plant plant : year.plants()) {
            Parameters.Values more = parameters.of("plants", plant.id());
            if (plant.source() instanceof Plant.Reformer reformer && !more.has("price_profile")) {
                String type = "technology." + more.text("type", "reformer");
                add(type + ".cost_per_kg", reformer.costPerKg());
                add(type + ".co2_kg_per_kg", reformer.co2KgPerKg());
            }
            Stream.of("solar", "wind", "electrolyser")
                    .forEach(asset -> more.sizing(asset)
                            .ifPresent(costs -> addSizing("unit_types." + asset + ".", costs, "kw", 1e-3)));
            more.sizing("buffer").ifPresent(costs -> addSizing("store_types.tank.", costs, "kg", 1e-3));
        }
        year.system().units().forEach(this::addUnit);
        for (EnergySystem.Store store : year.system().stores()) {
            String type = "store_types." + store.technology() + ".";
            addSizing(type, store.room(), store.carrier().isPower() ? "kwh" : "kg", 1e-3);
            if (store.rate() != null) {
                addSizing(type + "rate.", store.rate(), rateUnit(store.carrier()), 1e-3);
            }
            add(type + "efficiency_in", store.efficiencyIn());
            add(type + "efficiency_out", store.efficiencyOut());
        }
        for (EnergySystem.Link link : year.system().links()) {
            String type = "link_types." + link.technology() + ".";
            boolean byKm = link.lengthKm() > 0;
            addSizing(
                    type,
                    link.sizing(),
                    rateUnit(link.carrier()) + (byKm ? "_per_km" : ""),
                    byKm ? 1e-3 / link.lengthKm() : 1e-3);
            add(type + "loss", 1 - link.yield());
        }
    }

    private void addUnit(EnergySystem.Unit unit) {
        String type = "unit_types." + unit.technology() + ".";
        boolean power = unit.measure().isPower();
        double usedMw = -unit.exchanges().stream()
                .filter(exchange -> !power && exchange.carrier().isPower())
                .mapToDouble(EnergySystem.Exchange::perRate)
                .sum();
        Sizing sizing = unit.sizing();
        // In the catalogue's unit, where it has the type.
        if (sizing != null && usedMw > 0 && isBuiltIn(type + "capex_per_kw")) {
            addSizing(type, sizing, "kw", 1e-3 / usedMw);
        } else if (sizing != null && !power && isBuiltIn(type + "capex_per_kg_per_h")) {
            addSizing(type, sizing, "kg_per_h", KG_PER_H_IN_T_PER_DAY);
        } else if (sizing != null) {
            addSizing(type, sizing, rateUnit(unit.measure()), 1e-3);
        }
        add(type + "kwh_per_kg", Math.max(0, 24 * usedMw));
        add(type + (power ? "co2_t_per_mwh" : "co2_kg_per_kg"), unit.co2TPerAmount());
        double running = unit.costs().stream()
                .mapToDouble(cost -> cost.perAmount().stream().average().orElse(0))
                .sum();
        add(type + (power ? "running_cost_per_mwh" : "running_cost_per_kg"), power ? running : running / 1000);
    }

    /** @param share the priced unit, as a share of the asset's own */
    private void addSizing(String type, Sizing sizing, String unit, double share) {
        for (Sizing.Tier tier : sizing.tiers()) {
            add(type + "capex_per_" + unit, tier.capexPerUnit() * share);
            for (Sizing.Point point : tier.capexCurve()) {
                add(type + "capex_on_curve", point.capex());
            }
            add(type + "annuity_per_" + unit, tier.annuityPerUnit() * share);
            if (tier.capexPerUnit() > 0 || !tier.capexCurve().isEmpty()) {
                add(type + "life_years", tier.lifetime().lifeYears());
                add(type + "om_share", tier.lifetime().omShare());
            }
        }
        add(type + "yearly_cost_per_" + unit, sizing.upkeepPerUnit() * share);
    }

    private static String rateUnit(Carrier carrier) {
        return carrier.isPower() ? "kw" : "kg_per_day";
    }

    private boolean isBuiltIn(String key) {
        return catalogue.path("figures").has(key);
    }

    private void add(String key, double value) {
        if (!Double.isFinite(value)) {
            return;
        }
        ObjectNode figure = figures.withObjectProperty(key);
        figure.put("low", Math.min(value, figure.path("low").asDouble(value)))
                .put("high", Math.max(value, figure.path("high").asDouble(value)));
        if (catalogue.path("figures").get(key) instanceof ObjectNode builtIn) {
            figure.set("built_in", builtIn.retain(List.of("value", "source", "note")));
        }
    }
}
