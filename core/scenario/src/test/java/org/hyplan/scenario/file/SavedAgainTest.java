package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyplan.geo.Location;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.reader.DefinitionReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The example gives the same scenario, and so the same plan, however its files were saved. */
class SavedAgainTest {
    private static final List<String> TABLES =
            List.of("stations.csv", "plants.csv", "demand_profile.csv", "solar_hourly.csv");
    private static final Definition CLEAN =
            SampleFiles.read(RoundTripTest.ROOT.resolve("examples/po-valley")).definition();
    private static final Map<String, UnaryOperator<String>> LAYOUTS = Map.of(
            "CRLF", text -> text.replace("\n", "\r\n"),
            "CR", text -> text.replace('\n', '\r'),
            "tabs", text -> text.replace(',', '\t'),
            "decimal commas", text -> text.replace(',', ';').replace('.', ','),
            "title", text -> "Po valley; exported on 3 May, by hand\n\n" + text,
            "empty rows", text -> text.replace("\n", "\n\n"),
            "spaces", text -> text.replace(",", " ,\u00A0"),
            "upper-case header",
                    text -> text.substring(0, text.indexOf('\n')).toUpperCase(Locale.ROOT)
                            + text.substring(text.indexOf('\n')));

    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        SampleFiles.copyTo(folder);
    }

    static Set<String> layouts() {
        return new TreeSet<>(LAYOUTS.keySet());
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void inAnotherLayout(String layout) throws IOException {
        for (String table : TABLES) {
            Files.writeString(
                    folder.resolve(table), LAYOUTS.get(layout).apply(Files.readString(folder.resolve(table))));
        }
        assertSame();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void withAByteOrderMark(String charset) throws IOException {
        for (String name : Stream.concat(TABLES.stream(), Stream.of("scenario.yaml", "roads.prj", "roads.cpg"))
                .toList()) {
            Files.writeString(
                    folder.resolve(name),
                    "\uFEFF" + Files.readString(folder.resolve(name)).replace("\n", "\r\n"),
                    Charset.forName(charset));
        }
        assertSame();
    }

    /** GDAL wrote this one, with its text in a shared table as Excel keeps it. */
    @Test
    void asAWorkbookWithSharedStrings() {
        assertSame("stations=stations.xlsx");
    }

    @Test
    void asAWorkbook() {
        assertSame(
                "stations={file: po-valley.xlsx, sheet: stations, decimal_mark: comma}",
                "plants.file=po-valley.xlsx",
                "plants.sheet=Plants",
                // The workbook is from version 1, whose reformers capture their CO2.
                "technology.reformer={cost_per_kg: 1.9, co2_kg_per_kg: 1}",
                "profiles.demand={file: po-valley.xlsx, sheet: demand_profile}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "{file: po-valley.xlsx} > several sheets have cells",
                "{file: po-valley.xlsx, sheet: nope} > The sheets are stations, plants",
                "{file: po-valley.xlsx, sheet: date} > \"2025-05-01T00:00\" is not a number",
                "{file: po-valley.xlsx, sheet: formula} > cell B2: this formula has no saved value",
                "{file: po-valley.xlsx, sheet: text} > may be a fraction or have a thousands separator",
                "sites.zip > export/stations.shp, export/yard.shp",
                "{file: sites.zip, layer: stations} > demand_t_p is unknown",
                "{file: po-valley.gpkg, layer: roads} > holds lines, but sites are points",
                "{file: stations.csv, crs: 3003} > applies only to a GIS file"
            })
    void whatIsAmbiguousIsRefused(String stations, String message) {
        assertThatThrownBy(() -> read("stations=" + stations)).hasMessageContaining(message);
    }

    @Test
    void aWorkbooksIdKeepsItsZeros() {
        Station station = read(
                        "stations={file: po-valley.xlsx, sheet: padded, defaults: {lon: 9, lat: 45.3}}",
                        "profiles={solar: solar_hourly.csv}")
                .stations()
                .get(0);
        assertThat(station.id()).isEqualTo("007");
        assertThat(station.peakTPerDay()).isEqualTo(1.234);
    }

    @Test
    void asAGeoPackage() {
        assertSame(
                "roads={file: po-valley.gpkg, layer: roads}",
                "corridors={file: po-valley.gpkg, layer: railways}",
                "stations={file: po-valley.gpkg, layer: stations}");
    }

    @Test
    void asGeoJson() {
        assertThat(read("roads=roads.geojson").roads().lengthKm())
                .isCloseTo(CLEAN.scenario().roads().lengthKm(), within(1e-6));
    }

    @Test
    void asAZipFromAMac() throws IOException {
        Map<String, byte[]> entries = new HashMap<>(Map.of("__MACOSX/gis/._ROADS.SHP", new byte[4]));
        for (String name :
                List.of("roads.shp", "roads.dbf", "roads.prj", "railways.shp", "railways.shx", "railways.prj")) {
            entries.put("gis/" + name.toUpperCase(Locale.ROOT), Files.readAllBytes(folder.resolve(name)));
        }
        SampleFiles.zip(folder.resolve("gis.zip"), entries);
        assertSame("roads={file: gis.zip, layer: roads}", "corridors={file: gis.zip, layer: gis/railways.shp}");
    }

    @Test
    void asPointsOnAnotherDatum() {
        List<Station> stations =
                read("stations={file: sites.zip, layer: stations, columns: {demand_t_per_year: demand_t_p}}")
                        .stations();
        assertThat(stations).zipSatisfy(CLEAN.scenario().stations(), (station, clean) -> {
            assertThat(station.demandTPerDay()).isEqualTo(clean.demandTPerDay());
            assertThat(station.location().distanceKm(clean.location())).isLessThan(0.0001);
        });
    }

    @Test
    void aPolygonStandsAtItsCentroid() {
        // A box of 0.4 by 0.2 about 9.2, less a hole of 0.1 by 0.1 about 9.1.
        Location at = read("stations={file: sites.zip, layer: yard, defaults: {demand_t_per_day: 1}}")
                .stations()
                .get(0)
                .location();
        assertThat(at.lon()).isCloseTo((8 * 9.2 - 9.1) / 7, within(1e-9));
        assertThat(at.lat()).isCloseTo(45.1, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " %"})
    void inPercent(String sign) throws IOException {
        Path solar = folder.resolve("solar_hourly.csv");
        Files.writeString(
                solar,
                Pattern.compile("\\d\\.\\d+")
                        .matcher(Files.readString(solar))
                        .replaceAll(value -> new BigDecimal(value.group()).movePointRight(2) + sign));
        if (sign.isEmpty()) {
            assertThatThrownBy(this::read).hasMessageContaining("scale: 0.01");
            assertSame("profiles.solar={file: solar_hourly.csv, scale: 0.01}");
        } else {
            assertSame();
        }
    }

    private Scenario read(String... overrides) {
        return DefinitionReader.read(folder, null, List.of(overrides)).scenario();
    }

    private void assertSame(String... overrides) {
        assertThat(SampleFiles.read(folder, overrides).definition().equals(CLEAN))
                .as("the same scenario")
                .isTrue();
    }
}
