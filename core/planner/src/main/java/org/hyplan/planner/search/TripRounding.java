package org.hyplan.planner.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.model.Model;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Site;

/**
 * Makes trips whole, a few steps at a time. Rounding up keeps a plan feasible, and the next solve fills the spare room in
 * those trucks into the stations' buffers, which saves trips in the steps that are still open.
 */
final class TripRounding {
    private static final int PASSES = 6;

    private TripRounding() {}

    /** Keeps to the routes of the given plan, and returns the cost of the new one. */
    static double improve(Run run, Choices choices, Plan plan, long rank) {
        Model model = Model.build(new Blueprint(
                run.geography(),
                Blueprint.Form.TIGHT,
                run.everyStep(),
                choices,
                new Routes(
                        plan.years()
                                .subList(
                                        plan.years().size()
                                                - run.geography().openYears().size(),
                                        plan.years().size()),
                        0)));
        try (LpSolver solver = new LpSolver(model.program(), run.deadline())) {
            Solution solution = solver.solve();
            for (int pass = 0; pass < PASSES && solution.found(); pass++) {
                for (int step = pass; step < run.scenario().time().steps(); step += PASSES) {
                    for (Variable trips : model.decisions().trips(step)) {
                        double whole = Math.max(0, Math.ceil(trips.valueIn(solution) - 1e-9));
                        solver.setBounds(trips, whole, whole);
                    }
                }
                solution = solver.solve();
            }
            solution = new Dive(solver, model.decisions(), 0).toWholeUnits(solution);
            return solution.found()
                    ? run.incumbent().offer(model.plan(solution), Double.POSITIVE_INFINITY, rank)
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** In each step, the routes that the plan uses then, and each destination's busiest. */
    private record Routes(List<Plan> years, int year) implements Zoning {
        @Override
        public Zoning inYear(int openYear) {
            return new Routes(years, openYear);
        }

        @Override
        public List<Zone> zones(Mode mode, int step, List<Site> origins, List<Site> destinations) {
            Map<List<String>, List<Plan.TruckRoute>> arriving = years.get(year).truckRoutes().stream()
                    .collect(Collectors.groupingBy(route -> List.of(route.mode(), route.to())));
            return destinations.stream()
                    .map(site -> {
                        List<Plan.TruckRoute> routes =
                                arriving.getOrDefault(List.of(mode.name(), site.id()), List.of());
                        Set<String> used = new HashSet<>();
                        routes.stream()
                                .filter(route -> route.loadTPerDay().get(step) > 0)
                                .forEach(route -> used.add(route.from()));
                        routes.stream()
                                .max(Comparator.comparingDouble(
                                        route -> route.loadTPerDay().stream().sum()))
                                .ifPresent(route -> used.add(route.from()));
                        return new Zoning.Zone(
                                origins.stream()
                                        .filter(origin -> used.contains(origin.id()))
                                        .toList(),
                                List.of(site));
                    })
                    .toList();
        }
    }
}
