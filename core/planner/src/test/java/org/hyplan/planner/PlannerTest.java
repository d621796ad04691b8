package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.input.InputException;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.planner.search.ModelSize;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
    @Test
    void aStopKeepsTheBestPlanSoFar() throws Exception {
        Planner planner =
                new Planner(ReferenceCasesTest.read("14-three-modes-13-steps"), SolveSettings.DEFAULT.withGap(0));
        Outcome outcome = planner.solve(progress -> {
            if (Double.isFinite(progress.costPerYear())) {
                planner.stop();
            }
        });
        assertThat(outcome.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(outcome.plan()).isNotNull();
        assertThat(83_968_457.08)
                .isBetween(outcome.last().lowerBoundPerYear(), outcome.last().costPerYear() + 1);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void timeThatRunsOutIsNotMistakenForInfeasibility(Method method) throws Exception {
        SolveSettings settings = SolveSettings.DEFAULT.withMethod(method).withTimeLimitSeconds(1e-9);
        Outcome outcome = new Planner(ReferenceCasesTest.read("12-three-modes"), settings).solve(progress -> {});
        assertThat(outcome.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(outcome.plan()).isNull();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anotherSolverFindsTheReferenceOptimumInTheMpsFile(Method method, @TempDir Path folder) throws Exception {
        assertThat(optimumOfExport(ReferenceCasesTest.read("07-pipeline-with-gas-hub"), method, folder))
                .isCloseTo(118_898_228.46, withinPercentage(1e-4));
        Scenario onlyConstants = Tiny.by("gas_truck")
                .set("modes.gas_truck.station.capex_per_peak_kg_per_day=3")
                .scenario();
        assertThat(optimumOfExport(onlyConstants, method, folder)).isCloseTo(6 * 3000, within(1e-6));
    }

    private static double optimumOfExport(Scenario scenario, Method method, Path folder) throws Exception {
        Path file = folder.resolve("model.mps");
        new Planner(scenario, SolveSettings.DEFAULT.withMethod(method)).exportMps(file);
        Loader.loadNativeLibraries();
        ModelBuilder model = new ModelBuilder();
        assertThat(model.importFromMpsString(Files.readString(file))).isTrue();
        ModelSolver solver = new ModelSolver("scip");
        solver.solve(model);
        return solver.getObjectiveValue();
    }

    @Test
    void aModelTooLargeForTheHeapIsRefusedWithTheRemedy() {
        Scenario hourly = Tiny.by("gas_truck")
                .set("time={hours_per_step: 1}", "stations.s.demand_t_per_day=1")
                .scenario();
        assertThatThrownBy(() -> ModelSize.checkFast(Definition.of(hourly), 100_000_000))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("8,760 steps", "fewer, longer steps", "HYPLAN_JAVA_OPTS");
    }

    @Test
    void dailyStepsSizeTheStationForItsBusiestDay() {
        String days =
                IntStream.range(0, 365).mapToObj(day -> day == 100 ? "9" : "1").collect(Collectors.joining(","));
        Tiny.by("gas_truck")
                .set(
                        "time={days_per_step: 1}",
                        "stations.s.demand_t_per_day=[" + days + "]",
                        "technology.reformer.cost_per_kg=2",
                        "modes.gas_truck.station.capex_per_peak_kg_per_day=3")
                .costs(373 * 2000 + 9 * 3000);
    }
}
