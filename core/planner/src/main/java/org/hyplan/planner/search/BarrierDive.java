package org.hyplan.planner.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.hyplan.planner.barrier.BarrierSolver;
import org.hyplan.planner.context.Decisions;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;

/**
 * Finds a design with few solves, as the barrier method starts each afresh: units first, then pipes, many at a time.
 *
 * @param onRise told what it cost to make a decision whole, in the cheaper way
 */
record BarrierDive(
        BarrierSolver solver, Decisions decisions, double negligibleShare, ObjDoubleConsumer<Variable> onRise) {
    private static final double WHOLE = Fractions.INTERIOR.tolerance();

    private static final int PIPE_STRUCTURES_WEIGHED = 3;
    private static final int MOST_ROUNDINGS = 4;

    Solution quickly() {
        Solution relaxed = solve();
        return relaxed.found()
                ? quickly(decisions.units().stream()
                        .map(unit -> unit.valueIn(relaxed))
                        .toList())
                : relaxed;
    }

    /** Builds as many units as the solution has in all, and takes the likeliest. */
    Solution quickly(List<Double> unitValues) {
        List<Variable> units = decisions.units();
        long count =
                (long) Math.ceil(unitValues.stream().mapToDouble(value -> value).sum() - 0.25);
        List<Integer> likeliest = IntStream.range(0, units.size())
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> -unitValues.get(unit)))
                .toList();
        IntStream.range(0, units.size())
                .forEach(place -> solver.fix(units.get(likeliest.get(place)), place < count ? 1 : 0));
        return withPipes(solve(), 0);
    }

    /** Tries each undecided unit, and the largest undecided stretches of pipe, both ways. */
    Solution carefully() {
        Solution units = weigh(decisions.units(), Integer.MAX_VALUE, solve());
        if (units.found()) {
            decisions.units().forEach(unit -> solver.fix(unit, Math.rint(unit.valueIn(units))));
        }
        return withPipes(units, PIPE_STRUCTURES_WEIGHED);
    }

    private Solution withPipes(Solution relaxed, int weighed) {
        if (!relaxed.found()) {
            return relaxed;
        }
        // Most pipes are out of the question, and without them the programme is far smaller.
        decisions.pipes().stream()
                .filter(pipe -> pipe.valueIn(relaxed) < WHOLE / 4)
                .forEach(pipe -> solver.fix(pipe, 0));
        Solution current = weigh(decisions.pipes(), weighed, relaxed);
        for (int round = 0; round < MOST_ROUNDINGS && current.found(); round++) {
            Solution before = current;
            List<Variable> open = decisions.pipes().stream()
                    .filter(pipe -> Fractions.INTERIOR.isFraction(pipe.valueIn(before)))
                    .toList();
            List<Variable> unlikely = open.stream()
                    .filter(pipe -> pipe.valueIn(before) < 0.5 - WHOLE)
                    .toList();
            if (open.isEmpty()) {
                break;
            }
            Runnable back = solver.wayBack();
            current = unlikely.isEmpty() || round == MOST_ROUNDINGS - 1
                    ? Solution.boundOnly(0)
                    : solveWith(unlikely, 0, Double.POSITIVE_INFINITY);
            if (!current.found()) {
                back.run();
                current = solveWith(open, 1, Double.POSITIVE_INFINITY);
            }
        }
        return current;
    }

    private Solution weigh(List<Variable> among, int mostGroups, Solution relaxed) {
        Solution current = relaxed;
        for (int groups = 0; groups < mostGroups && current.found(); groups++) {
            List<Variable> group = Fractions.INTERIOR.weightiest(among, current);
            if (group.isEmpty()) {
                break;
            }
            double nearer = Math.rint(group.get(0).valueIn(current));
            double before = current.objective();
            Runnable toBefore = solver.wayBack();
            current = solveWith(group, nearer, Double.POSITIVE_INFINITY);
            if (current.objective() > before + negligibleShare * Math.abs(before)) {
                Runnable toFirst = solver.wayBack();
                toBefore.run();
                Solution second = solveWith(group, 1 - nearer, current.objective());
                if (second.objective() < current.objective()) {
                    current = second;
                } else {
                    toFirst.run();
                }
            }
            onRise.accept(group.get(0), current.objective() - before);
        }
        return current;
    }

    private Solution solveWith(List<Variable> group, double value, double cutoff) {
        group.forEach(decision -> solver.fix(decision, value));
        return solver.solveUpTo(cutoff);
    }

    private Solution solve() {
        return solver.solveUpTo(Double.POSITIVE_INFINITY);
    }
}
