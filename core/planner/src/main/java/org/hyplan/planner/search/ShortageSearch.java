package org.hyplan.planner.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hyplan.plan.Shortage;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Blueprint;
import org.hyplan.planner.model.Choices;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.Resolution;
import org.hyplan.planner.model.Zoning;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Site;
import org.jspecify.annotations.Nullable;

/** Explains an infeasible scenario: it delivers as much as it can, at any cost, and reports the rest. */
public final class ShortageSearch {
    private static final double GAP = 0.01;

    private final Run run;
    private double bound;
    private volatile @Nullable Shortage shortage;

    private ShortageSearch(Run run) {
        this.run = run;
    }

    /** Empty when time ran out first. */
    public static Optional<Shortage> explain(Run run) {
        ShortageSearch search = new ShortageSearch(run);
        run.workers().runAll(List.of(search::search));
        return Optional.ofNullable(search.shortage);
    }

    private void search() {
        Resolution resolution = Resolution.wholeYear(run.scenario().time().steps());
        double leastUnmetT = Double.POSITIVE_INFINITY;
        while (true) {
            Model coarse = Model.build(new Blueprint(
                    run.geography(), Blueprint.Form.LEAST_SHORTFALL, resolution, Choices.OPEN, this::byReach));
            Solution design = design(coarse);
            if (!design.found()) {
                return;
            }
            Choices choices = coarse.decisions().read(design, Choices.OPEN);
            Model fine = Model.build(new Blueprint(
                    run.geography(), Blueprint.Form.LEAST_SHORTFALL, run.everyStep(), choices, this::byReach));
            Solution operation = LpSolver.solve(fine.program(), run.deadline());
            if (operation.objective() < leastUnmetT) {
                leastUnmetT = operation.objective();
                shortage = fine.shortage(operation);
            }
            if (resolution.isExact() || bound >= (1 - GAP) * leastUnmetT) {
                return;
            }
            resolution = new Resolution(StepClustering.byWeather(run.scenario())
                    .split(resolution.clusters(), 4 * resolution.clusters().size()));
        }
    }

    /** Also raises the bound on the unmet demand. */
    private Solution design(Model coarse) {
        try (LpSolver solver = new LpSolver(coarse.program(), run.deadline())) {
            Solution relaxed = solver.solve();
            bound = Math.max(bound, relaxed.bound());
            Solution dived = new Dive(solver, coarse.decisions(), GAP / 10).from(relaxed);
            if (bound >= (1 - GAP / 2) * dived.objective() && bound > 0) {
                return dived;
            }
        }
        Solution best = new HighsMilpSolver()
                .solve(coarse.program(), MilpSolver.Target.gap(GAP / 10), run.deadline(), proven -> {});
        bound = Math.max(bound, best.bound());
        return best;
    }

    /** Distance costs nothing here, so stations that the same origins reach lose nothing by sharing a zone. */
    private List<Zoning.Zone> byReach(Mode mode, int step, List<Site> origins, List<Site> destinations) {
        return destinations.stream()
                .collect(Collectors.groupingBy(
                        site -> site instanceof Hub
                                ? List.of(site.id())
                                : origins.stream()
                                        .map(origin ->
                                                Double.isFinite(run.geography().roadKm(origin, site)))
                                        .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(sites -> new Zoning.Zone(origins, sites))
                .toList();
    }
}
