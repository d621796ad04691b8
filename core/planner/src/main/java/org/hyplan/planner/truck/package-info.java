/** Truck routes, trips and fleets. Internal. */
package org.hyplan.planner.truck;
