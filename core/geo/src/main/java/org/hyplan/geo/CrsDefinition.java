package org.hyplan.geo;

import java.text.ParseException;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.hyplan.input.InputException;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.util.FactoryException;

/** Reads a coordinate system from an EPSG code or WKT. */
final class CrsDefinition {
    // A parameter whose value is no number. SIS would open it, whether it is a path or an address.
    private static final Pattern FILE_PARAMETER =
            Pattern.compile("(?iu),\\W*PARAMETER(FILE)?\\p{javaWhitespace}*[\\[(](?!\\s*\"[^\"]*\"\\s*,\\s*[-+.\\d])");

    private CrsDefinition() {}

    static SingleCRS parse(String definition, String place, String file) {
        if (FILE_PARAMETER.matcher(definition).find()) {
            throw new InputException(
                    file,
                    place,
                    "the coordinate system names a file, such as a datum grid, and Hyplan opens none. Give an EPSG"
                            + " code as the crs, or export the layer in WGS 84.");
        }
        Object parsed;
        try {
            if (definition.matches("(?i)(EPSG:+\\s*)?\\d{1,9}")) {
                parsed = CRS.forCode("EPSG:" + definition.replaceAll("\\D", ""));
            } else {
                WKTFormat format = new WKTFormat(Locale.ROOT, ZoneOffset.UTC);
                // WKT1_COMMON_UNITS would put a system in US feet thousands of kilometres off.
                format.setConvention(Convention.WKT1);
                parsed = format.parseObject(EsriWkt.standard(definition));
            }
        } catch (FactoryException | ParseException | RuntimeException | StackOverflowError e) {
            String shown = definition.length() > 60 ? definition.substring(0, 60) + "..." : definition;
            throw new InputException(
                    file,
                    place,
                    "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\" is no coordinate system that Hyplan knows."
                            + " Give an EPSG code as the crs, such as EPSG:32632, or export the layer in WGS 84.");
        }
        SingleCRS horizontal = parsed instanceof CoordinateReferenceSystem crs ? CRS.getHorizontalComponent(crs) : null;
        if (!(horizontal instanceof GeographicCRS || horizontal instanceof ProjectedCRS)) {
            throw new InputException(
                    file,
                    place,
                    "the coordinate system is neither geographic nor projected, so it cannot place the layer on"
                            + " Earth. Give an EPSG code as the crs, such as EPSG:32632.");
        }
        // Shapefiles put east before north, whatever order the authority defines.
        return (SingleCRS) AbstractCRS.castOrCopy(horizontal).forConvention(AxesConvention.RIGHT_HANDED);
    }
}
