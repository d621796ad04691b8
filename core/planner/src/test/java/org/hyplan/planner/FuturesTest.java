package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.hyplan.api.FutureCosts;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.compiler.Compiler;
import org.hyplan.input.InputException;
import org.hyplan.plan.Plan;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.futures.Appraisal;
import org.hyplan.plan.futures.Interval;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Capacity costs 1 a day for each kg, making 2, and a shortfall 6. Demand is 10, 20 or 40 t a day. */
class FuturesTest {
    /** Turns a year's money into thousands a day. */
    private static final double DAY = 365_000;

    private static final SolveSettings EXACT = SolveSettings.DEFAULT.withGap(0);

    private static final String FUTURES = """
            futures:
              low: {probability: 0.5}
              middle: {probability: 0.3, set: {demand_scale: 2}}
              high: {probability: 0.2, set: {demand_scale: 4}}
            version: 2
            time: {steps: 1, days_per_step: 365}
            """;
    private static final String SYSTEM = FUTURES + """
            nodes: [{id: town, demand_t_per_day: 10, rationing_per_kg: 6}]
            units: [{id: works, node: town, makes: hydrogen, annuity_per_kg_per_day: 365, cost_per_kg: 2}]
            """;
    /** Delivery is free, but for the plant's conditioning. */
    private static final String REGION = FUTURES + """
            discount_rate: 0
            rationing_per_kg: 6
            pathways: [gas_truck]
            technology: {tractor: {capex: 0}, driving: {driver_per_hour: 0, cost_per_km: 0}}
            modes:
              gas_truck:
                conditioning: {capex_per_kg_per_day: 3650, life_years: 10, om_share: 0, kwh_per_kg: 0, loss: 0}
                truck: {trailer_capex_per_kg: 0}
            plants: [{id: port, type: import, max_t_per_day: 100, cost_per_kg: 2, co2_kg_per_kg: 0}]
            stations: [{id: town, kind: industry, demand_t_per_day: 10}]
            hubs: none
            roads: {links: [{from: port, to: town, length_km: 10}]}
            """;

    @TempDir
    Path folder;

    @Test
    void oneDesignCosts74AgainstTheMeans75AndForesights57() throws IOException {
        for (String scenario : List.of(SYSTEM, REGION)) {
            Result result = read(scenario).solve(EXACT);
            FutureCosts futures = result.futures().orElseThrow();
            assertDaily(result.costPerYear(), 74);
            assertDaily(result.lowerBoundPerYear(), 74);
            assertDaily(futures.costPerYearByFuture().values(), 20 + 20, 20 + 40, 20 + 40 + 120);
            assertSaves(futures.valueOfStochasticSolution(), 75 - 74);
            assertSaves(futures.valueOfPerfectInformation(), 74 - 57);
            assertThat(result.costPerKg()).isCloseTo(74.0 / 19, within(1e-6));
        }
    }

    /** With half the weight on high, a further tonne saves 4 × 0.6 there, so all 40 are built. */
    @Test
    void aWeightOnTheWorstBuildsForIt() throws IOException {
        Result result = read(SYSTEM, "risk={weight: 0.5, worst_share: 0.2}").solve(EXACT);
        FutureCosts futures = result.futures().orElseThrow();
        assertDaily(futures.costPerYearByFuture().values(), 60, 80, 120);
        assertDaily(futures.expectedCostPerYear(), 78);
        assertDaily(result.costPerYear(), (78 + 120) / 2.0);
        assertSaves(futures.valueOfStochasticSolution(), (75 + 183) / 2.0 - 99);
        assertSaves(futures.valueOfPerfectInformation(), 99 - (57 + 120) / 2.0);
        // A kg more in high needs capacity, for which a future of weight 0.6 pays alone.
        assertThat(result.outcome().plan().years().stream()
                        .mapToDouble(future ->
                                future.margins().prices().get(0).perAmount().get(0))
                        .toArray())
                .containsExactly(new double[] {2000, 2000, 2000 + 1000 / 0.6}, within(1e-3));
    }

    @Test
    void withoutAPriceOnShortfallTheMeansDesignFails() throws IOException {
        Result result = read(SYSTEM.replace(", rationing_per_kg: 6", "")).solve(EXACT);
        FutureCosts futures = result.futures().orElseThrow();
        assertDaily(result.costPerYear(), 78);
        assertThat(futures.meanDesignFailsIn()).containsExactly("middle", "high");
        assertThat(futures.valueOfStochasticSolution().atLeastPerYear()).isInfinite();
    }

    @Test
    void gapsWidenTheValuesToWhatIsProven() {
        Futures two =
                new Futures(List.of(new Futures.Future("a", 0.5, null), new Futures.Future("b", 0.5, null)), 0, 0.1);
        Appraisal appraisal = new Appraisal(
                two,
                new Interval(100, 98, 100),
                List.of(new Interval(91, 90, 91), new Interval(111, 108, 111)),
                List.of(new Interval(80, 78, 80), Interval.UNKNOWN));
        assertThat(appraisal.valueOfStochasticSolution()).isEqualTo(new Interval(1, 0, 3));
        assertThat(appraisal.valueOfPerfectInformation())
                .isEqualTo(new Interval(Double.NaN, 0, Double.POSITIVE_INFINITY));
    }

    @Test
    void theFolderTellsTheFuturesApartAndVerifies() throws IOException {
        Path plan = folder.resolve("plan");
        read(REGION).solve(EXACT).write(plan);
        assertThat(PlanFolder.read(plan).faults()).isEmpty();
        JsonNode summary =
                new ObjectMapper().readTree(plan.resolve("summary.json").toFile());
        assertThat(summary.path("cost_basis").asText()).isEqualTo("expected");
        assertDaily(summary.at("/futures/2/cost_per_year_by_stage/rationing").asDouble(), 120);
        assertDaily(summary.at("/cost_per_year_by_stage/rationing").asDouble(), 0.2 * 120);
        assertDaily(
                summary.at("/appraisal/cost_with_mean_design/estimate_per_year").asDouble(), 75);
        assertThat(summary.path("investment").asDouble()).isCloseTo(20_000 * 3650, within(1.0));
        assertThat(Files.readAllLines(plan.resolve("costs_by_future.csv")).get(3))
                .startsWith("high,0.2,0.2,14600,");
        assertThat(Files.readAllLines(plan.resolve("capacities.csv")).get(0)).startsWith("future,");
    }

    @Test
    void theVerifierRefusesADesignForEachFuture() throws IOException {
        for (String scenario : List.of(SYSTEM, REGION)) {
            Definition definition = read(scenario).reading().definition();
            Plan foreseen = Plan.ofYears(definition.futures().together().stream()
                    .map(future -> Enclosure.solve(future, Method.FAST, 0).plan())
                    .toList());
            assertThat(Audited.of(Compiler.compile(definition), foreseen)
                            .verification()
                            .violations())
                    .isNotEmpty()
                    .allMatch(violation ->
                            violation.matches("In the future (middle|high): .* differs from that in low .*"));
        }
    }

    @Test
    void aShortageNamesItsFuture() throws IOException {
        Result result = read(REGION.replace("rationing_per_kg: 6", ""), "plants.port.max_t_per_day=30")
                .solve(EXACT);
        assertThat(result.outcome().shortage().bindingLimits()).startsWith("Demand falls short in the future high");
        result.write(folder.resolve("plan"));
        assertThat(Files.readAllLines(folder.resolve("plan/shortfalls.csv"))).endsWith("1,365,town,town,40,10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probability: 0.5 | probability: 0.4 | line 1, futures: the probabilities 0.4 + 0.3 + 0.2 sum to 0.9, not 1
            {probability: 0.5} | {} | futures.low.probability: this value is missing
            probability: 0.5 | probability: 50 | line 2, futures.low.probability: expected a number above 0 and at most 1
            demand_scale: 4 | discount_rate: 0.1 | line 4, futures.high.set.discount_rate: this changes discount_rate, which all futures share
            demand_scale: 4 | demand_scale: 4, units.works.annuity_per_kg_per_day: 9 | futures.high.set.units.works.annuity_per_kg_per_day: this changes the kind, size or investment cost of works
            demand_scale: 4 | demand_scal: 4 | unknown key demand_scal. Did you mean demand_scale?
            demand_scale: 4 | units.work.cost_per_kg: 4 | has no row with the id work
            set: {demand_scale: 4} | demand_scale: 4 | a future's changes go under set
            high: | hi'gh: | a future's name has
            version: 2 | version: 2\\nrollout: {years: [2030]} | futures do not work with a roll-out
            version: 2 | version: 2\\nrisk: {weight: 1} | risk.weight: at a weight of 1
            """, quoteCharacter = '"')
    void faultsAreRefusedAtTheirPlace(String was, String is, String message) {
        assertThatThrownBy(() -> read(SYSTEM.replace(was, is.replace("\\n", "\n"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Study read(String yaml, String... overrides) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), yaml), null, List.of(overrides));
    }

    private static void assertDaily(double perYear, double expected) {
        assertThat(perYear / DAY).isCloseTo(expected, within(1e-4));
    }

    private static void assertDaily(Collection<Double> perYear, double... expected) {
        assertThat(perYear.stream().mapToDouble(cost -> cost / DAY).toArray()).containsExactly(expected, within(1e-4));
    }

    private static void assertSaves(FutureCosts.Saving saving, double expected) {
        assertDaily(
                List.of(saving.estimatePerYear(), saving.atLeastPerYear(), saving.atMostPerYear()),
                expected,
                expected,
                expected);
    }
}
