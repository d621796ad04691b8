package org.hyplan.planner.search;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;

/**
 * Finds what a relaxed solution leaves undecided.
 *
 * @param tolerance a value this near to a whole number counts as whole
 */
record Fractions(double tolerance) {
    static final Fractions EXACT = new Fractions(1e-6);

    /** An interior solution comes only this near. */
    static final Fractions INTERIOR = new Fractions(0.02);

    boolean isFraction(double value) {
        return offWhole(value) > tolerance;
    }

    /**
     * Decisions with the same fraction are one structure, such as a branch of pipe with its stations. Large, undecided ones
     * come first, as the small ones hang on them.
     */
    List<List<Variable>> structures(List<Variable> decisions, Solution solution) {
        return decisions.stream()
                .filter(decision -> isFraction(decision.valueIn(solution)))
                .collect(Collectors.groupingBy(
                        decision -> Math.round(decision.valueIn(solution) / tolerance),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(
                        group -> -group.size() * offWhole(group.get(0).valueIn(solution))))
                .toList();
    }

    /** Empty if all are whole. */
    List<Variable> weightiest(List<Variable> decisions, Solution solution) {
        return structures(decisions, solution).stream().findFirst().orElse(List.of());
    }

    private static double offWhole(double value) {
        return Math.abs(value - Math.rint(value));
    }
}
