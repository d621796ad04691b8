/**
 * OpenStreetMap: its PBF format, and what its tags mean for a truck of hydrogen. The classes are public for the
 * layers of {@link org.hyplan.geo}, and are no part of the library's API.
 */
package org.hyplan.geo.osm;
