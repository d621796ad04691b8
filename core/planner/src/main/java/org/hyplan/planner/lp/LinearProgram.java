package org.hyplan.planner.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hyplan.planner.PlannerException;

/** A mixed-integer programme to minimise, independent of any solver. */
public final class LinearProgram {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    public record Column(String name, double lower, double upper, boolean integer) {}

    /** Each column appears once. */
    public static final class Row {
        public final String name;
        public final int[] columns;
        public final double[] factors;
        public final double lower;
        public final double upper;

        private Row(String name, int[] columns, double[] factors, double lower, double upper) {
            this.name = name;
            this.columns = columns;
            this.factors = factors;
            this.lower = lower;
            this.upper = upper;
        }

        Sum terms() {
            Sum sum = new Sum();
            for (int term = 0; term < columns.length; term++) {
                sum.add(new Variable(columns[term]), factors[term]);
            }
            return sum;
        }

        /** How far the values are outside the row's limits; at most 0 when it holds. */
        public double excess(double[] values) {
            double activity = 0;
            for (int term = 0; term < columns.length; term++) {
                activity += factors[term] * values[columns[term]];
            }
            return Math.max(lower - activity, activity - upper);
        }
    }

    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Separator> separators = new ArrayList<>();
    private final Sum objective = new Sum();
    private double[] scratch = new double[0];

    public Variable variable(String name, double lower, double upper) {
        return add(new Column(name, lower, upper, false));
    }

    public Variable integer(String name, double lower, double upper) {
        return add(new Column(name, lower, upper, true));
    }

    public Sum objective() {
        return objective;
    }

    /** Adds left ≤ right, and returns the row's index. */
    public int atMost(String name, Linear left, Linear right) {
        return addRow(name, Sum.of(left).subtract(right), -UNLIMITED);
    }

    /** Adds left ≤ right, unless the variables' bounds already see to it. */
    public void atMostUnlessImplied(String name, Linear left, Linear right) {
        Row row = rows.get(atMost(name, left, right));
        double highest = 0;
        for (int term = 0; term < row.columns.length; term++) {
            Column column = columns.get(row.columns[term]);
            highest += row.factors[term] * (row.factors[term] > 0 ? column.upper() : column.lower());
        }
        if (highest <= row.upper) {
            rows.remove(rows.size() - 1);
        }
    }

    /** Adds left = right, and returns the row's index. */
    public int equal(String name, Linear left, Linear right) {
        return addRow(name, Sum.of(left).subtract(right), 0);
    }

    /** Lets a variable pass its upper bound by the given amount. */
    public void loosenUpperBound(Variable variable, Linear by) {
        Column column = columns.get(variable.index());
        columns.set(variable.index(), new Column(column.name(), column.lower(), UNLIMITED, column.integer()));
        atMost("loosened." + column.name(), variable, Sum.of(by).add(column.upper()));
    }

    public void separate(Separator separator) {
        separators.add(separator);
    }

    public <T extends Separator> List<T> separators(Class<T> kind) {
        return separators.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public boolean hasWholeNumbers() {
        return columns.stream().anyMatch(Column::integer);
    }

    /** Of columns that share a name, the last counts. */
    public Map<String, Double> valuesByName(Solution solution) {
        Map<String, Double> values = new HashMap<>();
        IntStream.range(0, columns.size())
                .forEach(column -> values.put(columns.get(column).name(), solution.value(column)));
        return values;
    }

    public int columnCount() {
        return columns.size();
    }

    public int rowCount() {
        return rows.size();
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /** Lets each separator add the rows that the solution breaks. */
    public void cutOff(Solution solution) {
        separators.forEach(separator -> separator.cutOff(solution));
    }

    public double[] costs() {
        double[] costs = new double[columns.size()];
        for (int term = 0; term < objective.size(); term++) {
            costs[objective.column(term)] += objective.factor(term);
        }
        return costs;
    }

    /** With the same columns and objective. */
    LinearProgram withoutRows() {
        LinearProgram copy = new LinearProgram();
        copy.columns.addAll(columns);
        copy.objective.add(objective);
        return copy;
    }

    /** The same programme with each cost changed, and no constant. */
    public LinearProgram repriced(DoubleUnaryOperator change) {
        LinearProgram copy = new LinearProgram();
        copy.columns.addAll(columns);
        copy.rows.addAll(rows);
        double[] costs = costs();
        IntStream.range(0, costs.length)
                .forEach(i -> copy.objective.add(new Variable(i), change.applyAsDouble(costs[i])));
        return copy;
    }

    /** Adds terms ≤ limit, or terms = limit if the other row is an equation. */
    public void addLike(Row other, Sum terms, double limit) {
        addRow(other.name, Sum.of(terms).add(-limit), other.lower == other.upper ? 0 : -UNLIMITED);
    }

    private Variable add(Column column) {
        if (!(column.lower() <= column.upper())) {
            throw new PlannerException("The variable " + column + " has no possible value.");
        }
        columns.add(column);
        return new Variable(columns.size() - 1);
    }

    private int addRow(String name, Sum sum, double lower) {
        if (scratch.length < columns.size()) {
            scratch = new double[2 * columns.size()];
        }
        for (int term = 0; term < sum.size(); term++) {
            scratch[sum.column(term)] += sum.factor(term);
        }
        int[] rowColumns = new int[sum.size()];
        double[] factors = new double[sum.size()];
        int size = 0;
        for (int term = 0; term < sum.size(); term++) {
            int column = sum.column(term);
            if (scratch[column] != 0) {
                rowColumns[size] = column;
                factors[size++] = scratch[column];
                scratch[column] = 0;
            }
        }
        rows.add(new Row(
                name,
                Arrays.copyOf(rowColumns, size),
                Arrays.copyOf(factors, size),
                lower - sum.constant(),
                -sum.constant()));
        return rows.size() - 1;
    }
}
