package org.hyplan.planner;

import java.util.List;
import java.util.stream.Stream;

/** How the model is handed to the solvers. */
public enum Method {
    /** Bounds from a coarse model and plans from the fine one. */
    FAST,
    /** A flow per edge, mode and step, given whole to SCIP: the check on the fast method, for small cases. */
    PLAIN;

    /** The user's overrides of a scenario, with any that this method adds. A check must get the scenario unsimplified. */
    public List<String> overrides(List<String> own) {
        return this == PLAIN && own.stream().noneMatch(override -> override.contains("simplify"))
                ? Stream.concat(own.stream(), Stream.of("options.simplify=false"))
                        .toList()
                : own;
    }
}
