/** The flow law in a form that adds up along a path, and the choice of standard sizes and boosters for given flows. */
package org.hyplan.planner.hydraulics;
