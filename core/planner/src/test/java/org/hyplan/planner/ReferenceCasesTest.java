package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Optima from an independent implementation. */
class ReferenceCasesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reference/expected.csv", numLinesToSkip = 1)
    void fastMethodAgrees(String name, String status, Double costPerYear) throws Exception {
        assertAgrees(name, status, costPerYear, Method.FAST);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reference/expected.csv", numLinesToSkip = 1)
    void plainFormulationAgrees(String name, String status, Double costPerYear) throws Exception {
        assertAgrees(name, status, costPerYear, Method.PLAIN);
    }

    static Scenario read(String name) throws Exception {
        return ScenarioReader.read(Path.of(ReferenceCasesTest.class
                        .getResource("/reference/" + name + ".yaml")
                        .toURI()))
                .scenario();
    }

    private static void assertAgrees(String name, String status, Double costPerYear, Method method) throws Exception {
        Outcome outcome =
                new Planner(read(name), SolveSettings.DEFAULT.withGap(0).withMethod(method)).solve(progress -> {});
        if (status.equals("infeasible")) {
            assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(outcome.plan()).isNull();
        } else {
            assertThat(outcome.status()).isEqualTo(Status.SOLVED);
            assertThat(outcome.last().costPerYear()).isCloseTo(costPerYear, within(1e-6 * costPerYear));
            assertThat(outcome.last().lowerBoundPerYear()).isCloseTo(costPerYear, within(1e-6 * costPerYear));
        }
    }
}
