/** Converters, and the limits that they share hour by hour. Internal. */
package org.hyplan.planner.conversion;
