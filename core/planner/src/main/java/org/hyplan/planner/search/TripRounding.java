package org.hyplan.planner.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyplan.plan.Plan;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.model.Blueprint;
import org.hyplan.planner.model.Choices;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.Zoning;

/**
 * Makes trips whole, a few steps at a time. Rounding up keeps a plan feasible, and the next solve fills the spare room in
 * those trucks into the stations' buffers, which saves trips in the steps that are still open.
 */
final class TripRounding {
    private static final int PASSES = 6;

    private TripRounding() {}

    /** Keeps to the routes of the given plan, and returns the cost of the new one. */
    static double improve(Run run, Choices choices, Plan plan, long rank) {
        Model model = Model.build(
                new Blueprint(run.geography(), Blueprint.Form.TIGHT, run.everyStep(), choices, routesOf(plan)));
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
            return solution.found()
                    ? run.scoreboard().offer(model.plan(solution), Double.POSITIVE_INFINITY, rank)
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** In each step, the routes that the plan uses then, and each destination's busiest. */
    private static Zoning routesOf(Plan plan) {
        Map<List<String>, List<Plan.TruckRoute>> arriving =
                plan.truckRoutes().stream().collect(Collectors.groupingBy(route -> List.of(route.mode(), route.to())));
        return (mode, step, origins, destinations) -> destinations.stream()
                .map(site -> {
                    List<Plan.TruckRoute> routes = arriving.getOrDefault(List.of(mode.name(), site.id()), List.of());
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
