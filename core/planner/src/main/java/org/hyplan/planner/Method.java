package org.hyplan.planner;

/** How the model is handed to the solvers. */
public enum Method {
    /** Bounds from a coarse model and plans from the fine one. */
    FAST,
    /** A flow per edge, mode and step, given whole to SCIP: the check on the fast method, for small cases. */
    PLAIN
}
