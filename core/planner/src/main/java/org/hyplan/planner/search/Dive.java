package org.hyplan.planner.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.model.Decisions;

/**
 * Finds a design by fixing fractional decisions, a group at a time, to whichever of yes and no costs less. Decisions with
 * the same fraction are one structure, such as a branch of pipe with its stations, and go together.
 */
record Dive(LpSolver solver, Decisions decisions) {
    private static final double WHOLE = 1e-6;
    /** After this many groups, decisions that are whole are held, so that the dive ends soon. */
    private static final int FREE_GROUPS = 25;

    /** The result is not found when the dive reached a dead end. */
    Solution from(Solution relaxed) {
        List<Variable> all = Stream.of(decisions.units(), decisions.pipes(), decisions.stationModes())
                .flatMap(List::stream)
                .toList();
        Solution current = relaxed;
        for (int groups = 0; current.found(); groups++) {
            Solution before = current;
            Optional<Variable> lead = nearestToYes(decisions.units(), before).or(() -> nearestToYes(all, before));
            if (lead.isEmpty()) {
                break;
            }
            if (groups >= FREE_GROUPS) {
                all.stream()
                        .filter(decision -> !isFraction(decision, before))
                        .forEach(decision -> fix(List.of(decision), Math.rint(decision.valueIn(before))));
            }
            double fraction = lead.get().valueIn(before);
            List<Variable> group = all.stream()
                    .filter(decision ->
                            isFraction(decision, before) && Math.abs(decision.valueIn(before) - fraction) < WHOLE)
                    .toList();
            current = decide(group);
            if (!current.found() && group.size() > 1) {
                group.forEach(decision -> solver.setBounds(decision, 0, 1));
                current = decide(List.of(lead.get()));
            }
        }
        return current;
    }

    private Solution decide(List<Variable> group) {
        fix(group, 0);
        Solution no = solver.solveAsItStands();
        fix(group, 1);
        Solution yes = solver.solveAsItStands();
        if (no.objective() < yes.objective()) {
            fix(group, 0);
            return no;
        }
        return yes;
    }

    private void fix(List<Variable> group, double value) {
        group.forEach(decision -> solver.setBounds(decision, value, value));
    }

    private static Optional<Variable> nearestToYes(List<Variable> decisions, Solution solution) {
        return decisions.stream()
                .filter(decision -> isFraction(decision, solution))
                .max(Comparator.comparingDouble(decision -> decision.valueIn(solution)));
    }

    private static boolean isFraction(Variable decision, Solution solution) {
        return Math.abs(decision.valueIn(solution) - 0.5) < 0.5 - WHOLE;
    }
}
