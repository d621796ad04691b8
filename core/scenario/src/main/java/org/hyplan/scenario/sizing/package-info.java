/** Reads the keys that size and price an asset, the same for plants and for the energy system. Internal. */
package org.hyplan.scenario.sizing;
