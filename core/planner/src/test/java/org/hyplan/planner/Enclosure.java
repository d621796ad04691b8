package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.LongStream;
import org.hyplan.compiler.Compiler;
import org.hyplan.input.InputException;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Progress;
import org.hyplan.plan.SearchState;
import org.hyplan.plan.Status;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Ray;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.UnboundedException;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.WarmStart;
import org.hyplan.planner.search.Incumbent;
import org.hyplan.planner.search.Run;
import org.hyplan.planner.search.Workers;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;

/** Holds one method against another. The verifier has costed every plan in these outcomes on its own. */
final class Enclosure {
    static final double PRECISION = 1e-6;

    /** For long runs, so that one slow case fails and lets the rest go on: {@code -Dhyplan.seconds=60}. */
    private static final double SECONDS = Double.parseDouble(System.getProperty("hyplan.seconds", "Infinity"));

    // Held, as the logging framework would forget it.
    private static final Logger LOG = Logger.getLogger("org.hyplan.planner");

    private Enclosure() {}

    /** More cases: {@code -Dhyplan.seeds=2000}, and {@code -Dhyplan.firstSeed=1000} to skip some. */
    static LongStream seeds(int oneIn) {
        return LongStream.range(
                Long.getLong("hyplan.firstSeed", 0) / oneIn, Math.max(1, Long.getLong("hyplan.seeds", 12) / oneIn));
    }

    static Outcome solve(Scenario scenario, Method method, double gap) {
        return solve(Definition.of(scenario), method, gap);
    }

    static Outcome solve(Definition scenario, Method method, double gap) {
        return withoutDisagreements(() -> new Planner(
                        scenario,
                        SolveSettings.DEFAULT.withMethod(method).withGap(gap).withTimeLimitSeconds(SECONDS))
                .solve(progress -> {}));
    }

    /** By one search alone, which must settle the matter without handing over to another. */
    static Outcome solveBy(BiPredicate<Run, Optional<WarmStart>> search, Scenario scenario, double gap, int threads) {
        return solveBy(search, Definition.of(scenario), gap, threads);
    }

    static Outcome solveBy(
            BiPredicate<Run, Optional<WarmStart>> search, Definition definition, double gap, int threads) {
        Deadline deadline = new Deadline(SECONDS, () -> false);
        var model = Compiler.compile(definition);
        Incumbent incumbent = new Incumbent(model, deadline, progress -> {});
        return withoutDisagreements(() -> {
            try (Workers workers = new Workers(deadline, threads)) {
                boolean settled =
                        search.test(new Run(new Geography(model), gap, deadline, incumbent, workers), Optional.empty());
                return incumbent.close(settled ? Status.SOLVED : Status.UNPROVEN, null, Map.of(), SearchState.NONE);
            }
        });
    }

    /** A search survives a solution that the verifier rejects or costs higher, but here that counts as a fault of the model. */
    private static Outcome withoutDisagreements(Supplier<Outcome> search) {
        List<String> disagreements = new CopyOnWriteArrayList<>();
        LOG.setLevel(Level.FINE);
        LOG.setFilter(record ->
                record.getMessage().matches("(?s)(Discarded|Miscosted).*") && disagreements.add(record.getMessage()));
        Outcome outcome = search.get();
        assertThat(disagreements).isEmpty();
        return outcome;
    }

    /** Both methods call the scenario unbounded, or infeasible, or the fast one encloses the plain optimum. */
    static void assertMethodsAgree(Scenario scenario, double gap) {
        assertAgrees(() -> solve(scenario, Method.PLAIN, 0), scenario, gap);
    }

    static void assertAgrees(Supplier<Outcome> exact, Scenario scenario, double gap) {
        Outcome optimum;
        try {
            optimum = exact.get();
        } catch (InputException | UnboundedException unbounded) {
            assertThatThrownBy(() -> solve(scenario, Method.FAST, gap))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("unbounded");
            return;
        }
        assertEncloses(optimum, solve(scenario, Method.FAST, gap), Math.max(gap, PRECISION));
    }

    /** The plain formulation by HiGHS, as SCIP is slow on a long year. */
    static Outcome wholeYear(Scenario scenario) {
        return wholeYear(Definition.of(scenario));
    }

    static Outcome wholeYear(Definition definition) {
        LinearProgram program = Model.build(
                        Blueprint.exact(new Geography(Compiler.compile(definition)), Blueprint.Form.PLAIN))
                .program();
        if (Ray.of(program, Deadline.never()).isPresent()) {
            throw new UnboundedException();
        }
        Solution optimum =
                new HighsMilpSolver().solve(program, MilpSolver.Target.gap(0), Deadline.never(), bound -> {});
        return new Outcome(
                optimum.found() ? Status.SOLVED : Status.INFEASIBLE,
                null,
                null,
                List.of(new Progress(0, optimum.objective(), optimum.bound())),
                Map.of());
    }

    static void assertEncloses(Outcome exact, Outcome fast, double gap) {
        assertThat(fast.status()).isEqualTo(exact.status());
        if (exact.status() == Status.INFEASIBLE) {
            assertThat(fast.shortage().shortfalls().size()
                            + fast.shortage().bindingLimits().size())
                    .isPositive();
            return;
        }
        assertThat(exact.last().gap()).isLessThanOrEqualTo(PRECISION);
        assertThat(fast.last().gap()).isLessThanOrEqualTo(gap);
        assertNeverCrosses(exact, fast);
    }

    static void assertNeverCrosses(Outcome exact, Outcome other) {
        double optimum = exact.last().costPerYear();
        assertThat(other.history()).allSatisfy(progress -> {
            assertThat(progress.lowerBoundPerYear()).isLessThanOrEqualTo(optimum + PRECISION * Math.abs(optimum));
            assertThat(progress.costPerYear()).isGreaterThanOrEqualTo(optimum - PRECISION * Math.abs(optimum));
        });
    }
}
