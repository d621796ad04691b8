package org.hyplan.analysis;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.input.InputException;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Status;
import org.hyplan.plan.futures.Appraisal;
import org.hyplan.plan.futures.Interval;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Verification;
import org.hyplan.planner.Planner;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.jspecify.annotations.Nullable;

/** Plans for the mean of the futures and runs that design in each of them, and plans for each future alone. */
public final class Appraiser {
    /** Each search is smaller than that for all futures, and may take a few times as long before it is cut short. */
    private static final double TIME_FACTOR = 3;

    private static final double LEAST_SECONDS = 60;

    /** @param outcome with the mean's design in place of the plan, if that has turned out cheaper */
    public record Appraised(Outcome outcome, Appraisal appraisal) {}

    private final Definition definition;
    private final Futures futures;
    private final SolveSettings settings;
    private volatile boolean stopped;
    private volatile @Nullable Planner running;

    public Appraiser(Definition definition, Futures futures, SolveSettings settings) {
        this.definition = definition;
        this.futures = futures;
        this.settings = settings;
    }

    /** Any thread may call it. What has not been found by then stays unknown. */
    public void stop() {
        stopped = true;
        Optional.ofNullable(running).ifPresent(Planner::stop);
    }

    /**
     * Takes what the search for the plan has left of the time limit.
     *
     * @param steps told of each search as it starts
     */
    public Appraised appraise(Outcome found, Consumer<String> steps) {
        Searches searches = new Searches(found.last().seconds(), steps);
        List<Futures.Future> all = futures.all();
        List<Definition> together = futures.together();
        ComponentModel mean = Compiler.compile(equippedLike(definition, together.get(0)));
        Optional<Plan> forMean = searches.solve("planning for the mean of the futures", mean::definition)
                .map(Outcome::plan);
        Optional<BasePlan> base = forMean.map(design -> new BasePlan(
                Path.of(""),
                mean,
                design,
                Audited.of(mean, design),
                MissingNode.getInstance(),
                Double.NEGATIVE_INFINITY));
        List<Optional<Outcome>> held = IntStream.range(0, all.size())
                .mapToObj(i -> base.flatMap(design -> searches.solve(
                        "running the mean's design in " + all.get(i).name(),
                        () -> new HeldDesign(design, together.get(i)).variant().definition())))
                .toList();
        List<Interval> alone = IntStream.range(0, all.size())
                .mapToObj(i -> cost(searches.solve("planning for " + all.get(i).name() + " alone", all.get(i)::alone)))
                .toList();
        Outcome best = cheaperOf(
                found,
                held.stream()
                        .flatMap(run -> run.map(Outcome::plan).stream())
                        .map(run -> withPipesOf(forMean.orElseThrow(), run))
                        .toList());
        return new Appraised(
                best,
                new Appraisal(
                        futures,
                        Interval.of(best.last()),
                        held.stream().map(Appraiser::cost).toList(),
                        alone));
    }

    /** The mean's design is one that the futures may share, so its stations are equipped for their highest peaks too. */
    private static Definition equippedLike(Definition mean, Definition future) {
        List<Station> stations = mean.scenario().stations();
        return mean.withSites(
                mean.scenario().plants(),
                IntStream.range(0, stations.size())
                        .mapToObj(i -> Futures.withPeak(
                                stations.get(i),
                                future.scenario().stations().get(i).peakTPerDay()))
                        .toList());
    }

    /** A design that is held has its new pipes as ones that exist. */
    private static Plan withPipesOf(Plan design, Plan run) {
        Set<Integer> laid = design.pipes().stream()
                .filter(Plan.Pipe::built)
                .map(Plan.Pipe::edge)
                .collect(Collectors.toSet());
        return new Plan(
                run.stationModes(),
                run.reformers(),
                run.electrolysers(),
                run.conditioners(),
                run.stores(),
                run.hubCompressors(),
                run.pipes().stream()
                        .map(pipe -> new Plan.Pipe(
                                pipe.edge(), laid.contains(pipe.edge()), pipe.areaM2(), pipe.flowTPerDay()))
                        .toList(),
                run.truckRoutes(),
                run.fleets(),
                run.nodeIntakes(),
                run.system(),
                run.margins(),
                List.of(),
                List.of());
    }

    private static Interval cost(Optional<Outcome> search) {
        return search.map(outcome ->
                        outcome.status() == Status.INFEASIBLE ? Interval.INFINITE : Interval.of(outcome.last()))
                .orElse(Interval.UNKNOWN);
    }

    private Outcome cheaperOf(Outcome found, List<Plan> withMeanDesign) {
        if (withMeanDesign.size() < futures.all().size()) {
            return found;
        }
        Plan other = Plan.ofYears(withMeanDesign);
        Verification verification =
                Audited.of(Compiler.compile(definition), other).verification();
        Progress last = found.last();
        // On a tie, the plan's marginal prices are worth more than those of a design that is held.
        if (!verification.passed()
                || verification.costPerYear() >= last.costPerYear() - 1e-6 * Math.abs(last.costPerYear())) {
            return found;
        }
        Progress better = new Progress(last.seconds(), verification.costPerYear(), last.lowerBoundPerYear());
        return new Outcome(
                better.gap() <= settings.gap() ? Status.SOLVED : found.status(),
                other,
                null,
                Stream.concat(found.history().stream(), Stream.of(better)).toList(),
                found.secondsByPhase(),
                found.searchState());
    }

    private final class Searches {
        private final long startNanos = System.nanoTime();
        private final double secondsInAll;
        private final double secondsEach;
        private final Consumer<String> steps;
        private int started;

        Searches(double secondsForPlan, Consumer<String> steps) {
            this.steps = steps;
            secondsInAll = settings.timeLimitSeconds() - secondsForPlan;
            secondsEach = Math.max(LEAST_SECONDS, TIME_FACTOR * secondsForPlan);
        }

        /** Empty where it has no answer, which must not cost the user the plan. */
        Optional<Outcome> solve(String purpose, Supplier<Definition> problem) {
            double seconds = Math.min(secondsEach, secondsInAll - (System.nanoTime() - startNanos) / 1e9);
            if (stopped || seconds <= 0) {
                return Optional.empty();
            }
            steps.accept(++started + " of " + (2 * futures.all().size() + 1) + ": " + purpose);
            try {
                Planner planner = new Planner(problem.get(), settings.withTimeLimitSeconds(seconds));
                running = planner;
                return stopped ? Optional.empty() : Optional.of(planner.solve(progress -> {}));
            } catch (InputException | PlannerException e) {
                steps.accept("no answer: " + e.getMessage());
                return Optional.empty();
            }
        }
    }
}
