package org.hyplan.planner;

import org.jspecify.annotations.Nullable;

/** The planner or one of its solvers failed. It never stands for a fault in the user's input. */
public final class PlannerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PlannerException(String message) {
        super(message);
    }

    public PlannerException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
