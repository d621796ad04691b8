/** Turns what users write into components: plants, modes, hubs and stations, and units, stores, links and pathways. It does no discounting. Internal. */
package org.hyplan.compiler;
