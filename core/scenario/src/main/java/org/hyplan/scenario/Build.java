package org.hyplan.scenario;

/** Whether the planner may, must or must not build something new. */
public enum Build {
    OPTIONAL,
    REQUIRED,
    FORBIDDEN
}
