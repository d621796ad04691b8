/** Assembles the formulations into one MILP, adds links and policies, and reads solutions as plans. Internal. */
package org.hyplan.planner.model;
