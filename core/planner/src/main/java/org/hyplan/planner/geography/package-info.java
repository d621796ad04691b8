/** What every model of one scenario shares, worked out once: its years, its corridors as segments, and its drives. Internal. */
package org.hyplan.planner.geography;
