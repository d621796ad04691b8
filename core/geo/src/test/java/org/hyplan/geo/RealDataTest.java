package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hyplan.input.InputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Compares with what GDAL reads from files that many other programs wrote. */
class RealDataTest {
    /** Points outside their datum's area, or spread over several. PROJ picks a shift for each, and we one for the layer. */
    private static final Set<String> OTHER_SHIFT =
            Set.of("mapshaper/gauss_kruger.shp", "mapshaper/popctr_state1970.shp");

    @ParameterizedTest
    @CsvSource({
        "lombardy/roads_main.shp, 18873, 6506.1, 15",
        "lombardy/roads_with_secondary.shp, 40155, 11815.5, 26",
        "lombardy/railways.shp, 3109, 3567.8, 20",
        "zuid-holland/roads_main.shp, 4003, 1902.2,",
        "zuid-holland/railways.shp, 769, 832.9,"
    })
    void regionsHaveTheirPublishedFigures(String file, int features, double lengthKm, Integer components) {
        Lines lines = Lines.read(SharedData.resolve(file), file, ReadOptions.DEFAULT);
        Network network = lines.join(JoinOptions.DEFAULT);
        assertThat(lines.warnings()).isEmpty();
        assertThat(lines.features()).isEqualTo(features);
        assertThat(lines.lengthKm()).isCloseTo(lengthKm, within(0.05));
        assertThat(network.lengthKm()).isCloseTo(lengthKm, withinPercentage(0.02));
        if (components != null) {
            assertThat(network.components()).hasSize(components);
        }
    }

    @TestFactory
    Stream<DynamicTest> filesReadAsGdalReadsThem() throws IOException {
        return expectations()
                .map(expected -> dynamicTest(expected.get("file"), () -> {
                    Path file = SharedData.resolve("shapefiles/" + expected.get("file"));
                    if (!expected.get("geometry").contains("Line")) {
                        assertThatThrownBy(() -> Lines.read(file, "layer", ReadOptions.DEFAULT))
                                .isInstanceOf(InputException.class)
                                .hasMessageContaining("a network needs lines");
                    } else if (!expected.get("wgs84_bbox").isEmpty()) {
                        checkOnEarth(file, expected);
                    }
                    checkAsDrawn(file, expected);
                }));
    }

    @TestFactory
    Stream<DynamicTest> textIsDecodedAsGdalDecodesIt() throws IOException {
        // GDAL leaves these two undecoded.
        Map<String, String> undecoded =
                Map.of("pyshp/latin1.shp", "Ñandú", "shapefile-js/codepage.shp", "Hněvošický háj");
        return expectations()
                .filter(expected -> !expected.get("first_non_ascii").isEmpty())
                .map(expected -> dynamicTest(expected.get("file"), () -> {
                    String text = undecoded.getOrDefault(expected.get("file"), expected.get("first_non_ascii"));
                    assertThat(cells(expected.get("file"))).anyMatch(cell -> cell.contains(text));
                }));
    }

    private static void checkAsDrawn(Path file, Map<String, String> expected) throws IOException {
        int features = 0;
        int vertices = 0;
        double length = 0;
        int nulls = 0;
        Envelope box = new Envelope();
        List<Coordinate> points = new ArrayList<>();
        Optional<String> crs;
        try (FeatureSource source = new Shapefile(file, "layer")) {
            crs = source.crsWkt();
            for (var feature = source.next(); feature != null; feature = source.next()) {
                features++;
                nulls += feature.geometry().isEmpty() ? 1 : 0;
                box.expandToInclude(feature.geometry().getEnvelopeInternal());
                points.addAll(List.of(feature.geometry().getCoordinates()));
                vertices += feature.geometry().getNumPoints();
                length += feature.geometry().getLength();
            }
        }
        assertThat(features).isEqualTo(Integer.parseInt(expected.get("features")));
        assertThat(nulls).isEqualTo(Integer.parseInt(expected.get("null_geometries")));
        // GDAL counts the corners of a 3D surface once for each triangle.
        if (!expected.get("shp_type").equals("31")) {
            assertThat(vertices).isEqualTo(Integer.parseInt(expected.get("vertices")));
        }
        if (!expected.get("planar_length").isEmpty()) {
            assertThat(length).isCloseTo(Double.parseDouble(expected.get("planar_length")), within(1e-5));
        }
        if (vertices > 0) {
            assertThat(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()})
                    .containsExactly(numbers(expected.get("native_bbox")), within(1e-6));
        }
        if (!expected.get("wgs84_bbox").isEmpty()) {
            Bounds placed = Bounds.around(new Reprojection(crs.orElseThrow(), ".prj", box, "layer")
                            .toWgs84(points.toArray(Coordinate[]::new), "").stream())
                    .orElseThrow();
            assertThat(new double[] {placed.west(), placed.south(), placed.east(), placed.north()})
                    .as(expected.get("file"))
                    .containsExactly(
                            numbers(expected.get("wgs84_bbox")),
                            within(OTHER_SHIFT.contains(expected.get("file")) ? 0.002 : 1e-6));
        }
    }

    private static double[] numbers(String spaced) {
        return Arrays.stream(spaced.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static void checkOnEarth(Path file, Map<String, String> expected) {
        Lines lines = Lines.read(file, "layer", ReadOptions.DEFAULT);
        Bounds box = lines.bounds();
        assertThat(lines.warnings()).noneMatch(warning -> warning.place().equals(".prj"));
        assertThat(1000 * lines.lengthKm())
                .isCloseTo(Double.parseDouble(expected.get("geodesic_length_m")), withinPercentage(0.001));
        assertThat(new double[] {box.west(), box.south(), box.east(), box.north()})
                .containsExactly(numbers(expected.get("wgs84_bbox")), within(1e-6));
    }

    private static List<String> cells(String shp) throws IOException {
        Path dbf = SharedData.resolve("shapefiles/" + shp.replace(".shp", ".dbf"));
        Path cpg = dbf.resolveSibling(dbf.getFileName().toString().replace(".dbf", ".cpg"));
        try (BinaryFile file = new BinaryFile(dbf, "table")) {
            AttributeTable table = new AttributeTable(file, Files.exists(cpg) ? Files.readString(cpg) : "");
            List<String> cells = new ArrayList<>(table.columns());
            for (int row = 0; row < table.rows(); row++) {
                IntFunction<String> values = table.row(row);
                for (int column = 0; column < table.columns().size(); column++) {
                    cells.add(values.apply(column));
                }
            }
            return cells;
        }
    }

    private static Stream<Map<String, String>> expectations() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.resolve("shapefiles/expected.tsv"));
        String[] header = lines.get(0).split("\t", -1);
        return lines.stream().skip(1).map(line -> {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < header.length; i++) {
                row.put(header[i], cells[i]);
            }
            return row;
        });
    }
}
