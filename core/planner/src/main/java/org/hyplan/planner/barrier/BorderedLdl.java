package org.hyplan.planner.barrier;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * L D Lᵀ of a quasi-definite matrix whose diagonal alone changes, in the order given. Its last rows are the border.
 * Where a column of L fills much of the border, that part is a plain array, on which loops can use vector instructions.
 */
final class BorderedLdl {
    private static final int NONE = -1;

    /** A pivot below this share of the terms that made it is rounding, and is replaced by that share. */
    private static final double LEAST_PIVOT = 1e-14;

    /** A pivot of the wrong sign shows how large the rounding is, and is replaced by one well above that. */
    private static final double WRONG_SIGN_FACTOR = 100;

    private static final int BATCH = 4;

    private final SparseMatrix matrix;
    private final int inner;
    private final int border;
    private final int[] start;
    private int[] index;
    private double[] value = {};
    private final boolean[] fillsBorder;
    private final double[] @Nullable [] borderParts;
    private final double[] pivots;
    /** The border's own lower triangle: first its Schur complement, then its part of L. */
    private final double[][] corner;

    private final double[] work;
    /** The finished columns that have their next entry in a row, as a linked list for each row. */
    private final int[] firstWaiting;

    private final int[] nextWaiting;
    private final int[] nextEntry;
    private double multiplications;

    /** Finds the pattern of L for a symmetric matrix, given without its diagonal. */
    BorderedLdl(SparseMatrix matrix, int border) {
        this.matrix = matrix;
        this.border = border;
        inner = matrix.size() - border;
        start = new int[inner + 1];
        index = new int[matrix.index().length + matrix.size()];
        fillsBorder = new boolean[inner];
        borderParts = new double[inner][];
        pivots = new double[matrix.size()];
        corner = new double[border][border];
        work = new double[matrix.size()];
        firstWaiting = new int[inner];
        nextWaiting = new int[inner];
        nextEntry = new int[inner];
        int[] seenAt = new int[matrix.size()];
        Arrays.fill(seenAt, NONE);
        Arrays.fill(firstWaiting, NONE);
        for (int column = 0; column < inner; column++) {
            findPattern(column, seenAt);
        }
        index = Arrays.copyOf(index, start[inner]);
    }

    /** For one factorisation. */
    double multiplications() {
        return multiplications;
    }

    /** A column has the entries of the matrix, and those of its children in the elimination tree. */
    private void findPattern(int column, int[] seenAt) {
        if (index.length < start[column] + matrix.size()) {
            index = Arrays.copyOf(index, index.length + index.length / 2 + matrix.size());
        }
        int end = merge(matrix.index(), matrix.start(), column, column, start[column], seenAt);
        for (int child = firstWaiting[column]; child != NONE; child = nextWaiting[child]) {
            end = merge(index, start, child, column, end, seenAt);
            fillsBorder[column] |= fillsBorder[child];
        }
        Arrays.sort(index, start[column], end);
        int innerEnd = end;
        while (innerEnd > start[column] && index[innerEnd - 1] >= inner) {
            innerEnd--;
        }
        fillsBorder[column] |= end - innerEnd > 4 + border / 3;
        start[column + 1] = fillsBorder[column] ? innerEnd : end;
        await(column, start[column]);
        int width = start[column + 1] - start[column] + (fillsBorder[column] ? border : 0);
        multiplications += width * (width / 2.0);
    }

    private int merge(int[] from, int[] starts, int source, int column, int end, int[] seenAt) {
        int filled = end;
        for (int at = starts[source]; at < starts[source + 1]; at++) {
            if (from[at] > column && seenAt[from[at]] != column) {
                seenAt[from[at]] = column;
                index[filled++] = from[at];
            }
        }
        return filled;
    }

    private void await(int column, int entry) {
        if (entry < start[column + 1] && index[entry] < inner) {
            nextEntry[column] = entry;
            nextWaiting[column] = firstWaiting[index[entry]];
            firstWaiting[index[entry]] = column;
        }
    }

    /** @param diagonal has no zeros; each pivot keeps the sign of its entry */
    void factorise(double[] diagonal) {
        if (value.length < index.length) {
            value = new double[index.length];
            Arrays.setAll(borderParts, column -> fillsBorder[column] ? new double[border] : null);
        }
        Arrays.fill(firstWaiting, NONE);
        for (int row = 0; row < border; row++) {
            Arrays.fill(corner[row], 0);
            corner[row][row] = diagonal[inner + row];
            for (int at = matrix.start()[inner + row]; at < matrix.start()[inner + row + 1]; at++) {
                if (matrix.index()[at] >= inner) {
                    corner[row][matrix.index()[at] - inner] = matrix.value()[at];
                }
            }
        }
        double[][] batch = new double[BATCH][];
        double[] batchPivots = new double[BATCH];
        int batched = 0;
        for (int column = 0; column < inner; column++) {
            factoriseColumn(column, diagonal[column]);
            double[] part = borderParts[column];
            if (part == null) {
                updateCorner(column);
            } else {
                batch[batched] = part;
                batchPivots[batched++] = pivots[column];
            }
            if (batched == BATCH || (batched > 0 && column == inner - 1)) {
                Arrays.fill(batch, batched, BATCH, batch[0]);
                Arrays.fill(batchPivots, batched, BATCH, 0);
                updateCorner(batch, batchPivots);
                batched = 0;
            }
        }
        factoriseCorner(diagonal);
    }

    /** Left-looking: takes in each finished column that has an entry in this one's row. */
    private void factoriseColumn(int column, double diagonal) {
        int[] index = this.index;
        double[] value = this.value;
        double[] work = this.work;
        for (int at = matrix.start()[column]; at < matrix.start()[column + 1]; at++) {
            if (matrix.index()[at] > column) {
                work[matrix.index()[at]] = matrix.value()[at];
            }
        }
        double[] part = borderParts[column];
        if (part != null) {
            Arrays.fill(part, 0);
        }
        double pivot = diagonal;
        double terms = Math.abs(diagonal);
        for (int other = firstWaiting[column], following; other != NONE; other = following) {
            following = nextWaiting[other];
            int entry = nextEntry[other];
            double factor = value[entry] * pivots[other];
            pivot -= factor * value[entry];
            terms += Math.abs(factor * value[entry]);
            for (int at = entry + 1, end = start[other + 1]; at < end; at++) {
                work[index[at]] -= factor * value[at];
            }
            double[] otherPart = borderParts[other];
            if (part != null && otherPart != null) {
                subtract(part, factor, otherPart);
            }
            await(other, entry + 1);
        }
        pivots[column] = guarded(pivot, diagonal, terms);
        double inverse = 1 / pivots[column];
        for (int at = start[column]; at < start[column + 1]; at++) {
            value[at] = work[index[at]] * inverse;
            work[index[at]] = 0;
        }
        if (part != null) {
            for (int row = 0; row < border; row++) {
                part[row] = (part[row] + work[inner + row]) * inverse;
                work[inner + row] = 0;
            }
        }
        await(column, start[column]);
    }

    private static double guarded(double pivot, double diagonal, double terms) {
        double size = pivot * diagonal > 0 ? Math.abs(pivot) : WRONG_SIGN_FACTOR * Math.abs(pivot);
        return Math.copySign(Math.max(size, LEAST_PIVOT * terms), diagonal);
    }

    private void updateCorner(int column) {
        for (int at = start[column + 1] - 1; at >= start[column] && index[at] >= inner; at--) {
            double[] row = corner[index[at] - inner];
            double factor = value[at] * pivots[column];
            for (int other = at; other >= start[column] && index[other] >= inner; other--) {
                row[index[other] - inner] -= factor * value[other];
            }
        }
    }

    private void updateCorner(double[][] parts, double[] theirPivots) {
        double[] a = parts[0];
        double[] b = parts[1];
        double[] c = parts[2];
        double[] d = parts[3];
        for (int i = 0; i < border; i++) {
            double[] row = corner[i];
            double byA = a[i] * theirPivots[0];
            double byB = b[i] * theirPivots[1];
            double byC = c[i] * theirPivots[2];
            double byD = d[i] * theirPivots[3];
            for (int j = 0; j <= i; j++) {
                row[j] -= byA * a[j] + byB * b[j] + byC * c[j] + byD * d[j];
            }
        }
    }

    private void factoriseCorner(double[] diagonal) {
        double[] scaled = new double[border];
        for (int i = 0; i < border; i++) {
            double[] row = corner[i];
            double pivot = row[i];
            double terms = Math.abs(pivot) + Math.abs(diagonal[inner + i]);
            for (int j = 0; j < i; j++) {
                scaled[j] = row[j] - dot(scaled, corner[j], j);
                row[j] = scaled[j] / pivots[inner + j];
                pivot -= scaled[j] * row[j];
                terms += Math.abs(scaled[j] * row[j]);
            }
            pivots[inner + i] = guarded(pivot, diagonal[inner + i], terms);
        }
    }

    /** Replaces the right-hand side by the solution. */
    void solve(double[] vector) {
        int[] index = this.index;
        double[] value = this.value;
        double[] tail = new double[border];
        for (int column = 0; column < inner; column++) {
            double own = vector[column];
            for (int at = start[column], end = start[column + 1]; at < end; at++) {
                vector[index[at]] -= own * value[at];
            }
            double[] part = borderParts[column];
            if (part != null) {
                subtract(tail, own, part);
            }
        }
        for (int i = 0; i < border; i++) {
            tail[i] += vector[inner + i] - dot(corner[i], tail, i);
        }
        Arrays.setAll(tail, i -> tail[i] / pivots[inner + i]);
        for (int i = border - 1; i >= 0; i--) {
            for (int j = 0; j < i; j++) {
                tail[j] -= tail[i] * corner[i][j];
            }
        }
        System.arraycopy(tail, 0, vector, inner, border);
        for (int column = inner - 1; column >= 0; column--) {
            double[] part = borderParts[column];
            double own = vector[column] / pivots[column] - (part == null ? 0 : dot(part, tail, border));
            for (int at = start[column + 1] - 1, first = start[column]; at >= first; at--) {
                own -= value[at] * vector[index[at]];
            }
            vector[column] = own;
        }
    }

    private static void subtract(double[] from, double factor, double[] other) {
        for (int i = 0; i < from.length; i++) {
            from[i] -= factor * other[i];
        }
    }

    /** In four sums, as one would wait for each addition. */
    private static double dot(double[] one, double[] other, int length) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            a += one[i] * other[i];
            b += one[i + 1] * other[i + 1];
            c += one[i + 2] * other[i + 2];
            d += one[i + 3] * other[i + 3];
        }
        for (; i < length; i++) {
            a += one[i] * other[i];
        }
        return a + b + c + d;
    }
}
