package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.plan.SystemPlan;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The benchmark's chains against an independent implementation. One of its six cases is solved over the whole year
 * here; {@code benchmarks/inner-mongolia/run} solves them all.
 */
class InnerMongoliaTest {
    private static final Path DATA = SystemCase.ROOT.resolve("../shared/data/inner-mongolia");
    private static final double DEMAND_KG_PER_YEAR = 188_000 * 365.0;

    private static Outcome solve(String chain, double gap, String... more) {
        assumeTrue(Files.isDirectory(DATA), "The Inner Mongolia data is not there");
        List<String> overrides = new ArrayList<>(List.of(more));
        Stream.of("gas_truck", "liquid_truck", "pipeline")
                .forEach(name -> overrides.add("pathways." + name + ".enabled=" + name.equals(chain)));
        Scenario scenario = ScenarioReader.read(
                        SystemCase.ROOT.resolve("benchmarks/inner-mongolia/base.yaml"), DATA, overrides)
                .scenario();
        return new Planner(scenario, SolveSettings.DEFAULT.withGap(gap)).solve(progress -> {});
    }

    /** With free hydrogen and power, what is left is the reference's terminal, transport and stations. */
    @ParameterizedTest
    @CsvSource({
        "gas_truck, 1.978576, 0.0001, 189894.195, 593237.06",
        "liquid_truck, 1.948553, 0.07, 198453.21, 1477791.603",
        "pipeline, 2.633526, 0.11, 190848.437, 486692.093"
    })
    void aChainAgrees(String chain, double costPerKg, double percentOff, double intakeKgPerDay, double kwhPerDay) {
        Outcome outcome = solve(
                chain,
                0,
                "time={days_per_step: 365}",
                "units=[{id: hydrogen, node: site, makes: hydrogen}, {id: power, node: site, makes: power}]",
                "stores=[]",
                "prices={}");
        assertThat(outcome.last().costPerYear() / DEMAND_KG_PER_YEAR)
                .isCloseTo(costPerKg, withinPercentage(percentOff));
        List<SystemPlan.UnitRun> units =
                Objects.requireNonNull(outcome.plan()).system().units();
        assertThat(1000 * units.get(0).rate().at(0)).isCloseTo(intakeKgPerDay, withinPercentage(1e-4));
        assertThat(24_000 * units.get(1).rate().at(0)).isCloseTo(kwhPerDay, withinPercentage(1e-4));
    }

    /** The paper's ranking, which the benchmark's own stations reverse. */
    @Test
    void withSerasStationsLiquidTrucksAreCheapest() {
        assertThat(List.of(withStation("gas_truck", 2760, 2.5), withStation("pipeline", 3060, 4.9)))
                .allMatch(cost -> cost > withStation("liquid_truck", 1980, 0.54));
        assertThat(withStation("gas_truck", 1570.7, 1.6)).isLessThan(withStation("liquid_truck", 2011.4, 0.6));
    }

    /** In one step, with wind at its yearly mean. */
    private static double withStation(String chain, double capexPerKgPerDay, double kwhPerKg) {
        String station = "pathways." + chain + ".stages.station.";
        return solve(
                        chain,
                        0,
                        "time={days_per_step: 365}",
                        station + "capex_per_kg_per_day=" + capexPerKgPerDay,
                        station + "kwh_per_kg=" + kwhPerKg)
                .last()
                .costPerYear();
    }

    @Test
    void windWithGasTrucksAgreesOverTheWholeYear() {
        Outcome outcome = solve("gas_truck", 0.001, "units.source.type=wind");
        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertThat(outcome.last().costPerYear()).isBetween(317_173_536.92 * (1 - 1e-6), 317_173_536.92 * 1.0011);
        assertThat(outcome.last().lowerBoundPerYear()).isLessThan(317_173_536.92 * (1 + 1e-6));
    }
}
