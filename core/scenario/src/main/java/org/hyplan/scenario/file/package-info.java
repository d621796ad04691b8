/** The reader and the writer of release 0.1.0. They hand over to the packages beside this one. */
package org.hyplan.scenario.file;
