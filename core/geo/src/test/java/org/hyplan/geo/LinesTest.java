package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.AbstractThrowableAssert;
import org.hyplan.input.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
    /** The equator's radius times pi / 180. */
    private static final double KM_PER_DEGREE = 111.319490793;

    @TempDir
    Path folder;

    private Path shp;

    @BeforeEach
    void writeSevenDegreesOfEquator() throws IOException {
        shp = new ShapefileWriter()
                .add("motorway", new double[] {0, 0, 1, 0})
                .add("città", new double[] {1, 0, 2, 0}, new double[] {3, 0, 3.5, 0, 4, 0})
                .add("track")
                .add("track", new double[] {5, 0, 9, 0})
                .write(folder, "roads", ShapefileWriter.WGS84);
    }

    @Test
    void readsAllPartsAndReportsNullShapes() {
        Lines lines = read(ReadOptions.DEFAULT);
        assertThat(lines.features()).isEqualTo(4);
        assertThat(lines.lengthKm()).isCloseTo(7 * KM_PER_DEGREE, within(1e-6));
        assertThat(lines.bounds()).isEqualTo(new Bounds(0, 0, 9, 0));
        assertThat(lines.warnings().toString()).contains("1 of 4 features have no line");
    }

    @Test
    void filtersByAColumnInAnyCaseAndReportsValuesThatMatchNothing() {
        Lines lines = read(ReadOptions.DEFAULT.withFilter("FCLASS", List.of("città", "motorwya")));
        assertThat(lines.features()).isEqualTo(1);
        assertThat(lines.lengthKm()).isCloseTo(2 * KM_PER_DEGREE, within(1e-6));
        assertThat(lines.warnings().toString()).contains("no feature has fclass = motorwya", "\"motorway\"");
    }

    @Test
    void aFilterThatCannotWorkListsWhatThereIs() {
        refused(ReadOptions.DEFAULT.withFilter("highway", List.of("motorway")))
                .hasMessage("roads.shp, filter: there is no column \"highway\". The columns are fclass.");
        refused(ReadOptions.DEFAULT.withFilter("fclass", List.of("rail")))
                .hasMessageEndingWith("Column fclass holds \"città\", \"motorway\", \"track\".");
    }

    @Test
    void numbersMatchWithoutTheirTrailingZeros() throws IOException {
        double[] line = {0, 0, 1, 0};
        new ShapefileWriter()
                .add("  10.000", line)
                .add("10", line)
                .add("100", line)
                .add("2.50", line)
                .write(folder, "roads", ShapefileWriter.WGS84);
        patch("roads.dbf", 43, 'N');
        assertThat(read(ReadOptions.DEFAULT.withFilter("fclass", List.of("10", "2.5")))
                        .features())
                .isEqualTo(3);
    }

    @Test
    void aMissingPrjAsksForACrs() throws IOException {
        Files.delete(folder.resolve("roads.prj"));
        refused(ReadOptions.DEFAULT).hasMessageContaining("no .prj").hasMessageContaining("--crs");
    }

    @Test
    void anExplicitCrsOverridesThePrj() throws IOException {
        Files.writeString(folder.resolve("roads.prj"), ShapefileWriter.UTM_32N);
        assertThat(read(ReadOptions.DEFAULT.withCrs("epsg:4326")).lengthKm())
                .isCloseTo(7 * KM_PER_DEGREE, within(1e-6));
    }

    @Test
    void skipsDeletedRows() throws IOException {
        patch("roads.dbf", 65, '*');
        assertThat(read(ReadOptions.DEFAULT).lengthKm()).isCloseTo(6 * KM_PER_DEGREE, within(1e-6));
    }

    @Test
    void findsSidecarsInAnyCaseAndDoesWithoutAnIndex() throws IOException {
        Files.move(folder.resolve("roads.prj"), folder.resolve("ROADS.Prj"));
        Files.move(folder.resolve("roads.dbf"), folder.resolve("roads.DBF"));
        Files.delete(folder.resolve("roads.shx"));
        assertThat(read(ReadOptions.DEFAULT.withFilter("fclass", List.of("track")))
                        .lengthKm())
                .isCloseTo(4 * KM_PER_DEGREE, within(1e-6));
    }

    @Test
    void refusesATableFromAnotherExport() throws IOException {
        patch("roads.dbf", 4, 3);
        refused(ReadOptions.DEFAULT).hasMessageContaining("has 4 shapes, but its .dbf has 3 rows");
    }

    @Test
    void refusesOtherKindsOfFile() throws IOException {
        shp = Files.writeString(folder.resolve("sites.geojson"), """
                {"features": [{"type": "Feature", "geometry": {"type": "Point", "coordinates": [9, 45]}}]}""");
        refused(ReadOptions.DEFAULT).hasMessageContaining("holds points");
        shp = folder.resolve("roads.dbf");
        refused(ReadOptions.DEFAULT).hasMessageContaining("is not a .shp, .gpkg");
        shp = folder.resolve("absent.shp");
        refused(ReadOptions.DEFAULT).hasMessageContaining("no such file");
    }

    @Test
    void aHugeCountIsRefusedBeforeAnythingIsAllocated() throws IOException {
        patch("roads.shp", 100 + 8 + 43, 0x7F);
        refused(ReadOptions.DEFAULT)
                .hasMessageStartingWith("roads.shp, record 1: claims 1 parts and 2130706434 points");
    }

    @ParameterizedTest
    @ValueSource(strings = {"roads.shp", "roads.shx", "roads.dbf", "roads.prj"})
    void everyTruncationIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        int optionalEndMark = name.endsWith(".dbf") ? 1 : 0;
        for (int length = 0; length < whole.length - optionalEndMark; length++) {
            Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            refused(ReadOptions.DEFAULT).hasMessageStartingWith("roads.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"roads.shp", "roads.shx", "roads.dbf"})
    void randomDamageGivesANetworkOrAnInputError(String name) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        Random random = new Random(1);
        int refusals = 0;
        for (int trial = 0; trial < 400; trial++) {
            byte[] damaged = whole.clone();
            ByteBuffer.wrap(damaged).putInt(random.nextInt(whole.length - 3), random.nextInt() >> random.nextInt(32));
            Files.write(folder.resolve(name), damaged);
            try {
                assertThat(read(ReadOptions.DEFAULT).join(JoinOptions.DEFAULT).lengthKm())
                        .isFinite();
            } catch (InputException refused) {
                refusals++;
            }
        }
        assertThat(refusals).isPositive();
    }

    private void patch(String name, int offset, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        bytes[offset] = (byte) value;
        Files.write(folder.resolve(name), bytes);
    }

    private Lines read(ReadOptions options) {
        return Lines.read(shp, "roads.shp", options);
    }

    private AbstractThrowableAssert<?, ?> refused(ReadOptions options) {
        return assertThatThrownBy(() -> read(options)).isInstanceOf(InputException.class);
    }
}
