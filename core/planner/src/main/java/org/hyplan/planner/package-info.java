/** The planner of release 0.1.0, and the settings of a search. All packages below this one are internal. */
package org.hyplan.planner;
