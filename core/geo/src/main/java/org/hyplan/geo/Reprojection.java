package org.hyplan.geo;

import java.text.ParseException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import javax.measure.IncommensurableException;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.metadata.iso.extent.DefaultGeographicBoundingBox;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.cs.CoordinateSystems;
import org.apache.sis.referencing.operation.CoordinateOperationContext;
import org.apache.sis.referencing.operation.DefaultCoordinateOperationFactory;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** From a layer's coordinates to WGS 84, datum shift included. */
final class Reprojection {
    /** SIS reports an accuracy of kilometres when it knows no datum shift and leaves it out. */
    private static final double NO_DATUM_SHIFT_ACCURACY_M = 1000;

    /** What SIS assumes of a shift that states no accuracy, such as one in a .prj. */
    private static final double ROUGH_SHIFT_M = 25;
    /** Countries stretch one zone over all their land. */
    private static final double ZONE_STRETCH_DEGREES = 5;

    /** Held in a field, or the logger would be collected and its level forgotten. */
    private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

    // A parameter whose value is no number. SIS would open it, whether it is a path or an address.
    private static final Pattern FILE_PARAMETER =
            Pattern.compile("(?iu),\\W*PARAMETER(FILE)?\\p{javaWhitespace}*[\\[(](?!\\s*\"[^\"]*\"\\s*,\\s*[-+.\\d])");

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
        SingleCRS source = parse(isKrovak ? Krovak.DATUM_CRS : definition.strip(), place, file);
        crsName = isKrovak ? Krovak.NAME : source.getName().getCode();
        try {
            GeographicCRS base =
                    source instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) source;
            MathTransform toDegrees = isKrovak ? new Krovak() : toDegrees(source, base);
            Location centre = apply(toDegrees, extent.centre(), "");
            toWgs84 = MathTransforms.concatenate(toDegrees, datumShift(base, centre, place));
            checkPlausible(source, extent, apply(toWgs84, extent.centre(), ""), place);
        } catch (FactoryException | IllegalArgumentException e) {
            throw new InputException(
                    file,
                    place,
                    crsName + " cannot be converted to WGS 84 (" + e.getMessage()
                            + "). Export the layer in another coordinate system.");
        }
    }

    /** To longitude and latitude on the layer's own datum. Not by a search for an operation, which opens the EPSG database. */
    private static MathTransform toDegrees(SingleCRS source, GeographicCRS base) throws FactoryException {
        try {
            MathTransform axes = MathTransforms.linear(CoordinateSystems.swapAndScaleAxes(
                    base.getCoordinateSystem(), normalized(base).getCoordinateSystem()));
            return source instanceof ProjectedCRS projected
                    ? MathTransforms.concatenate(
                            projected.getConversionFromBase().getMathTransform().inverse(), axes)
                    : axes;
        } catch (IncommensurableException | TransformException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /** Not by {@link CRS}, which wants an epoch for datums such as WGS 72 and ITRF. Files give none, and it moves them by less than a metre. */
    private static CoordinateOperation operation(
            CoordinateReferenceSystem from, CoordinateReferenceSystem to, GeographicBoundingBox area)
            throws FactoryException {
        return DefaultCoordinateOperationFactory.provider()
                .createOperation(from, to, CoordinateOperationContext.fromBoundingBox(area));
    }

    private MathTransform datumShift(GeographicCRS base, Location centre, String place) throws FactoryException {
        if (EpsgDatums.isWgs84(base)) {
            return MathTransforms.identity(2);
        }
        double meridian = CRS.getGreenwichLongitude(base);
        Location where = new Location(centre.lon() + meridian, centre.lat());
        Optional<CoordinateOperation> shift = knownShift(base, where);
        if (shift.isEmpty()) {
            Optional<GeographicCRS> identified = EpsgDatums.identify(base);
            shift = identified.isEmpty() ? shift : knownShift(identified.get(), where);
        }
        if (shift.isEmpty()) {
            warn(
                    place,
                    "no datum shift from " + crsName + " to WGS 84 is known, so features may lie some hundred"
                            + " metres off. Export the layer in WGS 84, or try its EPSG code as the crs.");
        }
        shift.ifPresent(operation -> warnIfRough(operation, where, place));
        // SIS's own fallback changes the ellipsoid, which moves data on a sphere by up to 20 km.
        return shift.map(CoordinateOperation::getMathTransform).orElse(MathTransforms.translation(meridian, 0));
    }

    /** Where no shift is published for the place, SIS takes one from elsewhere and PROJ none: up to 400 m apart. */
    private void warnIfRough(CoordinateOperation shift, Location where, String place) {
        GeographicBoundingBox surveyed = CRS.getGeographicBoundingBox(shift);
        double accuracyM = CRS.getLinearAccuracy(shift);
        String subject = "the datum shift from " + crsName + " to WGS 84 ";
        String fix = " Export the layer in WGS 84 with the shift of your choice.";
        if (surveyed != null && isOutside(surveyed, where, 0)) {
            warn(place, subject + "was published for another area, so features may lie some hundred metres off." + fix);
        } else if (accuracyM > ROUGH_SHIFT_M) {
            warn(place, subject + "is only accurate to " + Math.round(accuracyM) + " m." + fix);
        }
    }

    /** A datum has different shifts in different places. */
    private static Optional<CoordinateOperation> knownShift(GeographicCRS base, Location where) {
        var area = new DefaultGeographicBoundingBox(
                where.lon() - 0.01,
                where.lon() + 0.01,
                Math.max(-90, where.lat() - 0.01),
                Math.min(90, where.lat() + 0.01));
        try {
            CoordinateOperation operation = operation(normalized(base), CommonCRS.WGS84.normalizedGeographic(), area);
            return CRS.getLinearAccuracy(operation) >= NO_DATUM_SHIFT_ACCURACY_M
                    ? Optional.empty()
                    : Optional.of(operation);
        } catch (FactoryException methodUnsupported) {
            return Optional.empty();
        }
    }

    private static CoordinateReferenceSystem normalized(GeographicCRS crs) {
        return AbstractCRS.castOrCopy(crs).forConvention(AxesConvention.NORMALIZED);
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
        } else if (valid != null && isOutside(valid, centre, ZONE_STRETCH_DEGREES)) {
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

    private static boolean isOutside(GeographicBoundingBox box, Location location, double marginDegrees) {
        double west = box.getWestBoundLongitude();
        double east = box.getEastBoundLongitude();
        return location.lat() < box.getSouthBoundLatitude() - marginDegrees
                || location.lat() > box.getNorthBoundLatitude() + marginDegrees
                || (west < east && (location.lon() < west - marginDegrees || location.lon() > east + marginDegrees));
    }

    private void warn(String place, String message) {
        warnings.add(new Problem(file, place, message));
    }

    private static SingleCRS parse(String definition, String place, String file) {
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
