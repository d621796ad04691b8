/** Pipes along the corridors, with the reductions and cuts that tighten their relaxation. Internal. */
package org.hyplan.planner.pipe;
