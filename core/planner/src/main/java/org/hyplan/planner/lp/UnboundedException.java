package org.hyplan.planner.lp;

/** A programme's cost falls without end. */
public final class UnboundedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
