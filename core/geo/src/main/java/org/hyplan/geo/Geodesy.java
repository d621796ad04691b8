package org.hyplan.geo;

import java.util.List;
import net.sf.geographiclib.Constants;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.math.Vector3D;

/** Measures on the WGS 84 ellipsoid. */
final class Geodesy {
    private static final double ECCENTRICITY_SQUARED = Constants.WGS84_f * (2 - Constants.WGS84_f);

    private Geodesy() {}

    static double distanceKm(Location a, Location b) {
        return Geodesic.WGS84.Inverse(a.lat(), a.lon(), b.lat(), b.lon(), GeodesicMask.DISTANCE).s12 / 1000;
    }

    static double lengthKm(List<Location> line) {
        double lengthKm = 0;
        for (int i = 1; i < line.size(); i++) {
            lengthKm += distanceKm(line.get(i - 1), line.get(i));
        }
        return lengthKm;
    }

    /** The point at a fraction of the geodesic from a to b. */
    static Location between(Location a, Location b, double fraction) {
        var line = Geodesic.WGS84.InverseLine(a.lat(), a.lon(), b.lat(), b.lon());
        GeodesicData point = line.Position(fraction * line.Distance());
        return new Location(point.lon2, point.lat2);
    }

    /** Metres from the Earth's centre. Searches for neighbours use these, as they hold at any latitude. */
    static Vector3D geocentricM(Location location) {
        double lon = Math.toRadians(location.lon());
        double lat = Math.toRadians(location.lat());
        // StrictMath, so that every machine finds the same neighbours.
        double sinLat = StrictMath.sin(lat);
        double radiusM = Constants.WGS84_a / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
        double fromAxisM = radiusM * StrictMath.cos(lat);
        return new Vector3D(
                fromAxisM * StrictMath.cos(lon),
                fromAxisM * StrictMath.sin(lon),
                radiusM * (1 - ECCENTRICITY_SQUARED) * sinLat);
    }
}
