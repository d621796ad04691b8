package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.plan.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The links of an energy system under the flow law. Pressures are those of the table in {@link HydraulicsTest}. */
class PipeLinksTest {
    /** Only pipes and boosters cost anything, and they are repaid in a year. */
    private static final String LINE = """
            version: 2
            discount_rate: 0
            time: {steps: 1, days_per_step: 365}
            nodes: [{id: port}, {id: middle}, {id: works, demand_t_per_day: 100}]
            units: [{id: source, node: port, makes: hydrogen}]
            link_types:
              steel: {carries: hydrogen, pipe: {capex_per_km: 1e5, capex_per_km_per_m2: 1e7, life_years: 1}}
            links: [{id: line, type: steel, from: port, to: works, length_km: 400}]
            technology:
              hydraulics:
                booster: {capex_if_built: 1e9, capex_per_kg_per_day: 0, kwh_per_kg: 0, life_years: 1, om_share: 0}
            """;

    private static final String BOOSTER = "technology.hydraulics.booster.";

    @TempDir
    Path folder;

    @Test
    void aLongLinkGetsTheThinnestSizeThatDelivers() throws IOException {
        assertThat(pipes(400 * perKm(20.27))).singleElement().asString().contains(",DN200,0,1,100,76.4");
    }

    @Test
    void aBoosterIsBuiltWhereItPays() throws IOException {
        assertThat(pipes(
                        400 * perKm(15.41) + 1e6 + 36_500 * 0.5 * 150,
                        BOOSTER + "capex_if_built=1e6",
                        BOOSTER + "kwh_per_kg=0.5"))
                .singleElement()
                .asString()
                .contains(",DN150,1,");
    }

    @Test
    void linksInARowShareThePressure() throws IOException {
        // Either half alone would do in DN150.
        assertThat(pipes(
                                400 * perKm(20.27),
                                "links=[{type: steel, from: port, to: middle, length_km: 200}, {type: steel, from: works, to: middle, length_km: 200}]")
                        .get(1))
                .contains(",76.4");
    }

    @Test
    void anOldPipeCarriesWhatTheLawAllows() throws IOException {
        pipes(0, "links.line.existing_diameter_cm=20.27");
        // DN150 carries about 73 t/day that far, and DN100 25.
        assertThat(pipes(400 * perKm(15.41), "links.line.existing_diameter_cm=15.41")
                        .get(0))
                .contains("DN150 + DN150");
    }

    @Test
    void aGasPipelineIsConvertedOnlyOnce() throws IOException {
        List<String> converted = List.of(
                "links.line.convertible_diameter_cm=10.23",
                "links.line.conversion_capex_per_km=1",
                BOOSTER + "capex_if_built=0");
        // With four boosters, the gas pipeline carries about 55 t/day, and a new DN80 27.
        pipes(400 + 400 * perKm(10.23), converted.toArray(String[]::new));
    }

    @Test
    void aRingStandsThroughARolloutOfUnevenSteps() throws IOException {
        Result result = solve(
                "time={steps: 2, days_per_step: 182.5}",
                "rollout={years: [2030, 2040], end_year: 2049}",
                "link_types.steel.pipe.life_years=40",
                "nodes.works.demand_t_per_day={2030: [20, 30], 2040: [100, 60]}",
                BOOSTER + "capex_if_built=1e6",
                BOOSTER + "life_years=20",
                "links=[{type: steel, from: port, to: middle, length_km: 150}, {type: steel, from: middle, to: works, length_km: 150}, {type: steel, from: port, to: works, length_km: 290}]");
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.accounts().orElseThrow().violations()).isEmpty();
    }

    @Test
    void version1KeepsItsFixedSpeedAndWarns() throws IOException {
        Result result = solve("version=1", "link_types.steel.pipe.t_per_day_per_m2=10000");
        assertThat(result.costPerYear()).isCloseTo(400 * (1e5 + 1e7 * 0.01), withinPercentage(1e-4));
        assertThat(result.warnings()).singleElement().asString().contains("port to works");
    }

    private static double perKm(double diameterCm) {
        return 1e5 + 1e7 * Math.PI * Math.pow(diameterCm / 200, 2);
    }

    private Result solve(String... overrides) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), LINE), null, List.of(overrides))
                .solve(SolveSettings.DEFAULT.withGap(1e-9));
    }

    /** Checks the cost, also of the scenario as the plan's folder keeps it, and returns the rows of the table of pipes. */
    private List<String> pipes(double cost, String... overrides) throws IOException {
        Result result = solve(overrides);
        assertThat(result.costPerYear()).isCloseTo(cost, within(0.5));
        Path plan = folder.resolve("plan");
        result.write(plan);
        assertThat(Study.read(plan.resolve("scenario-snapshot.json"))
                        .solve(SolveSettings.DEFAULT.withGap(1e-9))
                        .costPerYear())
                .isCloseTo(cost, within(0.5));
        return Files.readAllLines(plan.resolve("system_pipes.csv")).stream()
                .skip(1)
                .toList();
    }
}
