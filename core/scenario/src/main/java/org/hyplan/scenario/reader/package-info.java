/** Reads a whole scenario, year by year, and checks it as a whole. Internal. */
package org.hyplan.scenario.reader;
