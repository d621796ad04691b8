package org.hyplan.planner.model;

/** One concern of the model. It adds its own variables, rows and costs, and reads its own part of the plan. */
interface Formulation {
    void addTo(YearModel model);
}
