package org.hyplan.planner.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.plan.Shortage;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.jspecify.annotations.Nullable;

/** Explains an infeasible scenario: the least demand that stays unmet, and the least raising of limits that meets it all. */
public final class ShortageSearch {
    private static final double GAP = 0.01;

    private record Answer(Model model, Solution solution) {}

    private final Run run;
    private final Blueprint.Form form;
    private double bound;
    private volatile @Nullable Answer best;

    private ShortageSearch(Run run, Blueprint.Form form) {
        this.run = run;
        this.form = form;
    }

    /** Empty when time ran out first. */
    public static Optional<Shortage> explain(Run run) {
        ShortageSearch shortfall = new ShortageSearch(run, Blueprint.Form.LEAST_SHORTFALL);
        ShortageSearch change = new ShortageSearch(run, Blueprint.Form.LEAST_CHANGE);
        run.workers().runAll(List.of(shortfall::search, change::search));
        List<String> cure = Optional.ofNullable(change.best)
                .map(answer -> answer.model().limits().raised(answer.solution()))
                .orElse(List.of());
        if (shortfall.best == null && !run.deadline().passed()) {
            return Optional.of(new Shortage(
                    List.of(),
                    List.of(
                            "No plan exists even if demand goes unmet: a least load, least flow, least use or required asset cannot be met within the limits"),
                    cure));
        }
        return Optional.ofNullable(shortfall.best)
                .map(answer -> answer.model().shortage(answer.solution(), cure))
                .map(shortage -> dated(shortage, run.scenario()));
    }

    /** The model names the year that falls short in its first line. */
    private static Shortage dated(Shortage shortage, Scenario scenario) {
        Integer year = Stream.ofNullable(scenario.rollout())
                .flatMap(rollout -> rollout.years().stream())
                .filter(each -> shortage.bindingLimits().get(0).endsWith("falls short in " + each))
                .findFirst()
                .orElse(null);
        return new Shortage(shortage.shortfalls(), shortage.bindingLimits(), shortage.leastChange(), year);
    }

    private void search() {
        Resolution resolution = run.scenario().stations().isEmpty()
                ? run.everyStep()
                : Resolution.wholeYear(run.scenario().time().steps());
        double least = Double.POSITIVE_INFINITY;
        while (true) {
            Model coarse = Model.build(new Blueprint(run.geography(), form, resolution, Choices.OPEN, this::byReach));
            Solution design = design(coarse);
            if (!design.found()) {
                return;
            }
            Choices choices = coarse.decisions().read(design);
            Model fine = Model.build(new Blueprint(run.geography(), form, run.everyStep(), choices, this::byReach));
            Solution operation = LpSolver.solve(fine.program(), run.deadline());
            if (operation.objective() < least) {
                least = operation.objective();
                best = new Answer(fine, operation);
            }
            if (resolution.isExact()
                    || bound >= (1 - GAP) * least
                    || !ModelSize.mayGrow(coarse.program().columnCount(), 4)) {
                return;
            }
            resolution = new Resolution(StepClustering.byWeather(run.scenario())
                    .split(resolution.clusters(), 4 * resolution.clusters().size()));
        }
    }

    /** Also raises the bound. */
    private Solution design(Model coarse) {
        try (LpSolver solver = new LpSolver(coarse.program(), run.deadline())) {
            Solution relaxed = solver.solve();
            bound = Math.max(bound, relaxed.bound());
            Solution dived = new Dive(solver, coarse.decisions(), GAP / 10).from(relaxed);
            if (bound >= (1 - GAP / 2) * dived.objective()) {
                return dived;
            }
        }
        Solution branched = new HighsMilpSolver()
                .solve(coarse.program(), MilpSolver.Target.gap(GAP / 10), run.deadline(), proven -> {});
        bound = Math.max(bound, branched.bound());
        return branched;
    }

    /** Distance costs nothing here, so stations that the same origins reach lose nothing by sharing a zone. */
    private List<Zoning.Zone> byReach(Mode mode, int step, List<Site> origins, List<Site> destinations) {
        return destinations.stream()
                .collect(Collectors.groupingBy(
                        site -> site instanceof Hub
                                ? List.of(site.id())
                                : origins.stream()
                                        .map(origin -> run.geography().isReachable(origin, site))
                                        .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(sites -> new Zoning.Zone(origins, sites))
                .toList();
    }
}
