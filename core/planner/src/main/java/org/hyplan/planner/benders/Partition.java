package org.hyplan.planner.benders;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Stages;

/** Sorts the columns and rows of a programme into subproblems. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Partition(LinearProgram program, Stages stages, double[] costs, Deadline deadline) {
    /**
     * A row that spans subproblems is given to each of them, or else to none.
     *
     * @param subproblemOfColumn negative for a column that is held
     */
    List<Subproblem> subproblems(int count, IntUnaryOperator subproblemOfColumn, boolean withSpanningRows) {
        int[] subproblemOf = IntStream.range(0, program.columnCount())
                .map(subproblemOfColumn)
                .toArray();
        List<IntStream.Builder> columns =
                Stream.generate(IntStream::builder).limit(count).toList();
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(count).toList();
        IntStream.range(0, subproblemOf.length)
                .filter(column -> subproblemOf[column] >= 0)
                .forEach(column -> columns.get(subproblemOf[column]).add(column));
        BitSet touched = new BitSet();
        for (int row = 0; row < program.rowCount(); row++) {
            touched.clear();
            for (int column : program.rows().get(row).columns) {
                if (subproblemOf[column] >= 0) {
                    touched.set(subproblemOf[column]);
                }
            }
            for (int subproblem = touched.nextSetBit(0);
                    subproblem >= 0 && (withSpanningRows || touched.cardinality() == 1);
                    subproblem = touched.nextSetBit(subproblem + 1)) {
                rows.get(subproblem).add(row);
            }
        }
        return IntStream.range(0, count)
                .mapToObj(subproblem -> new Subproblem(
                        program,
                        stages,
                        costs,
                        columns.get(subproblem).build().toArray(),
                        rows.get(subproblem).build().toArray(),
                        deadline))
                .toList();
    }
}
