package org.hyplan.planner.lp;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A row x ≤ M × built lets x through unpaid when M is large, since solvers take a millionth for a "no". A ladder of whole
 * numbers, x ≤ M / k × n and n ≤ k × built, has the same solutions and no factor that large.
 */
final class BigM {
    private static final double LEAK = 1e-5;

    private BigM() {}

    /** The programme itself if every such factor is below {@code largest}. Otherwise a copy, with the ladders' columns last. */
    static LinearProgram withLadders(LinearProgram program, double largest) {
        if (program.rows().stream().noneMatch(row -> opensTo(program, row, largest))) {
            return program;
        }
        double rung = Math.min(largest, 1000);
        LinearProgram copy = program.withoutRows();
        Map<Integer, Variable> above = new HashMap<>();
        for (LinearProgram.Row row : program.rows()) {
            Sum sum = new Sum();
            for (int term = 0; term < row.columns.length; term++) {
                Variable column = new Variable(row.columns[term]);
                double factor = row.factors[term];
                boolean climbs = isSwitch(program, row, term) && -factor >= largest;
                for (; climbs && -factor > rung; factor /= rung) {
                    column = above.computeIfAbsent(column.index(), below -> {
                        Variable next = copy.integer(
                                "", 0, rung * copy.columns().get(below).upper());
                        copy.atMost("", next, new Variable(below).times(rung));
                        return next;
                    });
                }
                sum.add(column, factor);
            }
            copy.addLike(row, sum, row.upper);
        }
        return copy;
    }

    /** Whether a yes loosens the row by this much, or more. */
    static boolean opensTo(LinearProgram program, LinearProgram.Row row, double amount) {
        return IntStream.range(0, row.columns.length)
                .anyMatch(term -> -row.factors[term] >= amount && isSwitch(program, row, term));
    }

    /** Whether something passes through a "no". */
    static boolean leaks(LinearProgram program, Solution solution) {
        for (LinearProgram.Row row : program.rows()) {
            double activity = 0;
            double opened = 0;
            for (int term = 0; term < row.columns.length; term++) {
                double value = solution.value(row.columns[term]);
                if (isSwitch(program, row, term) && value < 0.5) {
                    opened -= row.factors[term] * value;
                } else {
                    activity += row.factors[term] * value;
                }
            }
            if (Math.min(opened, activity - row.upper) > LEAK) {
                return true;
            }
        }
        return false;
    }

    /** A yes or no whose yes loosens an inequality. */
    private static boolean isSwitch(LinearProgram program, LinearProgram.Row row, int term) {
        LinearProgram.Column column = program.columns().get(row.columns[term]);
        return column.integer() && column.upper() == 1 && row.factors[term] < 0 && row.lower != row.upper;
    }
}
