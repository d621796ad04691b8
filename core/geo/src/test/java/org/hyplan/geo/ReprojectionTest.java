package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hyplan.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.opengis.referencing.operation.TransformException;

class ReprojectionTest {
    @ParameterizedTest(name = "EPSG:{0}")
    @CsvFileSource(resources = "projected-points.tsv", delimiter = '\t', quoteCharacter = '\'')
    void pointsLandWhereProjPutsThem(int code, double lon, double lat, double x, double y, String esriWkt) {
        for (String definition : List.of("EPSG:" + code, esriWkt)) {
            Reprojection reprojection = at(definition, x, y);
            assertThat(place(reprojection, x, y).distanceKm(new Location(lon, lat)))
                    .as(definition)
                    // EPSG has several shifts for S-JTSK, and PROJ picks another.
                    .isLessThan(code == 5514 ? 0.002 : 0.0001);
            assertThat(reprojection.warnings()).as(definition).isEmpty();
        }
    }

    @Test
    void anUnknownDatumIsReportedAndItsDegreesAreKept() {
        Reprojection reprojection = at(
                "GEOGCS[\"Ball\",DATUM[\"D_Ball\",SPHEROID[\"Ball\",6371000,0]],PRIMEM[\"Greenwich\",0],"
                        + "UNIT[\"Degree\",0.0174532925199433]]",
                9,
                45);
        assertThat(reprojection.warnings().toString()).contains("no datum shift from Ball");
        assertThat(place(reprojection, 9, 45).distanceKm(new Location(9, 45))).isLessThan(1e-6);
    }

    @Test
    void aShiftFromElsewhereOrARoughOneIsReported() {
        // EPSG's shifts for Camacupa 1948 are all for Angola's coast and sea, and Afgooye's is good to 44 m.
        assertThat(at("EPSG:4220", 16.1, -11.9).warnings().toString()).contains("published for another area");
        assertThat(at("EPSG:4220", 12.5, -8).warnings()).isEmpty();
        assertThat(at("EPSG:4205", 45, 5).warnings().toString()).contains("only accurate to 44 m");
    }

    /** Left to itself, PROJ 9 shifts nothing here. These are its results when it is told EPSG's shift by its code. */
    @ParameterizedTest(name = "EPSG:{0} by shift {1}")
    @CsvSource({
        "4220, 1321, 12.172, -14.97, 12.1689721, -14.9706840",
        "4220, 1324, 12.172, -8.87, 12.1690261, -8.8712704",
        "4161, 9259, -71.56, -48.378, -71.5629608, -48.3766853",
        "4161, 9259, -67.5, -48.378, -67.5028768, -48.3767883"
    })
    void aPublishedShiftIsAppliedWhereProjAppliesNone(int code, int shift, double x, double y, double lon, double lat) {
        assertThat(place(at("EPSG:" + code, x, y), x, y).distanceKm(new Location(lon, lat)))
                .as("shift " + shift)
                .isLessThan(0.0001);
    }

    @Test
    void aShiftInTheFileIsApplied() {
        // At lon 0, lat 0 the Earth's y axis points east, so the shift moves the point 100 m that way.
        Reprojection reprojection = at(
                "GEOGCS[\"Own\",DATUM[\"Own\",SPHEROID[\"Own\",6378137,298.257223563],TOWGS84[0,100,0,0,0,0,0]],"
                        + "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]",
                0,
                0);
        assertThat(reprojection.warnings()).isEmpty();
        assertThat(place(reprojection, 0, 0).distanceKm(new Location(Math.toDegrees(100 / 6378137.0), 0)))
                .isLessThan(1e-5);
    }

    @Test
    void metresTakenForDegreesAreRefused() {
        assertThatThrownBy(() -> at("EPSG:4326", 500_000, 5_000_000))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x 500000.00, y 5000000.0 is no place on Earth");
    }

    @Test
    void degreesTakenForMetresAreReported() {
        assertThat(at("EPSG:32632", 9, 45).warnings().toString()).contains("look like degrees");
    }

    @Test
    void aSystemFromElsewhereIsReported() {
        assertThat(at("EPSG:27700", 500_000, 5_000_000).warnings().toString()).contains("far outside the area");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "UTM", "EPSG:999999", "EPSG:5703", "PROJCS[\"cut", "LOCAL_CS[\"Site\",UNIT[\"m\",1]]"})
    void unusableSystemsAskForACode(String definition) {
        assertThatThrownBy(() -> at(definition, 9, 45))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Give an EPSG code");
    }

    private static Reprojection at(String definition, double x, double y) {
        return new Reprojection(definition, "crs", new Envelope(new Coordinate(x, y)), "roads.shp");
    }

    private static Location place(Reprojection reprojection, double x, double y) {
        return reprojection.toWgs84(new Coordinate[] {new Coordinate(x, y)}, "").get(0);
    }

    @Test
    void krovakAloneAgreesWithProj() throws TransformException {
        double[] point = {-568_990.995, -1_050_538.631};
        new Krovak().transform(point, 0, point, 0, 1);
        assertThat(point).containsExactly(new double[] {16.8497719507625, 50.2090116656999}, within(1e-7));
    }
}
