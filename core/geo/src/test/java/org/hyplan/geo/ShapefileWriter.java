package org.hyplan.geo;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Writes small line shapefiles with one text column, fclass, for tests and the example. */
final class ShapefileWriter {
    static final String WGS84 = "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,"
            + "298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    static final String UTM_32N = "PROJCS[\"WGS_1984_UTM_Zone_32N\"," + WGS84 + ",PROJECTION[\"Transverse_Mercator\"],"
            + "PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",0.0],"
            + "PARAMETER[\"Central_Meridian\",9.0],PARAMETER[\"Scale_Factor\",0.9996],"
            + "PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";
    private static final int POLYLINE = 3;
    private static final int COLUMN_BYTES = 16;

    private final List<byte[]> records = new ArrayList<>();
    private final List<String> classes = new ArrayList<>();
    private final Envelope extent = new Envelope();

    /** Adds a feature whose parts are x, y, x, y and so on. Without parts it is a null shape. */
    ShapefileWriter add(String fclass, double[]... parts) {
        int points = Arrays.stream(parts).mapToInt(part -> part.length / 2).sum();
        ByteBuffer record = ByteBuffer.allocate(points == 0 ? 4 : 44 + 4 * parts.length + 16 * points)
                .order(LITTLE_ENDIAN);
        if (points > 0) {
            Envelope box = new Envelope();
            record.putInt(POLYLINE).position(36).putInt(parts.length).putInt(points);
            int start = 0;
            for (double[] part : parts) {
                record.putInt(start);
                start += part.length / 2;
            }
            for (double[] part : parts) {
                for (int i = 0; i < part.length; i += 2) {
                    record.putDouble(part[i]).putDouble(part[i + 1]);
                    box.expandToInclude(part[i], part[i + 1]);
                }
            }
            putBox(record.position(4), box);
            extent.expandToInclude(box);
        }
        records.add(record.array());
        classes.add(fclass);
        return this;
    }

    /** Returns the .shp. */
    Path write(Path folder, String stem, String prj) throws IOException {
        byte[] shpBytes = new byte
                [100 + records.stream().mapToInt(record -> 8 + record.length).sum()];
        byte[] shxBytes = new byte[100 + 8 * records.size()];
        ByteBuffer shp = header(shpBytes);
        ByteBuffer shx = header(shxBytes);
        for (int i = 0; i < records.size(); i++) {
            shx.putInt(shp.position() / 2).putInt(records.get(i).length / 2);
            shp.putInt(i + 1).putInt(records.get(i).length / 2).put(records.get(i));
        }
        Files.write(folder.resolve(stem + ".shx"), shxBytes);
        Files.write(folder.resolve(stem + ".dbf"), dbf());
        Files.writeString(folder.resolve(stem + ".cpg"), "UTF-8");
        Files.writeString(folder.resolve(stem + ".prj"), prj);
        return Files.write(folder.resolve(stem + ".shp"), shpBytes);
    }

    private ByteBuffer header(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        file.putInt(9994).position(24).putInt(bytes.length / 2);
        putBox(file.order(LITTLE_ENDIAN).putInt(1000).putInt(POLYLINE), extent);
        return file.position(100).order(BIG_ENDIAN);
    }

    private static void putBox(ByteBuffer bytes, Envelope box) {
        bytes.putDouble(box.getMinX()).putDouble(box.getMinY());
        bytes.putDouble(box.getMaxX()).putDouble(box.getMaxY());
    }

    private byte[] dbf() {
        ByteBuffer dbf =
                ByteBuffer.allocate(66 + (1 + COLUMN_BYTES) * classes.size()).order(LITTLE_ENDIAN);
        dbf.put(new byte[] {3, 126, 1, 1}).putInt(classes.size());
        dbf.putShort((short) 65).putShort((short) (1 + COLUMN_BYTES));
        dbf.put(32, "fclass".getBytes(UTF_8)).put(43, (byte) 'C').put(48, (byte) COLUMN_BYTES);
        dbf.position(64).put((byte) 0x0D);
        for (String fclass : classes) {
            dbf.put((" " + fclass + " ".repeat(COLUMN_BYTES)).getBytes(UTF_8), 0, 1 + COLUMN_BYTES);
        }
        return dbf.put((byte) 0x1A).array();
    }
}
