package org.hyplan.planner.lp;

import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hyplan.planner.PlannerException;
import org.jspecify.annotations.Nullable;

/** One program inside HiGHS. It is used by one thread, and converts costs to and from the solver's scale. */
final class Highs implements AutoCloseable {
    private static final HighsLibrary API = HighsLibrary.INSTANCE;

    private final Pointer handle = API.Highs_create();
    private final LinearProgram program;
    private final CostScale scale;
    private final DualBound.Ranges columnRanges = new DualBound.Ranges();
    private final DualBound.Ranges rowRanges = new DualBound.Ranges();
    private int rowsPassed;
    private int[] interrupts = {HighsLibrary.SIMPLEX_INTERRUPT, HighsLibrary.IPM_INTERRUPT, HighsLibrary.MIP_INTERRUPT};
    // Held in a field, since native code must not call a collected callback.
    private HighsLibrary.@Nullable Listener listener;

    Highs(LinearProgram program, boolean withIntegers, CostScale scale) {
        this.program = program;
        this.scale = scale;
        set("output_flag", "false");
        // The search runs one solver per core.
        set("threads", "1");
        List<LinearProgram.Column> columns = program.columns();
        // HiGHS calls a program without columns "empty" even when its rows are broken; a spare column avoids that.
        int count = Math.max(1, columns.size());
        double[] costs = IntStream.range(0, count).mapToDouble(scale::scaled).toArray();
        columnRanges.resize(count);
        int[] integrality = new int[count];
        for (int i = 0; i < columns.size(); i++) {
            columnRanges.set(i, columns.get(i).lower(), columns.get(i).upper());
            integrality[i] = withIntegers && columns.get(i).integer() ? 1 : 0;
        }
        check(
                "take the model",
                API.Highs_passMip(
                        handle,
                        count,
                        0,
                        0,
                        HighsLibrary.ROW_WISE,
                        HighsLibrary.MINIMISE,
                        scale.constant() * scale.factor(),
                        costs,
                        columnRanges.lower,
                        columnRanges.upper,
                        new double[1],
                        new double[1],
                        new int[1],
                        new int[1],
                        new double[1],
                        integrality));
        passNewRows();
    }

    /** Returns whether the program had gained rows. */
    boolean passNewRows() {
        List<LinearProgram.Row> rows = program.rows().subList(rowsPassed, program.rowCount());
        if (rows.isEmpty()) {
            return false;
        }
        int nonZeros = rows.stream().mapToInt(row -> row.columns.length).sum();
        int[] starts = new int[rows.size()];
        int[] indices = new int[nonZeros + 1];
        double[] factors = new double[nonZeros + 1];
        rowRanges.resize(program.rowCount());
        for (int i = 0, next = 0; i < rows.size(); i++) {
            LinearProgram.Row row = rows.get(i);
            rowRanges.set(rowsPassed + i, row.lower, row.upper);
            starts[i] = next;
            System.arraycopy(row.columns, 0, indices, next, row.columns.length);
            System.arraycopy(row.factors, 0, factors, next, row.factors.length);
            next += row.columns.length;
        }
        check(
                "take the rows",
                API.Highs_addRows(
                        handle,
                        rows.size(),
                        rows.stream().mapToDouble(row -> row.lower).toArray(),
                        rows.stream().mapToDouble(row -> row.upper).toArray(),
                        nonZeros,
                        starts,
                        indices,
                        factors));
        rowsPassed = program.rowCount();
        return true;
    }

    void set(String option, String value) {
        check("set " + option, API.Highs_setStringOptionValue(handle, option, value));
    }

    void set(String option, double value) {
        check("set " + option, API.Highs_setDoubleOptionValue(handle, option, value));
    }

    void setBounds(Variable variable, double lower, double upper) {
        columnRanges.set(variable.index(), lower, upper);
        check("change a bound", API.Highs_changeColBounds(handle, variable.index(), lower, upper));
    }

    void setFirstColumnBounds(double[] lower, double[] upper) {
        IntStream.range(0, lower.length).forEach(i -> columnRanges.set(i, lower[i], upper[i]));
        if (lower.length > 0) {
            check("change bounds", API.Highs_changeColsBoundsByRange(handle, 0, lower.length - 1, lower, upper));
        }
    }

    void setRowBounds(double[] lower, double[] upper) {
        IntStream.range(0, lower.length).forEach(i -> rowRanges.set(i, lower[i], upper[i]));
        int[] all = new int[lower.length];
        Arrays.fill(all, 1);
        if (all.length > 0) {
            check("change limits", API.Highs_changeRowsBoundsByMask(handle, all, lower, upper));
        }
    }

    void setCost(Variable variable, double cost) {
        scale.setCost(variable.index(), cost);
        check("change a cost", API.Highs_changeColCost(handle, variable.index(), scale.scaled(variable.index())));
    }

    /** If the solution pays a capped cost, passes the costs again at a scale that has room for it. Returns whether it did. */
    boolean admit(Solution solution) {
        if (!scale.admit(solution)) {
            return false;
        }
        double[] costs = IntStream.range(0, program.columnCount())
                .mapToDouble(scale::scaled)
                .toArray();
        check("change the costs", API.Highs_changeColsCostByRange(handle, 0, costs.length - 1, costs));
        check("change the costs", API.Highs_changeObjectiveOffset(handle, scale.constant() * scale.factor()));
        return true;
    }

    /** Solutions that cost this much or more are of no interest. */
    void setCutoff(double cost) {
        set("objective_bound", cost * scale.factor());
    }

    /** Asking at every pivot costs a fifth of the time, which short solves are better off without. */
    void neverInterruptSimplex() {
        interrupts = new int[] {HighsLibrary.IPM_INTERRUPT};
    }

    /** Only after a linear solve that ended at the optimum. */
    Basis basis() {
        return withBasis((columns, rows) -> Basis.of(program, columns, rows, rowsPassed));
    }

    /** Returns what puts the present basis back. Rows that are added meanwhile start slack. */
    Runnable basisRestorer() {
        int rowsThen = rowsPassed;
        return withBasis((columns, rows) -> () -> {
            int[] allRows = Arrays.copyOf(rows, rowsPassed + 1);
            Arrays.fill(allRows, rowsThen, rowsPassed, Basis.BASIC);
            API.Highs_setBasis(handle, columns, allRows);
        });
    }

    private <T> T withBasis(BiFunction<int[], int[], T> use) {
        int[] columns = new int[program.columnCount() + 1];
        int[] rows = new int[rowsPassed + 1];
        check("give its basis", API.Highs_getBasis(handle, columns, rows));
        return use.apply(columns, rows);
    }

    /** HiGHS repairs a basis that does not fit. Should it refuse one, the solve only takes longer. */
    void startFrom(Basis basis) {
        API.Highs_setBasis(
                handle,
                Arrays.copyOf(basis.columnStatus(program), program.columnCount() + 1),
                Arrays.copyOf(basis.rowStatus(program), rowsPassed + 1));
    }

    void forgetBasis() {
        check("start afresh", API.Highs_clearSolver(handle));
    }

    /** Solves, and returns HiGHS's model status. */
    int run(Deadline deadline, DoubleConsumer onBound) {
        listener = (type, message, dataOut, dataIn, userData) -> {
            if (type == HighsLibrary.MIP_INTERRUPT) {
                onBound.accept(API.Highs_getCallbackDataOutItem(dataOut, "mip_dual_bound")
                                .getDouble(0)
                        / scale.factor());
            }
            dataIn.setInt(0, deadline.passed() ? 1 : 0);
        };
        check("take a callback", API.Highs_setCallback(handle, listener, null));
        for (int type : interrupts) {
            check("start a callback", API.Highs_startCallback(handle, type));
        }
        API.Highs_run(handle);
        return API.Highs_getModelStatus(handle);
    }

    boolean hasSolution() {
        int[] status = new int[1];
        API.Highs_getIntInfoValue(handle, "primal_solution_status", status);
        return status[0] == HighsLibrary.FEASIBLE;
    }

    double dualBound(Solution solution) {
        return DualBound.of(program, scale, columnRanges, rowRanges, solution);
    }

    double mipBound() {
        double[] bound = new double[1];
        check("give its bound", API.Highs_getDoubleInfoValue(handle, "mip_dual_bound", bound));
        return bound[0] / scale.factor();
    }

    /** Without a bound. */
    Solution solution() {
        double[] values = new double[program.columnCount() + 1];
        double[] reducedCosts = new double[values.length];
        double[] duals = new double[rowsPassed + 1];
        check(
                "give its solution",
                API.Highs_getSolution(handle, values, reducedCosts, new double[duals.length], duals));
        Arrays.setAll(duals, row -> duals[row] / scale.factor());
        Arrays.setAll(reducedCosts, column -> reducedCosts[column] / scale.factor());
        double cost = scale.tidy(values, i -> columnRanges.lower[i], i -> columnRanges.upper[i]);
        return new Solution(values, duals, reducedCosts, cost, Double.NEGATIVE_INFINITY);
    }

    /** The file's name must end in ".mps". */
    void write(Path file) {
        for (int i = 0; i < program.columnCount(); i++) {
            check(
                    "name a column",
                    API.Highs_passColName(
                            handle, i, mpsName(program.columns().get(i).name(), i)));
        }
        for (int i = 0; i < program.rowCount(); i++) {
            check(
                    "name a row",
                    API.Highs_passRowName(handle, i, mpsName(program.rows().get(i).name, i)));
        }
        check("write " + file, API.Highs_writeModel(handle, file.toString()));
    }

    @Override
    public void close() {
        API.Highs_destroy(handle);
    }

    private static String mpsName(String name, int index) {
        StringBuilder safe = new StringBuilder();
        name.chars()
                .limit(200)
                .forEach(c -> safe.append(
                        c < 128 && (Character.isLetterOrDigit(c) || c == '-' || c == '.') ? (char) c : '_'));
        return safe.append('_').append(index).toString();
    }

    private static void check(String action, int status) {
        if (status == HighsLibrary.ERROR) {
            throw new PlannerException("HiGHS could not " + action + ".");
        }
    }
}
