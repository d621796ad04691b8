package org.hyplan.geo;

/** A point in WGS 84 degrees. */
public record Location(double lon, double lat) {}
