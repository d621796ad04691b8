/**
 * A barrier (interior point) method for programmes of many steps that a few sizes and yearly limits tie together. Those
 * few form the dense border of a matrix that is otherwise a narrow band, so an iteration takes time in proportion to the
 * steps. The package finds that structure in the {@link org.hyplan.planner.lp.LinearProgram} itself.
 */
package org.hyplan.planner.barrier;
