package org.hyplan.geo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** The shapes of a .shp file, after the ESRI Shapefile Technical Description. Heights and measures are skipped. */
final class ShapeRecords {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int INDEX_ENTRY_BYTES = 8;
    private static final int PART_STARTS_OFFSET = 44;
    private static final int NULL_SHAPE = 0;
    private static final int MULTIPATCH = 31;
    private static final Set<Integer> TYPES = Set.of(0, 1, 3, 5, 8, 11, 13, 15, 18, 21, 23, 25, 28, MULTIPATCH);
    private static final int MAX_BYTES_PER_VERTEX = 32;

    private final BinaryFile shp;
    private final @Nullable BinaryFile shx;
    private final long endByte;
    private final String name;
    private long bytesRead = HEADER_BYTES;
    private int count;

    /** Follows the index where there is one, since editors leave stale records in the .shp. */
    ShapeRecords(BinaryFile shp, @Nullable BinaryFile shx, String name) throws IOException {
        this.shp = shp;
        this.shx = shx;
        this.name = name;
        long shpBytes = declaredBytes(shp);
        endByte = shx == null ? shpBytes : declaredBytes(shx);
        int type = shp.read(32, 4, "header").getInt();
        if (!TYPES.contains(type)) {
            throw shp.damaged("header", "has the unknown shape type " + type);
        }
    }

    /** The records read so far. */
    int count() {
        return count;
    }

    @Nullable
    Geometry next() throws IOException {
        long position = shx == null ? bytesRead : HEADER_BYTES + (long) INDEX_ENTRY_BYTES * count;
        if (position >= endByte) {
            return null;
        }
        String place = "record " + ++count;
        long offset = shx == null ? position : wordsAsBytes(shx.read(position, INDEX_ENTRY_BYTES, place), 0);
        if (shx != null && offset < HEADER_BYTES) {
            throw shx.damaged(place, "points at byte " + offset + ", inside the header of the .shp");
        }
        ByteBuffer header = shp.read(offset, RECORD_HEADER_BYTES, place);
        long length = wordsAsBytes(header, 4);
        if (length <= shp.sizeBytes()) {
            FeatureSource.featureLimit(name).spend(length / MAX_BYTES_PER_VERTEX);
        }
        ByteBuffer content = shp.read(offset + RECORD_HEADER_BYTES, length, place);
        bytesRead += RECORD_HEADER_BYTES + length;
        // Otherwise an index that repeats one large record could fill the memory.
        if (bytesRead > shp.sizeBytes()) {
            throw shp.damaged(place, "overlaps other records");
        }
        // Some writers give a null shape no content. Its number tells it from a stretch of zeros.
        return length == 0 && header.getInt(0) != 0 ? GEOMETRIES.createMultiLineString() : shape(content, place);
    }

    private Geometry shape(ByteBuffer content, String place) {
        if (content.limit() < Integer.BYTES) {
            throw shp.damaged(place, "has no shape type");
        }
        int type = content.getInt(0);
        if (type == NULL_SHAPE) {
            return GEOMETRIES.createMultiLineString();
        }
        // The types with heights and measures add 10 and 20 to the plain ones.
        boolean isPoint = type % 10 == 1 && type != MULTIPATCH;
        boolean isMultiPoint = type % 10 == 8;
        int firstPoint = isPoint ? 4 : 40;
        if (!TYPES.contains(type) || content.limit() < (isPoint ? 20 : isMultiPoint ? 40 : PART_STARTS_OFFSET)) {
            throw shp.damaged(place, "is no shape: it has shape type " + type + " and " + content.limit() + " bytes");
        }
        if (!isPoint && !isMultiPoint) {
            return withParts(content, type, place);
        }
        int points = isPoint ? 1 : content.getInt(36);
        if (points < 0 || firstPoint + 16L * points > content.limit()) {
            throw shp.damaged(place, "claims " + points + " points in " + content.limit() + " bytes");
        }
        // ArcGIS writes an empty point as no number, or as the lowest one.
        if (isPoint && !(content.getDouble(firstPoint) > -1e38)) {
            return GEOMETRIES.createMultiPoint();
        }
        return GEOMETRIES.createMultiPoint(points(content.position(firstPoint), points, place));
    }

    private Geometry withParts(ByteBuffer content, int type, String place) {
        int parts = content.getInt(36);
        int points = content.getInt(40);
        long pointsOffset = PART_STARTS_OFFSET + (type == MULTIPATCH ? 8L : 4L) * parts;
        if (parts < 0 || points < 0 || (parts == 0 && points > 0) || pointsOffset + 16L * points > content.limit()) {
            throw shp.damaged(
                    place, "claims " + parts + " parts and " + points + " points in " + content.limit() + " bytes");
        }
        if (type == MULTIPATCH) {
            // A building's walls have no area on the map, so its corners stand for it.
            return GEOMETRIES.createMultiPoint(points(content.position((int) pointsOffset), points, place));
        }
        List<LineString> lines = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int start = content.getInt(PART_STARTS_OFFSET + 4 * part);
            int end = part + 1 < parts ? content.getInt(PART_STARTS_OFFSET + 4 * (part + 1)) : points;
            if ((part == 0 && start != 0) || end < start || end > points) {
                throw shp.damaged(place, "has a part from point " + start + " to " + end + " of " + points);
            }
            if (end - start >= 2) {
                lines.add(GEOMETRIES.createLineString(
                        points(content.position((int) pointsOffset + 16 * start), end - start, place)));
            }
        }
        return type % 10 == 5
                ? Rings.polygons(lines)
                : GEOMETRIES.createMultiLineString(lines.toArray(LineString[]::new));
    }

    private PackedCoordinateSequence points(ByteBuffer content, int points, String place) {
        double[] xy = new double[2 * points];
        content.asDoubleBuffer().get(xy);
        for (double value : xy) {
            if (!Double.isFinite(value)) {
                throw shp.damaged(place, "has the coordinate " + value);
            }
        }
        return new PackedCoordinateSequence.Double(xy, 2, 0);
    }

    private static long declaredBytes(BinaryFile file) throws IOException {
        ByteBuffer header = file.read(0, HEADER_BYTES, "header");
        if (Integer.reverseBytes(header.getInt(0)) != FILE_CODE) {
            throw file.damaged("header", "does not start as a shapefile does");
        }
        long declared = wordsAsBytes(header, 24);
        if (declared < HEADER_BYTES || declared > file.sizeBytes()) {
            throw file.damaged("header", "declares " + declared + " bytes, but the file has " + file.sizeBytes());
        }
        return declared;
    }

    /** Lengths and offsets are big-endian counts of 16-bit words. */
    private static long wordsAsBytes(ByteBuffer bytes, int index) {
        return 2 * Integer.toUnsignedLong(Integer.reverseBytes(bytes.getInt(index)));
    }
}
