package org.hyplan.planner.search;

import java.util.List;
import org.hyplan.planner.context.Decisions;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;

/**
 * Finds a design by fixing fractional decisions, a structure at a time, to whichever of yes and no costs less.
 *
 * @param negligibleShare a rounding that adds less than this share to the cost is taken without trying the other
 */
record Dive(LpSolver solver, Decisions decisions, double negligibleShare) {

    /** A rounding that adds this share to the cost is set aside unfinished, in the hope that the other costs less. */
    private static final double HOPELESS_SHARE = 5e-4;
    /** After this many groups, decisions that are whole are held, so that the dive ends soon. */
    private static final int FREE_GROUPS = 5;

    /** The result is not found when the dive reached a dead end. */
    Solution from(Solution relaxed) {
        return round(decisions.all(), 1, relaxed);
    }

    /** With a design chosen: makes the counts of units whole, and keeps every separated row. */
    Solution toWholeUnits(Solution relaxed) {
        Solution rounded = round(decisions.counts(), LinearProgram.UNLIMITED, relaxed);
        if (decisions.counts().isEmpty() || !rounded.found()) {
            return rounded;
        }
        decisions.counts().forEach(count -> fix(List.of(count), Math.rint(count.valueIn(rounded))));
        return solver.solve();
    }

    private Solution round(List<Variable> all, double largest, Solution relaxed) {
        Solution current = relaxed;
        for (int groups = 0; current.found(); groups++) {
            Solution before = current;
            List<Variable> units = Fractions.EXACT.weightiest(decisions.units(), before);
            List<Variable> group = units.isEmpty() ? Fractions.EXACT.weightiest(all, before) : units;
            if (group.isEmpty()) {
                break;
            }

            if (groups >= FREE_GROUPS) {
                all.stream()
                        .filter(decision -> !Fractions.EXACT.isFraction(decision.valueIn(before)))
                        .forEach(decision -> fix(List.of(decision), Math.rint(decision.valueIn(before))));
            }
            current = decide(group, before);
            if (!current.found() && group.size() > 1) {
                group.forEach(decision -> solver.setBounds(decision, 0, largest));
                current = decide(group.subList(0, 1), before);
            }
        }
        return current;
    }

    private Solution decide(List<Variable> group, Solution before) {
        double nearer = Math.rint(group.get(0).valueIn(before));
        double farther = nearer + Math.signum(group.get(0).valueIn(before) - nearer);
        double scale = Math.abs(before.objective());
        double hopeless = before.objective() + HOPELESS_SHARE * scale;
        Runnable toBefore = solver.wayBack();
        fix(group, nearer);
        Solution first = solver.solveUpTo(hopeless);
        if (first.objective() <= before.objective() + negligibleShare * scale) {
            return first;
        }
        Runnable toFirst = solver.wayBack();
        toBefore.run();
        fix(group, farther);
        Solution second = solver.solveUpTo(first.objective());
        if (second.found() && second.objective() <= first.bound()) {
            return second;
        }
        Runnable toSecond = solver.wayBack();
        fix(group, nearer);
        toFirst.run();
        if (!first.found()) {
            first = solver.solveUpTo(second.objective());
        }
        if (second.objective() < first.objective()) {
            fix(group, farther);
            toSecond.run();
            return second;
        }
        return first;
    }

    private void fix(List<Variable> group, double value) {
        group.forEach(decision -> solver.setBounds(decision, value, value));
    }
}
