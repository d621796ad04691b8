/** Builds the roads and the corridors, and joins the sites to them. Internal. */
package org.hyplan.scenario.network;
