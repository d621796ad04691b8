package org.hyplan.planner.lp;

import com.google.ortools.Loader;
import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The C API of the HiGHS that OR-Tools bundles. OR-Tools' own wrapper of it has no interrupt, no warm start and no
 * usable duals, and loses the incumbent at a time limit.
 */
interface HighsLibrary extends Library {
    HighsLibrary INSTANCE = load();

    int ERROR = -1;
    int ROW_WISE = 2;
    int MINIMISE = 1;
    int FEASIBLE = 2;

    int OPTIMAL = 7;
    int INFEASIBLE = 8;
    int UNBOUNDED_OR_INFEASIBLE = 9;
    int UNBOUNDED = 10;
    int OBJECTIVE_BOUND = 11;
    int TIME_LIMIT = 13;
    int SOLUTION_LIMIT = 16;
    int INTERRUPT = 17;

    int SIMPLEX_INTERRUPT = 1;
    int IPM_INTERRUPT = 2;
    int MIP_INTERRUPT = 6;

    /** Writing 1 to the first int of {@code dataIn} interrupts the solve. */
    interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
    }

    private static HighsLibrary load() {
        // Once OR-Tools has loaded it, the system finds the library again by its own name.
        Loader.loadNativeLibraries();
        String name = Platform.isWindows() ? "highs" : Platform.isMac() ? "@rpath/libhighs.1.dylib" : "libhighs.so.1";
        return Native.load(name, HighsLibrary.class);
    }

    Pointer Highs_create();

    void Highs_destroy(Pointer highs);

    int Highs_passMip(
            Pointer highs,
            int columns,
            int rows,
            int nonZeros,
            int format,
            int sense,
            double offset,
            double[] costs,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            int[] starts,
            int[] indices,
            double[] factors,
            int[] integrality);

    int Highs_addRows(
            Pointer highs,
            int rows,
            double[] lower,
            double[] upper,
            int nonZeros,
            int[] starts,
            int[] indices,
            double[] factors);

    int Highs_changeColBounds(Pointer highs, int column, double lower, double upper);

    int Highs_changeColsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    int Highs_changeRowsBoundsByMask(Pointer highs, int[] mask, double[] lower, double[] upper);

    int Highs_changeColCost(Pointer highs, int column, double cost);

    int Highs_changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

    int Highs_changeObjectiveOffset(Pointer highs, double offset);

    int Highs_passColName(Pointer highs, int column, String name);

    int Highs_passRowName(Pointer highs, int row, String name);

    int Highs_writeModel(Pointer highs, String file);

    int Highs_setStringOptionValue(Pointer highs, String option, String value);

    int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer userData);

    int Highs_startCallback(Pointer highs, int type);

    Pointer Highs_getCallbackDataOutItem(Pointer dataOut, String item);

    int Highs_run(Pointer highs);

    int Highs_getBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

    int Highs_setBasis(Pointer highs, int[] columnStatus, int[] rowStatus);

    int Highs_clearSolver(Pointer highs);

    int Highs_getModelStatus(Pointer highs);

    int Highs_getSolution(Pointer highs, double[] values, double[] reducedCosts, double[] rowValues, double[] rowDuals);

    int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);
}
