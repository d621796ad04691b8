package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Status;
import org.hyplan.plan.SystemPlan;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.jspecify.annotations.Nullable;

/** A reference case with an energy system, solved, beside what an independent implementation found. */
record SystemCase(Scenario scenario, Plan plan, Outcome outcome, JsonNode expected) {
    static final Path ROOT = Path.of(System.getProperty("hyplan.root"));
    private static final Path CASES = ROOT.resolve("core/planner/src/test/resources/reference/systems");

    static SystemCase solve(String name, Method method) throws IOException {
        Scenario scenario = ScenarioReader.read(CASES.resolve(name + ".yaml")).scenario();
        Outcome outcome =
                new Planner(scenario, SolveSettings.DEFAULT.withGap(0).withMethod(method)).solve(progress -> {});
        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        JsonNode expected =
                new ObjectMapper().readTree(CASES.resolve("expected.json").toFile());
        return new SystemCase(scenario, Objects.requireNonNull(outcome.plan()), outcome, expected.path(name));
    }

    /** Sums a figure over the assets that a test picks. A plan lists them in the scenario's order. */
    static <A, R> double sum(List<A> assets, List<R> runs, Predicate<A> picked, ToDoubleBiFunction<A, R> figure) {
        return IntStream.range(0, assets.size())
                .filter(i -> picked.test(assets.get(i)))
                .mapToDouble(i -> figure.applyAsDouble(assets.get(i), runs.get(i)))
                .sum();
    }

    static double total(SystemPlan.@Nullable Size size) {
        return Objects.requireNonNull(size).total();
    }
}
