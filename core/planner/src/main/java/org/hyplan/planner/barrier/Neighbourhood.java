package org.hyplan.planner.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Ray;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;

/**
 * Solves some columns again, exactly, while the others are held. An interior point uses a little of everything, such as
 * a battery that charges and discharges at once; a vertex does not. No row ends more broken than it was.
 */
final class Neighbourhood {
    private static final double WHOLE_NUMBER_GAP = 1e-6;

    /** What each window misses in a store adds up over the year. */
    private static final double WINDOW_TOLERANCE = 1e-9;

    /** Of the largest value: no finer tolerance can be met. */
    private static final double ROUNDING = 1e-15;

    private Neighbourhood() {}

    /**
     * Solves a window of operation. Others are solved at the same time, so it does not use up
     * what a dense row has left.
     *
     * @param columns rising
     */
    static void operate(Indexed indexed, int[] columns, double[] values) {
        double largest = Arrays.stream(columns)
                .mapToDouble(column -> Math.abs(values[column]))
                .max()
                .orElse(0);
        double tolerance = Math.max(WINDOW_TOLERANCE, ROUNDING * largest);
        take(LpSolver.attempt(restrict(indexed, columns, values, false), tolerance), columns, values);
    }

    /** Solves the design for the operation as it is. Returns whether it found one. */
    static boolean design(Indexed indexed, int[] columns, double[] values, Deadline deadline) {
        LinearProgram part = restrict(indexed, columns, values, true);
        if (!part.hasWholeNumbers()) {
            return take(LpSolver.solve(part, deadline), columns, values);
        } else if (Ray.of(part, deadline).isPresent()) {
            return false;
        }
        Solution found =
                new HighsMilpSolver().solve(part, MilpSolver.Target.gap(WHOLE_NUMBER_GAP), deadline, bound -> {});
        return found.found() && take(LpSolver.withWholeNumbersOf(found, part, deadline), columns, values);
    }

    private static boolean take(Solution found, int[] columns, double[] values) {
        for (int i = 0; found.found() && i < columns.length; i++) {
            values[columns[i]] = found.value(i);
        }
        return found.found();
    }

    private static LinearProgram restrict(Indexed indexed, int[] columns, double[] values, boolean isDesign) {
        Map<Integer, Sum> ownTerms = new LinkedHashMap<>();
        SparseMatrix byColumn = indexed.byColumn();
        for (int i = 0; i < columns.length; i++) {
            for (int at = byColumn.start()[columns[i]]; at < byColumn.start()[columns[i] + 1]; at++) {
                ownTerms.computeIfAbsent(byColumn.index()[at], row -> new Sum())
                        .add(new Variable(i), byColumn.value()[at]);
            }
        }
        double[] lower = Arrays.stream(columns)
                .mapToDouble(column -> indexed.column(column).lower())
                .toArray();
        double[] upper = Arrays.stream(columns)
                .mapToDouble(column -> indexed.column(column).upper())
                .toArray();
        LinearProgram part = new LinearProgram();
        List<Runnable> rows = new ArrayList<>();
        ownTerms.forEach((index, terms) -> {
            LinearProgram.Row row = indexed.program().rows().get(index);
            double own = 0;
            for (int term = 0; term < terms.size(); term++) {
                own += terms.factor(term) * values[columns[terms.column(term)]];
            }
            boolean isEquation = row.lower == row.upper;
            boolean isOwn = terms.size() == row.columns.length;
            boolean staysPut = isEquation || (!isDesign && row.columns.length > Indexed.DENSE);
            // The design's own rows keep their true limits, or whole numbers could not meet them.
            double limit = isOwn && isDesign ? row.upper : own + (staysPut ? 0 : Math.max(0, -row.excess(values)));
            if (terms.size() > 1 || isOwn) {
                rows.add(() -> part.addLike(row, terms, limit));
                return;
            }
            int column = terms.column(0);
            if (isEquation || terms.factor(0) > 0) {
                upper[column] = Math.min(upper[column], limit / terms.factor(0));
            }
            if (isEquation || terms.factor(0) < 0) {
                lower[column] = Math.max(lower[column], limit / terms.factor(0));
            }
        });
        for (int i = 0; i < columns.length; i++) {
            // Rounding can cross the bounds.
            double least = Math.min(lower[i], indexed.column(columns[i]).upper());
            double most = Math.max(least, upper[i]);
            part.objective()
                    .add(
                            indexed.isInteger(columns[i])
                                    ? part.integer("", least, most)
                                    : part.variable("", least, most),
                            indexed.costs()[columns[i]]);
        }
        rows.forEach(Runnable::run);
        return part;
    }
}
