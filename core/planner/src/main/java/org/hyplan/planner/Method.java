package org.hyplan.planner;

import java.util.List;
import java.util.stream.Stream;

/** How the model is handed to the solvers. */
public enum Method {
    /** Bounds from a coarse model and plans from the fine one. */
    FAST,
    /** A flow per edge, mode and step, given whole to SCIP: the check on the fast method, for small cases. */
    PLAIN;

    /** The user's overrides, after any that this method wants a scenario read with. A check must get it unsimplified. */
    public List<String> overrides(List<String> own) {
        return this == PLAIN
                ? Stream.concat(Stream.of("options.simplify=false"), own.stream())
                        .toList()
                : own;
    }
}
