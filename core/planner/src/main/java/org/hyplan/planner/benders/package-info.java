/**
 * Benders decomposition in time. A master problem chooses the sizes, and the stores' levels at the block boundaries,
 * within a trust region. One subproblem for each block of days operates them and returns a cut. The package knows a
 * model only as a {@link org.hyplan.planner.lp.LinearProgram} with its {@link org.hyplan.planner.lp.Stages}.
 */
package org.hyplan.planner.benders;
