package org.hyplan.geo;

/** A point in WGS 84 degrees. */
public record Location(double lon, double lat) {
    /** The geodesic distance on the WGS 84 ellipsoid. */
    public double distanceKm(Location other) {
        return Geodesy.distanceKm(this, other);
    }
}
