package org.hyplan.scenario.definition;

/** The parameter that marks a scenario as one solve of an analysis. Its bans may leave a station out of reach, which is then an answer and no error. */
public final class AnalysisMark {
    public static final String TABLE = "analysis";
    public static final String ID = "solve";
    public static final String KEY = "is_variant";

    /** A yearly cost. The solve is asked only whether the optimum lies below or above it, and ends once that is known. */
    public static final String BUDGET = "budget_per_year";

    private AnalysisMark() {}

    public static boolean isIn(Parameters parameters) {
        return parameters.of(TABLE, ID).has(KEY);
    }

    /** NaN without one. */
    public static double budgetPerYear(Parameters parameters) {
        return parameters.of(TABLE, ID).number(BUDGET, Double.NaN);
    }
}
