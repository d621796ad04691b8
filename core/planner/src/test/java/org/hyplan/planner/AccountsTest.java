package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import org.hyplan.api.Study;
import org.hyplan.plan.Status;
import org.hyplan.plan.verify.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants and pathways keep the same books. */
class AccountsTest {
    private static final SolveSettings EXACT = SolveSettings.DEFAULT.withGap(0);

    @TempDir
    Path folder;

    static LongStream seeds() {
        return Enclosure.seeds(3);
    }

    private Study read(String yaml) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), yaml));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aChainCostsTheSameWrittenEitherWay(long seed) throws IOException {
        Random random = new Random(31 * seed + 7);
        random.nextLong();
        String mode = List.of("gas_truck", "liquid_truck", "lohc_truck").get(random.nextInt(3));
        String common = String.format(
                        Locale.ROOT,
                        """
                version: %d
                discount_rate: %.3f
                carbon_price_per_t: %d
                time: {steps: 1, days_per_step: 365}
                technology: {tractor: {life_years: %d}, driving: {km_per_hour: %d}}
                pathways: [%s]
                """,
                        1 + random.nextInt(2),
                        0.1 * random.nextDouble(),
                        random.nextInt(200),
                        5 + random.nextInt(12),
                        40 + random.nextInt(40),
                        mode)
                + (random.nextBoolean()
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "rollout: {years: [2030, %d, 2050], annuities: %s}%ndemand_scale: {2030: 1, 2050: %.2f}%n",
                                2033 + random.nextInt(12),
                                random.nextBoolean() ? "in_advance" : "in_arrears",
                                0.2 + 2 * random.nextDouble()));
        int demand = 2 + random.nextInt(70);
        String route = "[{from: works, to: town, length_km: " + (20 + random.nextInt(300)) + "}]";
        assertSameAccounts(
                read(common
                        + "plants: [{id: works, type: import, max_t_per_day: 500, cost_per_kg: 3, co2_kg_per_kg: 2}]\nstations: [{id: town, demand_t_per_day: "
                        + demand + "}]\nhubs: none\nroads: {links: " + route + "}"),
                read(common + "nodes: [{id: works}, {id: town, demand_t_per_day: " + demand
                        + "}]\nunits: [{id: supply, node: works, makes: hydrogen, price_per_kg: 3, co2_kg_per_kg: 2}]\nroutes: "
                        + route));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPathwayOfOnesOwnRunsOnAMap(boolean wholeTrucks) throws IOException {
        // 26 t/day are sent, in ten full trips, so only the fleet has to be rounded.
        String common = "options: {whole_trucks: " + wholeTrucks + "}\n" + """
                version: 2
                time: {steps: 1, days_per_step: 365}
                pathways:
                  ammonia:
                    stages:
                      - {id: synthesis, capex_per_kg_per_day: 900, life_years: 25, om_share: 0.03, kwh_per_kg: 2.8, loss: 0.02}
                      - {id: haul, kind: link, truck: {payload_t: 2.6, trailer_capex_per_kg: 85, handling_hours: 1.5, life_years: 12}}
                      - {id: cracker, capex_per_kg_per_day: 700, life_years: 20, kwh_per_kg: 1.5, cost_per_kg: 0.3, co2_kg_per_kg: 0.4, loss: 0.15}
                """;
        String route = "[{from: works, to: town, length_km: 150}]";
        assertSameAccounts(
                read(common
                        + "plants: [{id: works, type: import, max_t_per_day: 50, cost_per_kg: 3}]\nstations: [{id: town, kind: industry, demand_t_per_day: 22.1}]\nroads: {links: "
                        + route + "}"),
                read(common
                        + "nodes: [{id: works}, {id: town, demand_t_per_day: 22.1}]\nunits: [{id: supply, node: works, makes: hydrogen, price_per_kg: 3}]\nroutes: "
                        + route));
    }

    @Test
    void thePowerThatAStoreBuysCountsAgainstTheCap() throws IOException {
        String yaml = """
                version: 1
                time: {steps: 2, days_per_step: 180}
                nodes: [{id: site, demand_t_per_day: [0, 20]}]
                units: [{id: supply, node: site, makes: hydrogen, existing_t_per_day: 10, price_per_kg: 3}]
                stores: [{id: cave, node: site, holds: hydrogen, existing_t: 5000, kwh_per_kg: 2, power_from: grid}]
                """;
        assertThat(read(yaml).solve(EXACT).accounts().orElseThrow().emissions().totalTPerYear())
                .isCloseTo(1800 * 2 * 0.12, within(1e-6));
        assertThat(read(yaml + "policy: {max_co2_t_per_year: 400}").solve(EXACT).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aStoreThatWastesPowerIsReported() throws IOException {
        assertThat(read("""
                version: 1
                time: {hours_per_step: 12, steps: 2, repeats: 365}
                nodes: [{id: a, demand_mw: 10}]
                units: [{id: buy, node: a, makes: power, price_per_mwh: [60, -20]}]
                stores: [{id: cell, node: a, holds: power, existing_mwh: 40, rate: {existing_mw: 20}, efficiency_in: 0.9}]
                """).solve(EXACT).warnings())
                .singleElement()
                .asString()
                .contains("cell charges and discharges at once in 4,380 hours");
    }

    @Test
    void inVersion2AReformerEmitsTheSameAsAPlantAndAsAUnit() throws IOException {
        String common = "version: 2\ntime: {steps: 1, days_per_step: 365}\npathways: [gas_truck]\n";
        String route = "[{from: works, to: town, length_km: 50}]";
        Study plant = read(common
                + "plants: [{id: works, type: reformer, max_t_per_day: 50}]\nstations: [{id: town, demand_t_per_day: 5}]\nroads: {links: "
                + route + "}");
        Study unit = read(common
                + "fuels: {gas: {price_per_mwh: 30}}\nnodes: [{id: works}, {id: town, demand_t_per_day: 5}]\nunits: [{node: works, type: reformer}]\nroutes: "
                + route);
        assertThat(plant.warnings()).singleElement().asString().contains("reformer_ccs");
        assertThat(plant.solve(EXACT).accounts().orElseThrow().emissions().totalTPerYear())
                .isCloseTo(
                        unit.solve(EXACT).accounts().orElseThrow().emissions().totalTPerYear(), withinPercentage(1e-4));
    }

    private static void assertSameAccounts(Study asPlants, Study asPathway) {
        Verification one = asPlants.solve(EXACT).accounts().orElseThrow();
        Verification other = asPathway.solve(EXACT).accounts().orElseThrow();
        assertThat(one.netPresentCost()).isCloseTo(other.netPresentCost(), withinPercentage(1e-4));
        assertThat(one.investment()).isCloseTo(other.investment(), withinPercentage(1e-3));
        assertThat(one.emissions().totalTPerYear())
                .isCloseTo(other.emissions().totalTPerYear(), withinPercentage(1e-4));
    }
}
