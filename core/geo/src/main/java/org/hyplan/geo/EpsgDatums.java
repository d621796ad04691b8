package org.hyplan.geo;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.DefaultGeographicCRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.factory.GeodeticAuthorityFactory;
import org.opengis.referencing.IdentifiedObject;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.referencing.datum.GeodeticDatum;
import org.opengis.util.FactoryException;

/**
 * Finds the EPSG datum behind a name in a .prj file. SIS misses many of ESRI's spellings, such as D_European_1950,
 * and then leaves the datum shift out.
 */
final class EpsgDatums {
    private EpsgDatums() {}

    static boolean isWgs84(GeographicCRS crs) {
        GeodeticDatum datum = DatumOrEnsemble.asDatum(crs);
        return Set.of("wgs84", "worldgeodeticsystem84")
                        .contains(key(datum.getName().getCode()))
                && datum.getPrimeMeridian().getGreenwichLongitude() == 0;
    }

    /** The EPSG system with the same datum name, ellipsoid and prime meridian. */
    static Optional<GeographicCRS> identify(GeographicCRS crs) throws FactoryException {
        GeodeticDatum datum = DatumOrEnsemble.asDatum(crs);
        String wanted = key(datum.getName().getCode());
        var epsg = (GeodeticAuthorityFactory) CRS.getAuthorityFactory("EPSG");
        List<GeographicCRS> candidates = new ArrayList<>();
        // ESRI names a datum after either its system (D_ETRS_1989) or itself (D_European_1950).
        for (String code : codesNamed(wanted, GeographicCRS.class, epsg)) {
            candidates.add(epsg.createGeographicCRS(code));
        }
        for (String code : codesNamed(wanted, GeodeticDatum.class, epsg)) {
            GeodeticDatum known = epsg.createGeodeticDatum(code);
            candidates.add(new DefaultGeographicCRS(
                    Map.of(GeographicCRS.NAME_KEY, known.getName().getCode()), known, null, crs.getCoordinateSystem()));
        }
        return candidates.stream()
                .filter(known -> known.getCoordinateSystem().getDimension() == 2)
                .filter(known -> sameFigure(DatumOrEnsemble.asDatum(known), datum))
                .findFirst();
    }

    /** Reads names only: building every entry of the register takes ten seconds. */
    private static List<String> codesNamed(
            String wanted, Class<? extends IdentifiedObject> type, GeodeticAuthorityFactory epsg)
            throws FactoryException {
        List<String> codes = new ArrayList<>();
        for (String code : epsg.getAuthorityCodes(type)) {
            if (epsg.getDescriptionText(type, code)
                    .filter(name -> key(name.toString()).equals(wanted))
                    .isPresent()) {
                codes.add(code);
            }
        }
        return codes;
    }

    private static boolean sameFigure(GeodeticDatum a, GeodeticDatum b) {
        Ellipsoid first = a.getEllipsoid();
        Ellipsoid second = b.getEllipsoid();
        return Math.abs(first.getSemiMajorAxis() - second.getSemiMajorAxis()) < 0.5
                && Math.abs(first.getSemiMinorAxis() - second.getSemiMinorAxis()) < 0.5
                && (a.getPrimeMeridian().getGreenwichLongitude() == 0)
                        == (b.getPrimeMeridian().getGreenwichLongitude() == 0);
    }

    /** Makes D_ETRS_1989 equal to ETRS89, and D_European_1950 to European Datum 1950. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^etrs89-\\w+ \\[(.*)]$", "$1") // EPSG now calls RGF93 v1 "ETRS89-FRA [RGF93 v1]".
                .replaceAll("^d_|datum|ensemble|[ _]v1$", "")
                .replaceAll("(?<!\\d)19(\\d\\d)(?!\\d)", "$1")
                .replaceAll("[^a-z0-9+]", "");
    }
}
