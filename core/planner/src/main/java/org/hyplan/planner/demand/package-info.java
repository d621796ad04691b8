/** Demand at nodes, and each demand site's choice of mode. Internal. */
package org.hyplan.planner.demand;
