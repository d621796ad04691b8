package org.hyplan.planner.lp;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the columns and rows of a programme into parts. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Partition(LinearProgram program, Stages stages, double[] costs, Deadline deadline) {
    /**
     * A row that spans parts is given to each of them, or else to none.
     *
     * @param partOfColumn negative for a column that is held
     */
    List<Part> parts(int count, IntUnaryOperator partOfColumn, boolean withSpanningRows) {
        int[] partOf =
                IntStream.range(0, program.columnCount()).map(partOfColumn).toArray();
        List<IntStream.Builder> columns =
                Stream.generate(IntStream::builder).limit(count).toList();
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(count).toList();
        IntStream.range(0, partOf.length)
                .filter(column -> partOf[column] >= 0)
                .forEach(column -> columns.get(partOf[column]).add(column));
        BitSet touched = new BitSet();
        for (int row = 0; row < program.rowCount(); row++) {
            touched.clear();
            for (int column : program.rows().get(row).columns) {
                if (partOf[column] >= 0) {
                    touched.set(partOf[column]);
                }
            }
            for (int part = touched.nextSetBit(0);
                    part >= 0 && (withSpanningRows || touched.cardinality() == 1);
                    part = touched.nextSetBit(part + 1)) {
                rows.get(part).add(row);
            }
        }
        return IntStream.range(0, count)
                .mapToObj(part -> new Part(
                        program,
                        stages,
                        costs,
                        columns.get(part).build().toArray(),
                        rows.get(part).build().toArray(),
                        deadline))
                .toList();
    }
}
