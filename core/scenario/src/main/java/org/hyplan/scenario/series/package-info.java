/**
 * Time series as they are downloaded. A {@link org.hyplan.scenario.series.SeriesFile} finds the table among a file's
 * notes, and reads its clock and its units. A {@link org.hyplan.scenario.series.Pairing} puts several on one clock.
 * The classes are public for the scenario's reader, and are no part of the library's API.
 */
package org.hyplan.scenario.series;
