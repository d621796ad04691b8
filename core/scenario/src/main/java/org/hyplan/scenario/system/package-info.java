/** Reads the energy system: nodes, units, stores, links and pathways. Internal. */
package org.hyplan.scenario.system;
