/** Reads plants, hubs, stations and the modes between them. Internal. */
package org.hyplan.scenario.site;
