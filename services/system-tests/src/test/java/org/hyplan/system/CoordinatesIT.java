package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Quarkus can hide the EPSG data from Apache SIS, which moves Monte Mario by some 80 m without a word. */
class CoordinatesIT {
    private static final double TENTH_OF_A_METRE_IN_DEGREES = 1e-6;

    private final Cluster cluster = Cluster.shared();

    @Test
    void aFileInEpsg3003LandsWhereProjPutsIt() throws IOException {
        // Code, lon, lat, x, y and ESRI WKT, from PROJ, the library with which GDAL converts coordinates.
        String[] point = Files.readAllLines(
                        Program.ROOT.resolve("core/geo/src/test/resources/org/hyplan/geo/projected-points.tsv"))
                .stream()
                .filter(line -> line.startsWith("3003\t"))
                .findFirst()
                .orElseThrow()
                .split("\t", -1);
        byte[] shp = lineToTheNorthEast(Double.parseDouble(point[3]), Double.parseDouble(point[4]));
        Api builder = cluster.builder.api;
        for (Api.Upload upload :
                List.of(new Api.Upload().file("a.prj", point[5]), new Api.Upload().field("crs", "EPSG:3003"))) {
            String id = builder.create("/networks", upload.file("a.shp", shp));
            JsonNode box = builder.awaitNetwork(id).at("/statistics/bbox");
            assertThat(box.path(0).asDouble())
                    .isCloseTo(Double.parseDouble(point[1]), within(TENTH_OF_A_METRE_IN_DEGREES));
            assertThat(box.path(1).asDouble())
                    .isCloseTo(Double.parseDouble(point[2]), within(TENTH_OF_A_METRE_IN_DEGREES));

            assertThat(builder.send("DELETE", "/networks/" + id).status()).isEqualTo(204);
            assertThat(builder.send("GET", "/networks/" + id).detail(404)).contains(id);
        }
    }

    /** A .shp file of one line, after the ESRI specification. */
    private static byte[] lineToTheNorthEast(double x, double y) {
        int recordBytes = 80;
        ByteBuffer file = ByteBuffer.allocate(108 + recordBytes);
        file.putInt(9994).putInt(24, file.capacity() / 2).putInt(100, 1).putInt(104, recordBytes / 2);
        file.order(ByteOrder.LITTLE_ENDIAN)
                .putInt(28, 1000)
                .putInt(32, 3)
                .putInt(108, 3)
                .putInt(144, 1)
                .putInt(148, 2);
        for (int at : new int[] {36, 112, 156}) {
            file.position(at).putDouble(x).putDouble(y).putDouble(x + 1000).putDouble(y + 1000);
        }
        return file.array();
    }
}
