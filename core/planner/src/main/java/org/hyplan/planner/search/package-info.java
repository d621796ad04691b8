/** The search of a region, by branches, dives and ever finer relaxations, and the choice of a method for each scenario. Internal. */
package org.hyplan.planner.search;
