package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyplan.input.InputException;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Status;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.scenario.file.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small scenarios as users write them, with answers by arithmetic. */
class YearsAndPolicyTest {
    private static final String TWO_SOURCES = """
            version: 1
            carbon_price_per_t: 0
            time: {steps: 1, days_per_step: 365}
            nodes: [{id: town, demand_t_per_day: 10}]
            units:
              - {id: grey, node: town, makes: hydrogen, cost_per_kg: 2, co2_kg_per_kg: 10}
              - {id: green, node: town, makes: hydrogen, cost_per_kg: 5, clean: true}
            """;

    private static final String DEPOT = """
            version: 1
            time: {steps: 1, days_per_step: 365}
            rollout: {years: [2030, 2040, 2050]}
            demand_scale: {2030: 0.005, 2040: 0.005, 2050: 1}
            plants: [{id: refinery, type: reformer, max_t_per_day: 300}]
            stations: [{id: depot, demand_t_per_day: 200}]
            hubs: none
            roads: {links: [{from: refinery, to: depot, length_km: 50}]}
            corridors: {links: [{from: refinery, to: depot, length_km: 50}]}
            """;

    @TempDir
    Path folder;

    @Test
    void aCapOnEmissionsCostsWhatTheNextTonneAvoidedDoes() throws IOException {
        Outcome outcome = solve(TWO_SOURCES + "policy: {max_co2_t_per_year: 10000}");

        // 1,000 t are grey and 2,650 t green. A tonne of CO2 less turns 100 kg green, at 3 more a kg.
        assertThat(outcome.last().costPerYear()).isCloseTo(2e6 + 13.25e6, withinPercentage(1e-6));
        assertThat(outcome.plan().margins().limits()).singleElement().satisfies(limit -> {
            assertThat(limit.limit()).isEqualTo("co2_cap");
            assertThat(limit.costPerUnit()).isCloseTo(300, within(1e-6));
        });
        assertThat(outcome.plan().margins().prices().get(0).perAmount().at(0)).isCloseTo(5000, within(1e-6));
    }

    @Test
    void aCleanShareIsPricedInEachYearsOwnMoney() throws IOException {
        Outcome outcome = solve(
                TWO_SOURCES + "rollout: {years: [2030, 2040]}\npolicy: {min_clean_share: {2030: 0.2, 2040: 0.6}}");

        // One point more turns 36.5 t green.
        assertThat(outcome.plan().years())
                .hasSize(2)
                .allSatisfy(year ->
                        assertThat(year.margins().limits().get(0).costPerUnit()).isCloseTo(36_500 * 3, within(1e-3)));
    }

    @Test
    void aPolicyThatCannotBeMetIsNamedWithItsCure() throws IOException {
        Outcome outcome = solve(TWO_SOURCES.replace("cost_per_kg: 5,", "cost_per_kg: 5, co2_kg_per_kg: 1,")
                + "policy: {max_co2_t_per_year: 1000}");

        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(outcome.shortage().shortfalls().get(0).unmetTPerDay().get(0)).isCloseTo(2650 / 365.0, within(1e-6));
        assertThat(outcome.shortage().leastChange()).singleElement().asString().contains("co2 cap from 1000 to 3650");
    }

    @Test
    void aProfitWithoutEndIsTheUsersToMend() {
        assertThatThrownBy(() -> solve("""
                version: 1
                time: {steps: 1, days_per_step: 365}
                nodes: [{id: town, demand_t_per_day: 10}, {id: port}]
                units:
                  - {id: supply, node: town, makes: hydrogen, cost_per_kg: 2}
                  - {id: purchase, node: town, makes: power, price_profile: spot}
                  - {id: sale, node: port, takes: power, price_profile: spot, price_scale: 1.1}
                links: [{id: line, from: town, to: port, carries: power, length_km: 1, capex_per_kw_per_km: 1, life_years: 40}]
                profiles: {spot: [50]}

                """)).isInstanceOf(InputException.class).hasMessageContaining("without end");
    }

    @Test
    void aStationStartsOnTrucksAndMovesToAPipeline() throws IOException {
        Plan plan = solve(DEPOT).plan();

        // A pipe of 50 km costs some 2 million a year: 5 a kg at 1 t/day, and 0.03 at 200.
        assertThat(plan.years())
                .extracting(year -> year.stationModes().get("depot"))
                .containsExactly("gas_truck", "gas_truck", "pipeline");
        assertThat(plan.years())
                .extracting(year -> year.investments().stream().anyMatch(made -> made.item() == CostItem.PIPE))
                .containsExactly(false, false, true);
    }

    @Test
    void aBuildLimitBringsThePipeForward() throws IOException {
        Plan plan = solve(DEPOT + "policy: {max_new_pipeline_km_per_year: {2040: 5, 2050: 0}}")
                .plan();

        assertThat(plan.stationModes()).containsEntry("depot", "pipeline");
        assertThat(plan.years().get(1).investments()).anyMatch(made -> made.item() == CostItem.PIPE);
    }

    @Test
    void theOrganicCarrierServesAsAMode() throws IOException {
        Plan plan = solve(
                        DEPOT
                                + "modes: {lohc_truck: {enabled: true}, pipeline: {enabled: false}, gas_truck: {enabled: false}, liquid_truck: {enabled: false}}")
                .plan();

        assertThat(plan.stationModes()).containsEntry("depot", "lohc_truck");
    }

    private Outcome solve(String yaml) throws IOException {
        return Enclosure.solve(
                ScenarioReader.read(Files.writeString(folder.resolve("scenario.yaml"), yaml))
                        .scenario(),
                Method.FAST,
                0);
    }
}
