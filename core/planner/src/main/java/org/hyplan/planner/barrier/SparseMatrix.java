package org.hyplan.planner.barrier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.LinearProgram;

/** Compressed rows: row i has the entries from {@code start[i]} up to {@code start[i + 1]}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SparseMatrix(int[] start, int[] index, double[] value) {
    static SparseMatrix of(List<LinearProgram.Row> rows) {
        int[] start = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            start[i + 1] = start[i] + rows.get(i).columns.length;
        }
        SparseMatrix matrix = sized(start);
        for (int i = 0; i < rows.size(); i++) {
            System.arraycopy(rows.get(i).columns, 0, matrix.index, start[i], matrix.length(i));
            System.arraycopy(rows.get(i).factors, 0, matrix.value, start[i], matrix.length(i));
        }
        return matrix;
    }

    int size() {
        return start.length - 1;
    }

    int length(int row) {
        return start[row + 1] - start[row];
    }

    IntStream indices(int row) {
        return Arrays.stream(index, start[row], start[row + 1]);
    }

    double dot(int row, double[] vector) {
        double sum = 0;
        for (int at = start[row]; at < start[row + 1]; at++) {
            sum += value[at] * vector[index[at]];
        }
        return sum;
    }

    SparseMatrix transposed(int columns) {
        int[] starts = new int[columns + 1];
        for (int at = 0; at < start[size()]; at++) {
            starts[index[at] + 1]++;
        }
        for (int column = 0; column < columns; column++) {
            starts[column + 1] += starts[column];
        }
        SparseMatrix transposed = sized(starts);
        int[] next = starts.clone();
        for (int row = 0; row < size(); row++) {
            for (int at = start[row]; at < start[row + 1]; at++) {
                transposed.index[next[index[at]]] = row;
                transposed.value[next[index[at]]++] = value[at];
            }
        }
        return transposed;
    }

    /** The symmetric matrix [0 Aᵀ; A 0], in which the columns come first. */
    SparseMatrix augmented(int columns) {
        SparseMatrix byColumn = transposed(columns);
        int entries = start[size()];
        int[] starts = Arrays.copyOf(byColumn.start, columns + size() + 1);
        for (int row = 0; row <= size(); row++) {
            starts[columns + row] = entries + start[row];
        }
        SparseMatrix both = sized(starts);
        for (int at = 0; at < entries; at++) {
            both.index[at] = columns + byColumn.index[at];
            both.value[at] = byColumn.value[at];
            both.index[entries + at] = index[at];
            both.value[entries + at] = value[at];
        }
        return both;
    }

    /** Of a symmetric matrix: row and column {@code order[k]} become the k-th. */
    SparseMatrix permuted(int[] order) {
        int[] position = new int[size()];
        int[] starts = new int[size() + 1];
        for (int k = 0; k < size(); k++) {
            position[order[k]] = k;
            starts[k + 1] = starts[k] + length(order[k]);
        }
        SparseMatrix permuted = sized(starts);
        for (int k = 0, to = 0; k < size(); k++) {
            for (int at = start[order[k]]; at < start[order[k] + 1]; at++) {
                permuted.index[to] = position[index[at]];
                permuted.value[to++] = value[at];
            }
        }
        return permuted;
    }

    private static SparseMatrix sized(int[] start) {
        int entries = start[start.length - 1];
        return new SparseMatrix(start, new int[entries], new double[entries]);
    }
}
