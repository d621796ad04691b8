/** Finds the files that a scenario names, and turns tables into checked rows and layers into lines. Internal. */
package org.hyplan.scenario.table;
