package org.hyplan.scenario.site;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Samples;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.ParameterSheet;
import org.hyplan.scenario.format.SiteFormat;
import org.hyplan.scenario.profile.StepValues;
import org.hyplan.scenario.series.Use;

/** Reads how each plant makes or gets its hydrogen. */
public final class PlantSources {
    private static final List<String> SUPPLY = List.of("max_t_per_day", "cost_per_kg", "co2_kg_per_kg", "capacity");
    private static final List<String> ELECTROLYSIS = List.of(
            "existing_electrolyser_mw",
            "max_electrolyser_mw",
            "max_import_mw",
            "buy_per_mwh",
            "co2_t_per_mwh",
            "price_profile",
            "max_buffer_t",
            "electrolyser");
    private static final List<String> SALE = List.of("max_export_mw", "sell_per_mwh");
    private static final List<String> SOLAR =
            List.of("max_solar_mw", "min_solar_mw", "existing_solar_mw", "solar_profile", "solar");
    private static final List<String> WIND =
            List.of("max_wind_mw", "min_wind_mw", "existing_wind_mw", "wind_profile", "wind");
    private static final Map<String, List<List<String>>> COLUMNS_BY_TYPE = Map.of(
            "solar", List.of(ELECTROLYSIS, SALE, SOLAR),
            "wind", List.of(ELECTROLYSIS, SALE, WIND),
            "solar_wind", List.of(ELECTROLYSIS, SALE, SOLAR, WIND),
            "electrolyser", List.of(ELECTROLYSIS),
            "import", List.of(SUPPLY, List.of("price_profile")),
            "reformer", List.of(SUPPLY),
            "reformer_ccs", List.of(SUPPLY),
            "node", List.of(List.of("node")));
    private static final Set<String> OF_SOME_TYPES =
            COLUMNS_BY_TYPE.keySet().stream().flatMap(PlantSources::columns).collect(Collectors.toSet());

    private final Node root;
    private final StepValues steps;
    private final ParameterSheet sheet;
    private final PlantCosts costs;
    private final Findings findings;
    private final Set<String> withoutWind = new HashSet<>();

    public PlantSources(Node root, StepValues steps, ParameterSheet sheet, PlantCosts costs, Findings findings) {
        this.root = root;
        this.steps = steps;
        this.sheet = sheet;
        this.costs = costs;
        this.findings = findings;
    }

    /** The wind plants for which the scenario has no profile. That is an error if they are on a network. */
    public Set<String> withoutWind() {
        return withoutWind;
    }

    public Plant.Source read(Row row) {
        String type = row.get("type").text().toLowerCase(Locale.ROOT);
        Set<String> applying = columns(type).collect(Collectors.toSet());
        for (String column : SiteFormat.PLANT.keys().keySet()) {
            Node cell = row.own().get(column);
            // Spreadsheets often hold 0 where a column does not apply.
            if (OF_SOME_TYPES.contains(column)
                    && !applying.contains(column)
                    && (cell.is(Kind.MAP) || (cell.is(Kind.SCALAR) && cell.number() != 0))) {
                findings.error(
                        cell,
                        cell.text(column) + " does not apply to "
                                + (type.equals("reformer") ? "a reformer" : "a plant of type " + type)
                                + ". Leave it empty.");
            }
        }
        sheet.copy(
                owner(row),
                SiteFormat.PLANT,
                column -> applying.contains(column) ? row.get(column) : Node.of(Kind.ABSENT, root.origin()));
        if (!List.of("solar", "reformer", "reformer_ccs", "node").contains(type)) {
            sheet.put(owner(row), "type", type);
        }
        return type.equals("node")
                ? new Plant.FromNode(findings.require(row.get("node")).text())
                : applying.contains("electrolyser") ? electrolysis(row, type) : supply(row, type);
    }

    private Plant.Source supply(Row row, String type) {
        double maxTPerDay = findings.require(row.get("max_t_per_day")).number();
        costs.capacity(row);
        if (type.equals("import")) {
            boolean byProfile = prices(row, "cost_per_kg", Use.HYDROGEN_PRICE);
            return new Plant.Reformer(
                    maxTPerDay,
                    byProfile ? 0 : findings.require(row.get("cost_per_kg")).number(),
                    row.get("co2_kg_per_kg").number(0));
        }
        Node figures = root.get("technology").get(type);
        // Version 1 has the figures with capture under the plain name.
        ToDoubleFunction<String> figure = key -> row.get(key)
                .number(figures.get(key)
                        .number(Double.parseDouble(Catalogue.DOCUMENT
                                .get("figures")
                                .get("technology.reformer." + key)
                                .get("value")
                                .text())));
        if (type.equals("reformer")
                && Catalogue.isVersion2(root)
                && !row.get("co2_kg_per_kg").given()
                && Catalogue.supplied(figures.get("co2_kg_per_kg"))) {
            findings.warn(
                    row.get("type"),
                    "in version 2 a reformer has no carbon capture, and emits "
                            + figures.get("co2_kg_per_kg").text()
                            + " kg of CO2 per kg. For one with capture, write reformer_ccs. To confirm, give co2_kg_per_kg.");
        }
        return new Plant.Reformer(
                maxTPerDay, figure.applyAsDouble("cost_per_kg"), figure.applyAsDouble("co2_kg_per_kg"));
    }

    private Plant.Source electrolysis(Row row, String type) {
        Sites.checkAtMost(row, row.get("existing_electrolyser_mw"), row.get("max_electrolyser_mw"), findings);
        double electrolyserMw = row.get("existing_electrolyser_mw").number(0);
        costs.electrolyser(row);
        costs.buffer(row, !type.equals("solar"));
        prices(row, "buy_per_mwh", Use.POWER_PRICE);
        Optional<Samples> wind = type.contains("wind") ? wind(row) : Optional.empty();
        if (!type.contains("solar")) {
            return new Plant.SolarElectrolysis(0, 0, 0, electrolyserMw, calm().byStep());
        }
        Node max = findings.require(row.get("max_solar_mw"));
        Sites.checkAtMost(row, row.get("min_solar_mw"), max, findings);
        Sites.checkAtMost(row, row.get("existing_solar_mw"), max, findings);
        costs.solar(row);
        Node profile = row.get("solar_profile");
        List<Series> sun = (max.number() == 0
                        ? steps.profiles()
                                .samples(profile.text("solar"), profile, row.id(), Use.CAPACITY_FACTOR)
                                .map(Samples::byStep)
                        : steps.profiles()
                                .solar(profile, row.id(), row.location(findings).orElse(null)))
                .orElse(List.of());
        if (wind.isPresent()
                && IntStream.range(0, sun.size())
                        .anyMatch(step ->
                                sun.get(step).size() != wind.get().in(step).size())) {
            findings.error(
                    row.own(),
                    "its solar and wind profiles have different resolutions, so their hours cannot be paired. Give both hourly, or both as typical days.");
        }
        return new Plant.SolarElectrolysis(
                row.get("min_solar_mw").number(0),
                max.number(),
                row.get("existing_solar_mw").number(0),
                electrolyserMw,
                sun);
    }

    private Optional<Samples> wind(Row row) {
        Sites.checkAtMost(row, row.get("min_wind_mw"), row.get("max_wind_mw"), findings);
        Sites.checkAtMost(row, row.get("existing_wind_mw"), row.get("max_wind_mw"), findings);
        costs.wind(row);
        Node profile = row.get("wind_profile");
        if (!profile.given() && !steps.profiles().has("wind")) {
            withoutWind.add(row.id());
            sheet.put(owner(row), "wind_profile", calm());
            return Optional.empty();
        }
        Optional<Samples> wind = steps.profiles().samples(profile.text("wind"), profile, row.id(), Use.CAPACITY_FACTOR);
        wind.ifPresent(factors -> sheet.put(owner(row), "wind_profile", factors));
        return wind;
    }

    /** Returns whether a profile gives the price. A row's own price replaces a default of either kind. */
    private boolean prices(Row row, String flatKey, Use use) {
        Node profile = row.get("price_profile");
        Node level =
                row.own().get(flatKey).given() || row.own().get("price_profile").given() ? row.own() : row.defaults();
        if (!level.get("price_profile").given()) {
            return false;
        } else if (level.get(flatKey).given()) {
            findings.error(profile, "give either " + flatKey + " or price_profile.");
        }
        steps.profiles()
                .samples(profile.text(), profile, row.id(), use)
                .ifPresent(prices -> sheet.put(owner(row), "price_profile", prices));
        return true;
    }

    private Samples calm() {
        TimeGrid time = steps.time();
        return new Samples(Collections.nCopies(time == null ? 0 : time.steps(), Series.of(0)));
    }

    private static String owner(Row row) {
        return "plants." + row.id();
    }

    private static Stream<String> columns(String type) {
        return COLUMNS_BY_TYPE.getOrDefault(type, List.of()).stream().flatMap(List::stream);
    }
}
