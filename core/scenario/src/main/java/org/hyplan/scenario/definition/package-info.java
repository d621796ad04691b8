/** A scenario in full: the records of release 0.1.0, and beside them the parameters that those have no room for. Internal. */
package org.hyplan.scenario.definition;
