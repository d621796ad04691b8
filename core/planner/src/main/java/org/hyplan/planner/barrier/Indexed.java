package org.hyplan.planner.barrier;

import org.hyplan.planner.lp.DualBound;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;

/** A programme with its matrix both by row and by column. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Indexed(LinearProgram program, SparseMatrix byRow, SparseMatrix byColumn, double[] costs) {
    /** A row or column with more entries runs through the whole year. */
    static final int DENSE = 150;

    static Indexed of(LinearProgram program) {
        SparseMatrix byRow = SparseMatrix.of(program.rows());
        return new Indexed(program, byRow, byRow.transposed(program.columnCount()), program.costs());
    }

    LinearProgram.Column column(int index) {
        return program.columns().get(index);
    }

    boolean isInteger(int column) {
        return column(column).integer();
    }

    double[] lower() {
        return program.columns().stream()
                .mapToDouble(LinearProgram.Column::lower)
                .toArray();
    }

    double[] upper() {
        return program.columns().stream()
                .mapToDouble(LinearProgram.Column::upper)
                .toArray();
    }

    /** What the duals prove within these bounds, by weak duality. */
    double bound(double[] lower, double[] upper, double[] values, double[] duals) {
        return DualBound.of(
                program, lower, upper, Solution.withoutDuals(values, 0, 0).withRowDuals(duals));
    }

    double costOf(double[] values) {
        double cost = program.objective().constant();
        for (int column = 0; column < costs.length; column++) {
            cost += costs[column] * values[column];
        }
        return cost;
    }

    /** The most by which a row is broken, as a share of its terms plus 1. */
    double violation(double[] values) {
        double worst = 0;
        for (int row = 0; row < byRow.size(); row++) {
            double terms = 1;
            for (int at = byRow.start()[row]; at < byRow.start()[row + 1]; at++) {
                terms += Math.abs(byRow.value()[at] * values[byRow.index()[at]]);
            }
            worst = Math.max(worst, program.rows().get(row).excess(values) / terms);
        }
        return worst;
    }
}
