/** The size of every asset, with its vintages, cost curves, whole units and retirement. Internal. */
package org.hyplan.planner.sizing;
