package org.hyplan.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.measure.IncommensurableException;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.cs.CoordinateSystems;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** From a layer's coordinates to WGS 84, datum shift included. */
final class Reprojection {
    /** Countries stretch one zone over all their land. */
    private static final double ZONE_STRETCH_DEGREES = 5;

    /** Held in a field, or the logger would be collected and its level forgotten. */
    private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

    static {
        if (SIS_LOG.getLevel() == null) {
            SIS_LOG.setLevel(Level.SEVERE);
        }
    }

    private final String file;
    private final String crsName;
    private final MathTransform toWgs84;
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * @param definition an EPSG code or WKT
     * @param place where the user gave the definition, for messages
     * @param extent of the layer, in its own coordinates
     */
    Reprojection(String definition, String place, Envelope extent, String file) {
        this.file = file;
        boolean isKrovak = Krovak.fits(definition.strip(), extent);
        SingleCRS source = CrsDefinition.parse(isKrovak ? Krovak.DATUM_CRS : definition.strip(), place, file);
        crsName = isKrovak ? Krovak.NAME : source.getName().getCode();
        try {
            GeographicCRS base =
                    source instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) source;
            MathTransform toDegrees = isKrovak ? new Krovak() : toDegrees(source, base);
            Location centre = apply(toDegrees, extent.centre(), "");
            MathTransform shift = new DatumShift(crsName, message -> warn(place, message)).toWgs84(base, centre);
            toWgs84 = MathTransforms.concatenate(toDegrees, shift);
            checkPlausible(source, extent, apply(toWgs84, extent.centre(), ""), place);
        } catch (FactoryException | IllegalArgumentException e) {
            throw new InputException(
                    file,
                    place,
                    crsName + " cannot be converted to WGS 84 (" + e.getMessage()
                            + "). Export the layer in another coordinate system.");
        }
    }

    /** To degrees on the layer's own datum. A search for that operation would open the EPSG database. */
    private static MathTransform toDegrees(SingleCRS source, GeographicCRS base) throws FactoryException {
        try {
            MathTransform axes = MathTransforms.linear(CoordinateSystems.swapAndScaleAxes(
                    base.getCoordinateSystem(), DatumShift.normalized(base).getCoordinateSystem()));
            return source instanceof ProjectedCRS projected
                    ? MathTransforms.concatenate(
                            projected.getConversionFromBase().getMathTransform().inverse(), axes)
                    : axes;
        } catch (IncommensurableException | TransformException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    String crsName() {
        return crsName;
    }

    List<Problem> warnings() {
        return warnings;
    }

    List<Location> toWgs84(Coordinate[] line, String place) {
        List<Location> locations = new ArrayList<>(line.length);
        for (Coordinate point : line) {
            locations.add(apply(toWgs84, point, place));
        }
        return locations;
    }

    private Location apply(MathTransform transform, Coordinate point, String place) {
        double[] xy = {point.getX(), point.getY()};
        try {
            transform.transform(xy, 0, xy, 0, 1);
        } catch (TransformException e) {
            throw offTheEarth(point, place);
        }
        // Longitudes from 0 to 360 are in use too.
        if (!(xy[0] >= -181 && xy[0] <= 361 && Math.abs(xy[1]) <= 90)) {
            throw offTheEarth(point, place);
        }
        return new Location(xy[0] > 181 ? xy[0] - 360 : xy[0], xy[1]);
    }

    private InputException offTheEarth(Coordinate point, String place) {
        return new InputException(
                file,
                place,
                String.format(
                        Locale.ROOT,
                        "x %.8g, y %.8g is no place on Earth in %s. %s",
                        point.getX(),
                        point.getY(),
                        crsName,
                        Math.abs(point.getX()) <= 90 && Math.abs(point.getY()) <= 180
                                ? "Are longitude and latitude swapped?"
                                : "Give the layer's true coordinate system as the crs."));
    }

    private void checkPlausible(SingleCRS source, Envelope extent, Location centre, String place) {
        GeographicBoundingBox valid = CRS.getGeographicBoundingBox(source);
        if (source instanceof ProjectedCRS && new Envelope(-180, 180, -90, 90).contains(extent)) {
            warn(
                    place,
                    "the coordinates look like degrees, but " + crsName + " is projected. If they are longitudes"
                            + " and latitudes, all lengths are wrong: give EPSG:4326 as the crs.");
        } else if (valid != null && DatumShift.isOutside(valid, centre, ZONE_STRETCH_DEGREES)) {
            warn(
                    place,
                    String.format(
                            Locale.ROOT,
                            "the features land at lon %.2f, lat %.2f, far outside the area where %s is used. Is the crs right?",
                            centre.lon(),
                            centre.lat(),
                            crsName));
        }
    }

    private void warn(String place, String message) {
        warnings.add(new Problem(file, place, message));
    }
}
