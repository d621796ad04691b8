package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyplan.plan.Investment;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Status;
import org.hyplan.plan.verify.Verification;
import org.hyplan.plan.verify.Verifier;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is changed in an optimal plan, the verifier rejects it, or costs it no lower than the bound. */
class MutationTest {
    private static final List<DoubleUnaryOperator> CHANGES =
            List.of(x -> 0, x -> 0.9 * x, x -> 1.2 * x, x -> 8 * x, x -> x + 1, x -> x - 5e-7, x -> x + 1e12);

    static LongStream seeds() {
        return Enclosure.seeds(2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noChangedPlanPassesBelowTheBound(long seed) {
        Scenario usual = seed % 12 == 9 ? RandomScenarios.withWholeTrucks(seed) : HardCases.anyKind(seed);
        Scenario scenario = seed % 4 == 0 ? HardCases.withHugeFigures(usual, seed) : usual;
        Outcome outcome = Enclosure.solve(scenario, Method.FAST, 1e-5);
        assertThat(outcome.status()).isIn(Status.SOLVED, Status.INFEASIBLE);
        if (outcome.plan() != null) {
            assertNoMutantPasses(scenario, outcome, HardCases.random(seed));
        }
    }

    static void assertNoMutantPasses(Scenario scenario, Outcome outcome, Random random) {
        Plan plan = Rewrite.parts(outcome.plan(), (path, part) -> part instanceof Margins ? Margins.NONE : part);
        double bound = outcome.last().lowerBoundPerYear();
        List<String> holes = new ArrayList<>();
        int[] rejected = {0};
        mutate(plan, scenario, random, (what, mutant) -> {
            Verification verification = Verifier.verify(scenario, mutant);
            rejected[0] += verification.passed() ? 0 : 1;
            if (verification.passed() && verification.costPerYear() < bound - 1e-5 * Math.abs(bound)) {
                holes.add(what + " costs " + verification.costPerYear() + ", below " + bound);
            }
        });
        assertThat(holes).isEmpty();
        assertThat(rejected[0]).isPositive();
    }

    /** For each kind of part: one part, and all parts of that kind. A series or a record has all its figures changed at once. */
    private static void mutate(Plan plan, Scenario scenario, Random random, BiConsumer<String, Plan> check) {
        Map<String, Map<String, Object>> byKind = new TreeMap<>();
        Rewrite.parts(plan, (path, part) -> {
            String item = part instanceof Investment made ? " " + made.item() : "";
            byKind.computeIfAbsent(path.replaceAll("\\d+", "#") + item, kind -> new TreeMap<>())
                    .put(path, part);
            return part;
        });
        for (Map<String, Object> parts : byKind.values()) {
            String path = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
            Object part = parts.get(path);
            for (Object other : alternatives(part, path, scenario)) {
                check.accept(path + " = " + other, Rewrite.with(plan, path, other));
            }
            if (part instanceof Double || part instanceof Series || part instanceof Record) {
                for (Set<String> changed : List.of(Set.of(path), parts.keySet())) {
                    CHANGES.forEach(change -> check.accept(
                            changed + " with 1 becoming " + change.applyAsDouble(1),
                            Rewrite.parts(
                                    plan,
                                    (at, old) -> changed.contains(at)
                                            ? Rewrite.figures(old, (inner, x) -> change.applyAsDouble(x))
                                            : old)));
                }
            }
        }
    }

    private static List<?> alternatives(Object part, String path, Scenario scenario) {
        if (part instanceof Boolean built) {
            return List.of(!built);
        } else if (part instanceof Integer edge) {
            return List.of(edge + 1);
        } else if (part instanceof String && path.matches(".*(stationModes\\..*|\\.mode)")) {
            return scenario.modes().stream().map(Mode::name).toList();
        } else if (part instanceof String) {
            return scenario.plants().stream().map(Plant::id).toList();
        } else if (part instanceof List<?> list && !list.isEmpty()) {
            return List.of(
                    list.subList(1, list.size()),
                    list.subList(0, list.size() - 1),
                    Stream.concat(list.stream(), list.stream()).toList());
        }
        return List.of();
    }
}
