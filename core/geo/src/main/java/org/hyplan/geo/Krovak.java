package org.hyplan.geo;

import org.apache.sis.referencing.operation.transform.AbstractMathTransform2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.opengis.referencing.operation.Matrix;
import org.opengis.referencing.operation.TransformException;

/**
 * From the Czech and Slovak grid, S-JTSK / Krovak East North, to degrees on its datum. SIS lacks this projection. The
 * formulas are those of EPSG method 9819.
 */
final class Krovak extends AbstractMathTransform2D {
    static final String NAME = "S-JTSK / Krovak East North";
    static final String DATUM_CRS = "EPSG:4156";

    private static final double SEMI_MAJOR_M = 6_377_397.155;
    private static final double FLATTENING = 1 / 299.1528128;
    private static final double E2 = FLATTENING * (2 - FLATTENING);
    private static final double E = Math.sqrt(E2);
    private static final double CENTRE_LAT = Math.toRadians(49.5);
    private static final double ORIGIN_LON = Math.toRadians(24 + 50 / 60.0);
    private static final double AXIS_COLATITUDE = Math.toRadians(30.28813975277778);
    private static final double PSEUDO_PARALLEL = Math.toRadians(78.5);

    private static final double B = Math.sqrt(1 + E2 * Math.pow(Math.cos(CENTRE_LAT), 4) / (1 - E2));
    private static final double T0 =
            halfTan(Math.asin(Math.sin(CENTRE_LAT) / B)) * Math.pow(eccentric(CENTRE_LAT) / halfTan(CENTRE_LAT), B);
    private static final double N = Math.sin(PSEUDO_PARALLEL);
    private static final double R0_M = 0.9999
            * SEMI_MAJOR_M
            * Math.sqrt(1 - E2)
            / (1 - E2 * Math.pow(Math.sin(CENTRE_LAT), 2))
            / Math.tan(PSEUDO_PARALLEL);

    /** Only this variant has negative coordinates in both countries; the others swap and mirror the axes. */
    static boolean fits(String definition, Envelope extent) {
        boolean named = definition.matches("(?i)(EPSG:+\\s*)?5514")
                || (definition.matches("(?is).*(PROJECTION|METHOD)\\[\"Krovak( \\(North Orientated\\))?\".*")
                        && definition.matches(
                                "(?is).*DATUM\\[\"(D_)?(S.JTSK|System.Jednotne[a-z_ ]*|System.of.the.Unified[a-z_ ]*)\".*"));
        return named && new Envelope(-1_000_000, -100_000, -1_450_000, -850_000).contains(extent);
    }

    @Override
    public @Nullable Matrix transform(double[] from, int fromAt, double @Nullable [] to, int toAt, boolean derivate)
            throws TransformException {
        if (derivate || to == null) {
            throw new TransformException("Krovak has no derivative here");
        }
        double westing = -from[fromAt];
        double southing = -from[fromAt + 1];
        double d = Math.atan2(westing, southing) / N;
        double t = 2 * Math.atan(Math.pow(R0_M / Math.hypot(westing, southing), 1 / N) * halfTan(PSEUDO_PARALLEL))
                - Math.PI / 2;
        double u = Math.asin(
                Math.cos(AXIS_COLATITUDE) * Math.sin(t) - Math.sin(AXIS_COLATITUDE) * Math.cos(t) * Math.cos(d));
        double lat = u;
        for (int round = 0; round < 8; round++) {
            lat = 2 * Math.atan(Math.pow(halfTan(u) / T0, 1 / B) * eccentric(lat)) - Math.PI / 2;
        }
        to[toAt] = Math.toDegrees(ORIGIN_LON - Math.asin(Math.cos(t) * Math.sin(d) / Math.cos(u)) / B);
        to[toAt + 1] = Math.toDegrees(lat);
        return null;
    }

    private static double halfTan(double angle) {
        return Math.tan(Math.PI / 4 + angle / 2);
    }

    private static double eccentric(double lat) {
        return Math.pow((1 + E * Math.sin(lat)) / (1 - E * Math.sin(lat)), E / 2);
    }
}
