package org.hyplan.plan;

/** How a run ended. */
public enum Status {
    /** The plan is proven to lie within the requested gap. */
    SOLVED,
    /** The time ran out. There may be a plan, with a wider gap. */
    TIME_LIMIT,
    /** The user stopped the run. There may be a plan, with a wider gap. */
    INTERRUPTED,
    /** A closer proof would need a model too large for memory. There may be a plan, with a wider gap. */
    SIZE_LIMIT,
    /**
     * The search ran to its end with a plan, but did not prove the gap. Representative days and rolling horizons do not aim
     * at the optimum; any other search has reached the precision of its solvers. Any bound is valid.
     */
    UNPROVEN,
    /** It is proven that no plan meets all demand. */
    INFEASIBLE
}
