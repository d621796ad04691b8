/** Writes a scenario as one file with every default filled in, and reads back the parts that only such a file has. Internal. */
package org.hyplan.scenario.snapshot;
