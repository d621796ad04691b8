package org.hyplan.planner.truck;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyplan.component.Vehicle;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;

/** One mode's transport problem. It is solved for one step after another, each from the solution of the last. */
final class Dispatcher implements AutoCloseable {
    /** Each amount may be missed at this price, which no detour reaches, as they balance only to the solver's tolerance. */
    private static final double LEFT_OVER_PRICE = 1e6;

    record Route(int origin, int destination) {}

    record Assignment(Map<Route, Double> loads, double tonneHours) {}

    private final Map<Route, Variable> loads = new LinkedHashMap<>();
    private final Sum tonneHours = new Sum();
    private final LpSolver solver;

    /** @param drives the routes that may be needed */
    Dispatcher(int origins, int destinations, Map<Route, Drive> drives, Vehicle trip, ToDoubleFunction<Drive> price) {
        LinearProgram program = new LinearProgram();
        List<Sum> amounts =
                Stream.generate(Sum::new).limit((long) origins + destinations).toList();
        drives.forEach((route, drive) -> {
            Variable load = program.variable("load", 0, LinearProgram.UNLIMITED);
            program.objective().add(load, price.applyAsDouble(drive));
            tonneHours.add(load, trip.hours(drive));
            amounts.get(route.origin).add(load);
            amounts.get(origins + route.destination).add(load);
            loads.put(route, load);
        });
        double longestHours =
                drives.values().stream().mapToDouble(trip::hours).max().orElse(0);
        for (int end = 0; end < amounts.size(); end++) {
            Variable leftOver = program.variable("left_over", 0, LinearProgram.UNLIMITED);
            program.objective().add(leftOver, LEFT_OVER_PRICE);
            program.equal("moved", amounts.get(end).add(leftOver), new Sum());
            // Leaving a load behind must save no time.
            tonneHours.add(leftOver, end < origins ? 0 : longestHours);
        }
        program.atMost("hours", tonneHours, new Sum());
        solver = LpSolver.forResolving(program, Deadline.never());
        solver.expectShortSolves();
    }

    /** @param tPerDay what each origin sends, and then what each destination receives */
    Assignment assign(double[] tPerDay, double maxTonneHours) {
        double[] lower = Arrays.copyOf(tPerDay, tPerDay.length + 1);
        double[] upper = lower.clone();
        lower[tPerDay.length] = -LinearProgram.UNLIMITED;
        upper[tPerDay.length] = maxTonneHours;
        solver.setRowBounds(lower, upper);
        Solution solution = solver.solveAsItStands();
        Map<Route, Double> used = new HashMap<>();
        loads.forEach((route, load) -> {
            if (load.valueIn(solution) > PlanDraft.NOISE) {
                used.put(route, load.valueIn(solution));
            }
        });
        return new Assignment(used, tonneHours.valueIn(solution));
    }

    @Override
    public void close() {
        solver.close();
    }
}
