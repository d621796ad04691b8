package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hyplan.api.Analysis;
import org.hyplan.api.AnalysisRequest;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Status;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.folder.AnalysisFolder;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.reader.DefinitionReader;
import org.hyplan.scenario.snapshot.SnapshotWriter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every claim of an analysis, against the plain optimum of a scenario that this test restricts by itself. */
class AnalysesAgainstPlainTest {
    private static final TimeGrid SEASONS = TimeGrid.even(4, 91.25);
    /** Wide, so that plans and bounds differ. */
    private static final double GAP = 0.02;

    @TempDir
    @SuppressWarnings("NullAway.Init")
    Path folder;

    static Stream<Arguments> cases() {
        return Enclosure.seeds(24)
                .boxed()
                .flatMap(seed -> Stream.of("region", "rollout", "system").map(kind -> Arguments.of(kind, seed + 1)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachIntervalHoldsTheTrueSaving(String kind, long seed) throws IOException {
        Scenario scenario = planned(kind, seed);
        String station =
                scenario.stations().stream().map(Station::id).findFirst().orElse("");
        JsonNode results = run(
                station.isEmpty()
                        ? AnalysisRequest.explain()
                        : AnalysisRequest.explain().withStation(station));
        double optimum = optimum(scenario);

        assertThat(results.path("modes")).isNotEmpty();
        for (JsonNode row : results.path("modes")) {
            String name = row.path("name").asText();
            Scenario without = inEachYear(
                    scenario,
                    year -> station.isEmpty()
                            ? withoutNew(year, (id, technology) -> technology.equals(name))
                            : withModes(
                                    year,
                                    site -> site.modes().equals(List.of(name))
                                            ? site.modes()
                                            : site.modes().stream()
                                                    .filter(mode -> !mode.equals(name))
                                                    .toList()));
            assertHolds(row, "saving", optimum(without), optimum);
        }
        for (JsonNode row : results.path("station").path("forced")) {
            String name = row.path("name").asText();
            assertHolds(
                    row,
                    "extra",
                    optimum(inEachYear(
                            scenario,
                            year -> withModes(
                                    year,
                                    site -> site.id().equals(station)
                                                    && site.modes().contains(name)
                                            ? List.of(name)
                                            : site.modes()))),
                    optimum);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void alternativesVerifyAndEachVerdictIsTrue(String kind, long seed) throws IOException {
        Scenario scenario = planned(kind, seed);
        JsonNode results = run(AnalysisRequest.alternatives().withSlack(0.03).withProofs(8));
        double cost = results.path("plan").path("cost_per_year").asDouble();
        double budget = cost + 0.03 * Math.abs(cost);

        Set<Plan> plans = new HashSet<>(Set.of(PlanFolder.readPlan(folder.resolve("plan"))));
        for (JsonNode row : results.path("alternatives")) {
            PlanFolder alternative = PlanFolder.read(
                    folder.resolve("out").resolve(row.path("folder").asText()));
            assertThat(alternative.faults()).isEmpty();
            assertThat(alternative.definition().scenario()).isEqualTo(scenario);
            assertThat(alternative.verification().costPerYear()).isLessThanOrEqualTo(budget);
            assertThat(plans.add(alternative.plan())).isTrue();
        }
        assertThat(results.path("assets")).isNotEmpty();
        for (JsonNode asset : results.path("assets")) {
            String verdict = asset.path("verdict").asText();
            if (!verdict.equals("undecided") && !isRequired(scenario, asset)) {
                double without = optimum(inEachYear(scenario, year -> banning(year, asset)));
                assertThat(without > budget ? "necessary" : "optional")
                        .as(asset.toString())
                        .isEqualTo(verdict);
                assertThat(asset.path("bound_without_per_year").asDouble())
                        .isLessThanOrEqualTo(without + tolerance(cost));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aHeldDesignCostsTheSameWhenNothingChanges(String kind, long seed) throws IOException {
        Scenario scenario = planned(kind, seed);
        JsonNode results = run(AnalysisRequest.stress(List.of(scale(scenario, 1)))
                .withShortfallPerKg(1e4)
                .withShortfallPerMwh(1e6)
                .withGap(0));
        double cost = results.path("plan").path("cost_per_year").asDouble();

        assertThat(results.path("held").path("cost_per_year").asDouble())
                .isBetween(optimum(scenario) - tolerance(cost), cost + tolerance(cost));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void underStressNoSizeMovesAndThePlainOptimumIsEnclosed(String kind, long seed) throws IOException {
        Scenario scenario = planned(kind, seed);
        JsonNode held = run(AnalysisRequest.stress(
                        List.of(scale(scenario, seed % 2 == 0 ? 0.6 : 1.4), "carbon_price_per_t=200")))
                .path("held");
        Path solve = folder.resolve("out").resolve(held.path("folder").asText());
        Definition imposed = DefinitionReader.read(solve.resolve("scenario-snapshot.json"), null, List.of())
                .definition();
        Outcome plain = Enclosure.solve(imposed, Method.PLAIN, 0);

        assertThat(held.path("status").asText().equals("infeasible")).isEqualTo(plain.status() == Status.INFEASIBLE);
        assumeTrue(plain.plan() != null);
        JsonNode summary = AnalysisFolder.summaryIn(solve).orElseThrow();
        double optimum = plain.last().costPerYear();
        assertThat(optimum)
                .isBetween(
                        summary.path("lower_bound_per_year").asDouble() - tolerance(optimum),
                        summary.path("cost_per_year").asDouble() + tolerance(optimum));
        Audited before =
                Audited.of(Compiler.compile(Definition.of(scenario)), PlanFolder.readPlan(folder.resolve("plan")));
        Audited after = Audited.of(Compiler.compile(imposed), PlanFolder.readPlan(solve));
        for (int year = 0; year < before.years().size(); year++) {
            Map<LedgerKey, Double> sizes = after.years().get(year).sizes();
            before.years().get(year).sizes().forEach((key, size) -> {
                if (key.item() != CostItem.FLEET && key.item() != CostItem.STATION_EQUIPMENT) {
                    assertThat(sizes.getOrDefault(key, 0.0))
                            .as(key.toString())
                            .isCloseTo(size, within(1e-4 * (1 + size)));
                }
            });
        }
    }

    /** Skips a case that has no plan. */
    private Scenario planned(String kind, long seed) throws IOException {
        Scenario made = switch (kind) {
            case "region" -> RandomScenarios.of(seed);
            case "rollout" -> RandomRollouts.ofRegion(seed, Integer.MAX_VALUE);
            default ->
                seed % 2 == 0
                        ? RandomRollouts.ofSystem(seed, SEASONS, Integer.MAX_VALUE)
                        : RandomSystems.of(seed, SEASONS);
        };
        SnapshotWriter.write(Definition.of(made), folder.resolve("scenario.json"));
        // The seeded cases leave names empty, and give compressors to hubs that can have none.
        Files.writeString(
                folder.resolve("scenario.json"),
                Files.readString(folder.resolve("scenario.json"))
                        .replace("\"name\":\"\",", "")
                        .replaceAll(",\"existing_compressor_t_per_day\":[^,}]*", ""));
        Study study = Study.read(folder.resolve("scenario.json"));
        Result result = study.solve(SolveSettings.DEFAULT.withGap(GAP));
        assumeTrue(result.status() == Status.SOLVED);
        result.write(folder.resolve("plan"));
        Files.delete(folder.resolve("scenario.json"));
        return study.reading().scenario();
    }

    private JsonNode run(AnalysisRequest request) throws IOException {
        try (Analysis analysis = Analysis.open(folder.resolve("plan"), request, folder.resolve("out"))) {
            JsonNode results = analysis.run(2, words -> {});
            assertThat(results.path("solves").findValuesAsText("status"))
                    .as(results.path("solves").toString())
                    .doesNotContain("failed");
            return results;
        }
    }

    private static void assertHolds(JsonNode row, String what, double restricted, double free) {
        assertThat(row.path("verdict").asText().matches("needed|impossible"))
                .as(row.toString())
                .isEqualTo(Double.isInfinite(restricted));
        if (Double.isFinite(restricted)) {
            assertThat(restricted - free)
                    .as(row.toString())
                    .isBetween(
                            row.path("least_" + what + "_per_year").asDouble() - tolerance(free),
                            row.path("most_" + what + "_per_year").asDouble() + tolerance(free));
        }
    }

    private static double tolerance(double cost) {
        return 10 * Enclosure.PRECISION * Math.abs(cost);
    }

    private static String scale(Scenario scenario, double factor) {
        return (scenario.demandTPerYear() > 0 ? "demand_scale=" : "power_demand_scale=") + factor;
    }

    /** Infinite where there is no plan. */
    private static double optimum(Scenario scenario) {
        return Enclosure.solve(scenario, Method.PLAIN, 0).last().costPerYear();
    }

    private static boolean isRequired(Scenario scenario, JsonNode asset) {
        return scenario.years().stream()
                .anyMatch(year -> asset.has("edge")
                        ? year.pipelineRule(asset.path("edge").asInt()).build() == Build.REQUIRED
                        : year.plants().stream()
                                .anyMatch(plant ->
                                        plant.id().equals(asset.path("place").asText())
                                                && plant.outlets().values().stream()
                                                        .anyMatch(outlet -> outlet.conditioning() == Build.REQUIRED
                                                                || outlet.existingConditioningTPerDay() > 0)));
    }

    private static Scenario banning(Scenario year, JsonNode asset) {
        String kind = asset.path("kind").asText();
        Map<Integer, PipelineRule> rules = new HashMap<>(year.pipelineRules());
        if (asset.has("edge")) {
            int edge = asset.path("edge").asInt();
            rules.put(
                    edge,
                    new PipelineRule(Build.FORBIDDEN, year.pipelineRule(edge).existingAreaM2()));
        } else if (!kind.matches("plant|liquefier")) {
            return withoutNew(
                    year, (id, technology) -> id.equals(asset.path("name").asText()));
        }
        List<Plant> plants = year.plants().stream()
                .map(plant -> {
                    Map<String, Plant.Outlet> outlets = new HashMap<>(plant.outlets());
                    year.modes().stream()
                            .filter(mode ->
                                    plant.id().equals(asset.path("place").asText())
                                            && (kind.equals("plant")
                                                    || asset.path("id").asText().endsWith("." + mode.name())))
                            .forEach(mode -> outlets.put(
                                    mode.name(),
                                    new Plant.Outlet(
                                            Build.FORBIDDEN,
                                            0,
                                            plant.outlet(mode).maxStorageT(),
                                            plant.outlet(mode).existingStorageT())));
                    return new Plant(plant.id(), plant.name(), plant.location(), plant.source(), outlets);
                })
                .toList();
        return with(year, plants, year.stations(), rules);
    }

    private static Scenario withModes(Scenario year, Function<Station, List<String>> modes) {
        return with(
                year,
                year.plants(),
                year.stations().stream()
                        .map(site -> new Station(
                                site.id(),
                                site.name(),
                                site.location(),
                                site.demandTPerDay(),
                                site.peakTPerDay(),
                                modes.apply(site)))
                        .toList(),
                year.pipelineRules());
    }

    private static Scenario with(
            Scenario year, List<Plant> plants, List<Station> stations, Map<Integer, PipelineRule> rules) {
        return new Scenario(
                year.name(),
                year.currency(),
                year.time(),
                year.discountRate(),
                year.carbonPricePerT(),
                year.technology(),
                year.modes(),
                plants,
                year.hubs(),
                stations,
                year.roads(),
                year.corridors(),
                rules,
                year.wholeTrucks(),
                year.stationStores(),
                year.system(),
                year.policy(),
                null);
    }

    /** By a build limit of 0, which the analyses do not use. */
    private static Scenario withoutNew(Scenario year, BiPredicate<String, String> idAndTechnology) {
        EnergySystem all = year.system();
        UnaryOperator<Sizing> frozen = own -> new Sizing(
                own.existing(), own.min(), own.max(), 0, own.upkeepPerUnit(), own.retirePerUnit(), own.tiers());
        return year.with(
                new EnergySystem(
                        all.nodes(),
                        all.demands(),
                        all.units().stream()
                                .map(unit -> idAndTechnology.test(unit.id(), unit.technology()) && unit.sizing() != null
                                        ? new EnergySystem.Unit(
                                                unit.id(),
                                                unit.technology(),
                                                unit.node(),
                                                unit.measure(),
                                                unit.exchanges(),
                                                frozen.apply(unit.sizing()),
                                                unit.running(),
                                                unit.costs(),
                                                unit.co2TPerAmount(),
                                                unit.clean(),
                                                unit.onSite())
                                        : unit)
                                .toList(),
                        all.stores().stream()
                                .map(store -> idAndTechnology.test(store.id(), store.technology())
                                        ? new EnergySystem.Store(
                                                store.id(),
                                                store.technology(),
                                                store.node(),
                                                store.carrier(),
                                                frozen.apply(store.room()),
                                                store.rate(),
                                                store.efficiencyIn(),
                                                store.efficiencyOut(),
                                                store.lossPerDay(),
                                                store.minLevelShare(),
                                                store.auxiliaries(),
                                                store.costPerAmountIn(),
                                                store.costPerAmountOut())
                                        : store)
                                .toList(),
                        all.links().stream()
                                .map(link -> idAndTechnology.test(link.id(), link.technology())
                                        ? new EnergySystem.Link(
                                                link.id(),
                                                link.technology(),
                                                link.from(),
                                                link.to(),
                                                link.carrier(),
                                                link.lengthKm(),
                                                frozen.apply(link.sizing()),
                                                link.yield(),
                                                link.costPerAmount(),
                                                link.oneWay(),
                                                link.minRate(),
                                                link.minUtilisation(),
                                                link.steady(),
                                                link.linePackDays(),
                                                link.course())
                                        : link)
                                .toList()),
                year.policy(),
                null);
    }

    private static Scenario inEachYear(Scenario scenario, UnaryOperator<Scenario> change) {
        List<Scenario> years = scenario.years().stream().map(change).toList();
        Rollout rollout = scenario.rollout();
        return rollout == null
                ? years.get(0)
                : RandomRollouts.of(
                        rollout.years(), rollout.endYear(), years, rollout.foresight(), rollout.annuitiesInAdvance());
    }
}
