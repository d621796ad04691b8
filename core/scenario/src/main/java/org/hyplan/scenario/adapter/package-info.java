/** Fits a scenario into the records of release 0.1.0, for the programs that were written against it. Internal. */
package org.hyplan.scenario.adapter;
