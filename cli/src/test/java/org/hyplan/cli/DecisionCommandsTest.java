package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hyplan.cli.Invocation.hyplan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.plan.folder.PlanFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecisionCommandsTest {
    /** Capacity costs 1 EUR for each kg that it could make. The plan builds 20 t/day of grey, for 60,000 EUR a day. */
    private static final String TWO_PLANTS = """
            version: 2
            carbon_price_per_t: 0
            time: {days_per_step: [365]}
            nodes:
              - {id: town, demand_t_per_day: 20}
            units:
              - {id: grey, node: town, makes: hydrogen, annuity_per_kg_per_day: 365, cost_per_kg: 2, co2_kg_per_kg: 10}
              - {id: green, node: town, makes: hydrogen, annuity_per_kg_per_day: 365, cost_per_kg: 2.3}
            """;

    private static final String TWO_STATIONS = """
            version: 1
            time: {steps: 1, days_per_step: 364}
            plants:
              - {id: works, type: reformer, max_t_per_day: 300}
            stations: stations.csv
            hubs: none
            modes: {liquid_truck: {enabled: false}}
            roads:
              links: [{from: works, to: port, length_km: 60}, {from: port, to: village, length_km: 40}]
            corridors:
              links: [{from: works, to: port, length_km: 60}, {from: port, to: village, length_km: 40}]
            """;

    @TempDir
    @SuppressWarnings("NullAway.Init")
    Path folder;

    @Test
    void stressPricesTheShortfallAndTheRegretAsByHand() throws IOException {
        Path plan = solve(TWO_PLANTS, "plan");

        JsonNode doubled = analyse("stress", plan, "--set", "demand_scale=2", "--shortfall-per-kg", 6);
        assertThat(perDay(doubled.at("/held/cost_per_year"))).isCloseTo(20_000 + 2 * 20_000 + 6 * 20_000, within(0.1));
        assertThat(perDay(doubled.at("/regret/found_per_year"))).isCloseTo(180_000 - 3 * 40_000, within(0.1));
        assertThat(doubled.at("/shortfalls/0/place").asText()).isEqualTo("town");
        assertThat(perDay(doubled.at("/shortfalls/0/unmet_per_year"))).isCloseTo(20, within(1e-6));

        // Only the user's own file has this key.
        JsonNode dearer = analyse("stress", plan, "--set", "demand_scale=0.5", "--set", "units.grey.cost_per_kg=3");
        assertThat(perDay(dearer.at("/held/cost_per_year"))).isCloseTo(20_000 + 3 * 10_000, within(0.1));
        assertThat(perDay(dearer.at("/replanned/cost_per_year"))).isCloseTo(3.3 * 10_000, within(0.1));
        assertThat(dearer.path("shortfalls")).isEmpty();

        Files.delete(folder.resolve("scenario.yaml"));
        Invocation lost =
                hyplan("stress", plan, "--set", "units.grey.cost_per_kg=3", "--out", folder.resolve("stress"));
        assertThat(lost.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(lost.err()).contains("has no units there", "--scenario");
    }

    @Test
    void alternativesSpendTheSlackAndProveWhatIsNeeded() throws IOException {
        Path plan = solve(TWO_PLANTS, "plan");

        // 2% pays for 4 t/day of green, and all green costs 10% more.
        JsonNode narrow = analyse("alternatives", plan);
        assertThat(narrow.at("/alternatives/0/name").asText()).isEqualTo("least-co2");
        assertThat(perDay(narrow.at("/alternatives/0/co2_t_per_year"))).isBetween(160.0, 165.0);
        assertThat(narrow.at("/assets/0/verdict").asText()).isEqualTo("necessary");
        assertThat(perDay(narrow.at("/assets/0/bound_without_per_year"))).isCloseTo(66_000, within(0.1));

        JsonNode wide = analyse("alternatives", plan, "--slack", 0.11);
        assertThat(wide.at("/assets/0/verdict").asText()).isEqualTo("optional");
        Path witness = folder.resolve("alternatives")
                .resolve(wide.at("/assets/0/folder").asText());
        assertThat(hyplan("verify", witness).exitCode()).isEqualTo(ExitCode.OK);
        assertThat(json(witness.resolve("summary.json"))
                        .at("/emissions/co2_t_per_year")
                        .asDouble())
                .isZero();
    }

    @Test
    void explainAgreesWithSolvesThatChangeOneRowOfTheFile() throws IOException {
        Path plan = solve(TWO_STATIONS, "plan");
        double allTrucks = cost(solve(TWO_STATIONS, "trucks", "--set", "modes.pipeline.enabled=false")) - cost(plan);
        double villagePiped =
                cost(solve(TWO_STATIONS, "piped", "--set", "stations.village.modes=pipeline")) - cost(plan);

        assertThat(hyplan("explain", plan, "--station", "village").out())
                .contains("pipeline: saves between", "village is served by gas_truck");
        JsonNode results = json(plan.resolve("explanation/explain.json"));
        assertThat(List.of(results.at("/modes/0/least_saving_per_year"), results.at("/modes/0/most_saving_per_year")))
                .allSatisfy(end -> assertThat(end.asDouble()).isCloseTo(allTrucks, withinPercentage(0.01)));
        assertThat(List.of(
                        results.at("/station/forced/0/least_extra_per_year"),
                        results.at("/stations/1/other_modes/0/extra_per_year")))
                .allSatisfy(extra -> assertThat(extra.asDouble()).isCloseTo(villagePiped, withinPercentage(0.01)));
        assertThat(plan.resolve("report.html")).content().contains("extra_per_station_kg\":");
        assertThat(hyplan("verify", plan).exitCode()).isEqualTo(ExitCode.OK);
        assertThat(hyplan("explain", plan, "--station", "vilage").err()).contains("Did you mean village?");
        assertThat(hyplan("check", folder, "--set", "stations.vilage.modes=pipeline")
                        .err())
                .contains("no row with the id vilage");
    }

    @Test
    void aStationGoesShortBeyondItsEquipmentAndWhenItsPlantFails() throws IOException {
        Path plan = solve(TWO_STATIONS, "plan");

        JsonNode more = analyse("stress", plan, "--set", "stations.village.demand_t_per_day=0.8");
        assertThat(more.path("shortfalls")).hasSize(1);
        assertThat(more.at("/shortfalls/0/beyond_equipment_per_year").asDouble())
                .isCloseTo(0.3 * 364, within(1e-6));

        // Conditioning loses 0.5% of the 30 t/day.
        JsonNode outage = analyse("stress", plan, "--set", "plants.works.max_t_per_day=30");
        assertThat(outage.at("/held/shortfall_t_per_year").asDouble())
                .isCloseTo((60.5 - 0.995 * 30) * 364, within(1e-3));
        assertThat(outage.at("/replanned/status").asText()).isEqualTo("infeasible");
        assertThat(outage.at("/regret/found_per_year").isNull()).isTrue();
        assertThat(hyplan("stress", plan, "--set", "stations.port.modes=gas_truck", "--out", folder.resolve("stress"))
                        .err())
                .contains("port is served by pipeline, which it may no longer use");
    }

    @Test
    void aRollOutOfTheFirstReleaseTakesAChangeInEveryYear() throws IOException {
        Path plan = Path.of("../compatibility/0.1.0/plans/rollout");

        JsonNode results = analyse("stress", plan, "--set", "technology.grid.buy_per_mwh=400");
        PlanFolder held = PlanFolder.read(
                folder.resolve("stress").resolve(results.at("/held/folder").asText()));
        assertThat(held.faults()).isEmpty();
        assertThat(held.definition().scenario().years())
                .allMatch(year -> year.technology().grid().buyPerMwh() == 400);
        assertThat(results.at("/held/cost_per_year").asDouble()).isGreaterThan(cost(plan));
    }

    @Test
    void theSearchStopsOnTheDeliveryGap() throws IOException {
        Path scenario = Path.of("../core/planner/src/test/resources/reference/07-pipeline-with-gas-hub.yaml");
        assertThat(hyplan("solve", scenario, "--out", folder, "--delivery-gap", 0.02)
                        .exitCode())
                .isEqualTo(ExitCode.OK);

        JsonNode summary = json(folder.resolve("summary.json"));
        double afterProduction =
                cost(folder) - summary.at("/cost_per_year_by_stage/production").asDouble();
        assertThat(summary.path("delivery_gap").asDouble())
                .isCloseTo(
                        (cost(folder) - summary.path("lower_bound_per_year").asDouble()) / afterProduction,
                        within(1e-9))
                .isLessThanOrEqualTo(0.02);
    }

    private Path solve(String scenario, String name, Object... more) throws IOException {
        Files.writeString(folder.resolve("scenario.yaml"), scenario);
        Files.writeString(folder.resolve("stations.csv"), "id,demand_t_per_day\nport,60\nvillage,0.5\n");
        succeed(Stream.of("solve", folder, "--gap", 0, "--out", folder.resolve(name)), more);
        return folder.resolve(name);
    }

    private JsonNode analyse(String kind, Path plan, Object... more) throws IOException {
        succeed(Stream.of(kind, plan, "--out", folder.resolve(kind)), more);
        return json(folder.resolve(kind).resolve(kind + ".json"));
    }

    private static void succeed(Stream<Object> command, Object[] more) {
        Invocation run = hyplan(Stream.concat(command, Stream.of(more)).toArray());
        assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.OK);
    }

    private static double cost(Path plan) throws IOException {
        return json(plan.resolve("summary.json")).path("cost_per_year").asDouble();
    }

    private static double perDay(JsonNode perYear) {
        return perYear.asDouble(Double.NaN) / 365;
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }
}
