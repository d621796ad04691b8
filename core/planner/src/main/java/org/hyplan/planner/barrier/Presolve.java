package org.hyplan.planner.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.LinearProgram;

/**
 * Takes out of a programme what leaves it or its dual without an interior, and puts the rest in {@link StandardForm}.
 * Out go fixed columns, rows that always hold or that leave their columns no choice, and the net flow of a lossless store.
 */
final class Presolve {
    /** Of a row's limit, or of 1: what rounding may leave of a row that holds. */
    private static final double TOLERANCE = 1e-11;

    /** Beyond this, a row is surely broken. */
    private static final double BROKEN = 1e-7;

    /**
     * A row that was taken out, and the columns whose reduced costs give its dual.
     *
     * @param side 1 where its upper limit acts, −1 where its lower one does, 0 where both do
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Removal(int row, int side, int[] entries) {}

    /** A free column, which the row defines, and which leaves its only other row in exchange for the row's other terms. */
    private record Substitution(int column, int opposite, int row, int entry, double multiple) {}

    private final LinearProgram program;
    private final SparseMatrix byRow;
    private final SparseMatrix byColumn;
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] rowIsOut;
    private final boolean[] isSubstituted;
    private final List<Removal> removals = new ArrayList<>();
    private final List<Substitution> substitutions = new ArrayList<>();
    private final Map<Integer, List<Substitution>> intoRow = new HashMap<>();
    private boolean infeasible;
    private int[] keptColumns = {};
    private int[] keptRows = {};

    /** @param lower with {@code upper}, the bounds that replace the programme's own */
    Presolve(Indexed indexed, double[] lower, double[] upper) {
        program = indexed.program();
        byRow = indexed.byRow();
        byColumn = indexed.byColumn();
        costs = indexed.costs();
        this.lower = lower.clone();
        this.upper = upper.clone();
        rowIsOut = new boolean[byRow.size()];
        isSubstituted = new boolean[byColumn.size()];
        for (int before = -1; before < removals.size(); ) {
            before = removals.size();
            for (int row = 0; row < byRow.size(); row++) {
                if (!rowIsOut[row]) {
                    rowIsOut[row] = reduce(row);
                }
            }
        }
        for (int column = 0; column < byColumn.size(); column++) {
            substitute(column);
        }
    }

    /** Proven by the bounds alone. */
    boolean isInfeasible() {
        return infeasible;
    }

    /** Returns whether the row is no longer needed. */
    private boolean reduce(int row) {
        LinearProgram.Row limits = program.rows().get(row);
        double fixed = 0;
        double least = 0;
        double most = 0;
        int open = 0;
        for (int at = byRow.start()[row]; at < byRow.start()[row + 1]; at++) {
            int column = byRow.index()[at];
            double factor = byRow.value()[at];
            if (isFixed(column)) {
                fixed += factor * lower[column];
            } else {
                open++;
                least += factor * (factor > 0 ? lower[column] : upper[column]);
                most += factor * (factor > 0 ? upper[column] : lower[column]);
            }
        }
        double scale = 1 + Math.abs(fixed) + Math.abs(limits.upper);
        double roomAbove = limits.upper - fixed - least;
        double roomBelow = most + fixed - limits.lower;
        infeasible |= Math.min(roomAbove, roomBelow) < -BROKEN * scale;
        if (open == 0 || (fixed + most <= limits.upper && fixed + least >= limits.lower)) {
            return true;
        }
        boolean forces = Math.min(roomAbove, roomBelow) <= TOLERANCE * scale;
        if (!forces && (open > 1 || limits.lower < limits.upper)) {
            return false;
        }
        int[] entries = openEntries(row);
        int side = !forces ? 0 : roomAbove <= roomBelow ? 1 : -1;
        for (int at : entries) {
            int column = byRow.index()[at];
            double factor = byRow.value()[at];
            lower[column] =
                    !forces ? (limits.upper - fixed) / factor : side * factor > 0 ? lower[column] : upper[column];
            upper[column] = lower[column];
        }
        removals.add(new Removal(row, side, entries));
        return true;
    }

    /** A column and the next are one free column if they are exact opposites, as a lossless store's flows in and out are. */
    private void substitute(int column) {
        if (isFixed(column) || upper[column] < LinearProgram.UNLIMITED || byColumn.length(column) != 2) {
            return;
        }
        int first = byColumn.start()[column];
        int[] rows = {byColumn.index()[first], byColumn.index()[first + 1]};
        for (int row : rows) {
            if (rowIsOut[row] || program.rows().get(row).lower != program.rows().get(row).upper) {
                return;
            }
        }
        boolean free = lower[column] == -LinearProgram.UNLIMITED;
        int opposite = free ? -1 : oppositeOf(column, rows[1]);
        int own = intoRow.containsKey(rows[0])
                        || (!intoRow.containsKey(rows[1]) && byRow.length(rows[1]) < byRow.length(rows[0]))
                ? 1
                : 0;
        if ((!free && opposite < 0) || intoRow.containsKey(rows[own]) || costs[column] != 0) {
            return;
        }
        int entry = byRow.start()[rows[own]];
        while (byRow.index()[entry] != column) {
            entry++;
        }
        Substitution substitution = new Substitution(
                column, opposite, rows[own], entry, -byColumn.value()[first + 1 - own] / byRow.value()[entry]);
        substitutions.add(substitution);
        intoRow.computeIfAbsent(rows[1 - own], row -> new ArrayList<>(1)).add(substitution);
        removals.add(new Removal(rows[own], 0, new int[] {entry}));
        rowIsOut[rows[own]] = true;
        isSubstituted[column] = true;
        isSubstituted[free ? column : opposite] = true;
    }

    /** −1 for none. */
    private int oppositeOf(int column, int row) {
        int first = byColumn.start()[column];
        for (int at = byRow.start()[row]; at < byRow.start()[row + 1] && lower[column] == 0; at++) {
            int other = byRow.index()[at];
            int its = byColumn.start()[other];
            if (byColumn.length(other) == 2
                    && lower[other] == 0
                    && upper[other] == LinearProgram.UNLIMITED
                    && costs[other] == 0
                    && byColumn.index()[its] == byColumn.index()[first]
                    && byColumn.index()[its + 1] == byColumn.index()[first + 1]
                    && byColumn.value()[its] == -byColumn.value()[first]
                    && byColumn.value()[its + 1] == -byColumn.value()[first + 1]) {
                return other;
            }
        }
        return -1;
    }

    /** Each column counts from its lower bound, and each upper bound is a row after the programme's own. */
    StandardForm standardForm() {
        keptColumns = IntStream.range(0, costs.length)
                .filter(column -> !isFixed(column) && !isSubstituted[column])
                .toArray();
        keptRows =
                IntStream.range(0, byRow.size()).filter(row -> !rowIsOut[row]).toArray();
        int[] bounded = Arrays.stream(keptColumns)
                .filter(column -> upper[column] < LinearProgram.UNLIMITED)
                .toArray();
        int[] place = new int[costs.length];
        Arrays.fill(place, -1);
        int columns = keptColumns.length;
        int rows = keptRows.length + bounded.length;
        double[] constants = new double[columns + rows];
        boolean[] free = new boolean[columns + rows];
        for (int i = 0; i < columns; i++) {
            place[keptColumns[i]] = i;
            constants[i] = costs[keptColumns[i]];
            free[i] = lower[keptColumns[i]] == -LinearProgram.UNLIMITED;
        }
        double[] origin = origin();
        int[] start = new int[rows + 1];
        int[] index = new int[byRow.index().length + bounded.length];
        double[] value = new double[index.length];
        double[] merged = new double[columns];
        int end = 0;
        for (int i = 0; i < keptRows.length; i++) {
            LinearProgram.Row row = program.rows().get(keptRows[i]);
            List<Substitution> added = intoRow.getOrDefault(keptRows[i], List.of());
            free[columns + i] = row.lower == row.upper;
            // Once to sum the terms of each column, and once to take the sums.
            for (int pass = 0; pass < 2; pass++) {
                for (int k = -1; k < added.size(); k++) {
                    int source = k < 0 ? keptRows[i] : added.get(k).row();
                    double multiple = k < 0 ? 1 : added.get(k).multiple();
                    if (pass == 0) {
                        constants[columns + i] +=
                                multiple * (program.rows().get(source).upper - byRow.dot(source, origin));
                    }
                    for (int at = byRow.start()[source]; at < byRow.start()[source + 1]; at++) {
                        int column = place[byRow.index()[at]];
                        if (column >= 0 && pass == 0) {
                            merged[column] += multiple * byRow.value()[at];
                        } else if (column >= 0 && merged[column] != 0) {
                            index[end] = column;
                            value[end++] = merged[column];
                            merged[column] = 0;
                        }
                    }
                }
            }
            start[i + 1] = end;
        }
        for (int i = keptRows.length; i < rows; i++) {
            int column = bounded[i - keptRows.length];
            constants[columns + i] = upper[column] - origin[column];
            index[end] = place[column];
            value[end++] = 1;
            start[i + 1] = end;
        }
        int[] ids = IntStream.concat(
                        Arrays.stream(keptColumns),
                        IntStream.concat(
                                Arrays.stream(keptRows).map(row -> costs.length + row),
                                Arrays.stream(bounded).map(column -> costs.length + byRow.size() + column)))
                .toArray();
        double offset = program.objective().constant()
                + IntStream.range(0, costs.length)
                        .mapToDouble(i -> costs[i] * origin[i])
                        .sum();
        return new StandardForm(
                new SparseMatrix(start, index, value).augmented(columns), columns, constants, free, offset, ids);
    }

    /** The programme's columns, from the unknowns of the standard form. */
    double[] values(double[] unknowns) {
        double[] values = origin();
        for (int i = 0; i < keptColumns.length; i++) {
            int column = keptColumns[i];
            values[column] = Math.min(upper[column], values[column] + unknowns[i]);
        }
        for (Substitution made : substitutions) {
            double net = (program.rows().get(made.row()).upper - byRow.dot(made.row(), values))
                    / byRow.value()[made.entry()];
            boolean backwards = net < 0 && made.opposite() >= 0;
            values[backwards ? made.opposite() : made.column()] = backwards ? -net : net;
        }
        return values;
    }

    /** The duals of the programme's rows. A row that was taken out takes up the reduced costs that its bounds bore. */
    double[] duals(double[] unknowns) {
        double[] duals = new double[byRow.size()];
        for (int i = 0; i < keptRows.length; i++) {
            duals[keptRows[i]] = -unknowns[keptColumns.length + i];
        }
        double[] reduced = new double[costs.length];
        Arrays.setAll(reduced, column -> costs[column] - byColumn.dot(column, duals));
        for (int k = removals.size() - 1; k >= 0; k--) {
            Removal removal = removals.get(k);
            double dual = 0;
            for (int at : removal.entries()) {
                double wanted = reduced[byRow.index()[at]] / byRow.value()[at];
                dual = removal.side() == 0
                        ? wanted
                        : removal.side() > 0 ? Math.min(dual, wanted) : Math.max(dual, wanted);
            }
            duals[removal.row()] = dual;
            for (int at = byRow.start()[removal.row()]; at < byRow.start()[removal.row() + 1]; at++) {
                reduced[byRow.index()[at]] -= dual * byRow.value()[at];
            }
        }
        return duals;
    }

    private double[] origin() {
        return Arrays.stream(lower)
                .map(bound -> Double.isFinite(bound) ? bound : 0)
                .toArray();
    }

    private int[] openEntries(int row) {
        return IntStream.range(byRow.start()[row], byRow.start()[row + 1])
                .filter(at -> !isFixed(byRow.index()[at]))
                .toArray();
    }

    private boolean isFixed(int column) {
        return lower[column] == upper[column];
    }
}
