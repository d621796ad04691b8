package org.hyplan.geo;

import java.util.Optional;
import java.util.function.Consumer;
import org.apache.sis.metadata.iso.extent.DefaultGeographicBoundingBox;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.operation.CoordinateOperationContext;
import org.apache.sis.referencing.operation.DefaultCoordinateOperationFactory;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.util.FactoryException;

/** Finds the shift from a layer's datum to WGS 84, and warns where none is known or it is rough. */
record DatumShift(String crsName, Consumer<String> warn) {
    /** SIS reports an accuracy of kilometres when it knows no datum shift and leaves it out. */
    private static final double NO_DATUM_SHIFT_ACCURACY_M = 1000;

    /** What SIS assumes of a shift that states no accuracy, such as one in a .prj. */
    private static final double ROUGH_SHIFT_M = 25;

    MathTransform toWgs84(GeographicCRS base, Location centre) throws FactoryException {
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
            warn.accept("no datum shift from " + crsName + " to WGS 84 is known, so features may lie some hundred"
                    + " metres off. Export the layer in WGS 84, or try its EPSG code as the crs.");
        }
        shift.ifPresent(operation -> warnIfRough(operation, where));
        // SIS's own fallback changes the ellipsoid, which moves data on a sphere by up to 20 km.
        return shift.map(CoordinateOperation::getMathTransform).orElse(MathTransforms.translation(meridian, 0));
    }

    /** Where no shift is published for the place, SIS takes one from elsewhere and PROJ none: up to 400 m apart. */
    private void warnIfRough(CoordinateOperation shift, Location where) {
        GeographicBoundingBox surveyed = CRS.getGeographicBoundingBox(shift);
        double accuracyM = CRS.getLinearAccuracy(shift);
        String subject = "the datum shift from " + crsName + " to WGS 84 ";
        String fix = " Export the layer in WGS 84 with the shift of your choice.";
        if (surveyed != null && isOutside(surveyed, where, 0)) {
            warn.accept(subject + "was published for another area, so features may lie some hundred metres off." + fix);
        } else if (accuracyM > ROUGH_SHIFT_M) {
            warn.accept(subject + "is only accurate to " + Math.round(accuracyM) + " m." + fix);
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

    static CoordinateReferenceSystem normalized(GeographicCRS crs) {
        return AbstractCRS.castOrCopy(crs).forConvention(AxesConvention.NORMALIZED);
    }

    /**
     * Not by {@link CRS}, which wants an epoch for datums such as WGS 72 and ITRF. Files give none, and it moves them by
     * less than a metre.
     */
    private static CoordinateOperation operation(
            CoordinateReferenceSystem from, CoordinateReferenceSystem to, GeographicBoundingBox area)
            throws FactoryException {
        return DefaultCoordinateOperationFactory.provider()
                .createOperation(from, to, CoordinateOperationContext.fromBoundingBox(area));
    }

    static boolean isOutside(GeographicBoundingBox box, Location location, double marginDegrees) {
        double west = box.getWestBoundLongitude();
        double east = box.getEastBoundLongitude();
        return location.lat() < box.getSouthBoundLatitude() - marginDegrees
                || location.lat() > box.getNorthBoundLatitude() + marginDegrees
                || (west < east && (location.lon() < west - marginDegrees || location.lon() > east + marginDegrees));
    }
}
