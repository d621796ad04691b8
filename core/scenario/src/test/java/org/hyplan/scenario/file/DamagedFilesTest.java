package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.Lines;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.SiteLayer;
import org.hyplan.input.InputException;
import org.hyplan.input.TableOptions;
import org.hyplan.input.TextTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, reading it ends in a result or in a refusal. More cases: {@code -Dhyplan.damages=5000}. */
@Timeout(600)
class DamagedFilesTest {
    private static final int CASES = Integer.getInteger("hyplan.damages", 60);
    private static final long MAX_ALLOCATED_BYTES = 500_000_000;
    private static final String MARKS = "\"',;:[]{}<>&*-.0eE\n\t";

    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        SampleFiles.copyTo(folder);
        SampleFiles.copyValley(folder);
        for (String map : List.of("valley.osm.pbf", "valley-plain.osm.pbf", "valley-dense.osm.pbf", "valley.kml")) {
            Files.writeString(folder.resolve(map + ".yaml"), """
        version: 1
        stations: {file: MAP, total_demand_t_per_year: 100}
        plant_picking: {count: 1, inside: MAP}
        roads: MAP
        """.replace("MAP", map));
        }
        Files.writeString(folder.resolve("hours.yaml"), """
    version: 1
    time: {hours_per_step: 1, steps: 24, repeats: 365}
    profiles: {sun: sun.csv, load: {file: load.csv, fill_gaps: linear}}
    nodes: [{id: A, power_profile: load, lon: 9, lat: 45}]
    units: [{id: pv, node: A, makes: power, existing_mw: 1, availability_profile: sun}]
    """);
        ZonedDateTime day = LocalDate.of(2023, 10, 29).atStartOfDay(ZoneId.of("Europe/Rome"));
        Files.writeString(
                folder.resolve("sun.csv"),
                IntStream.range(0, 24)
                        .mapToObj(hour -> SeriesFixture.at(
                                        day.plusHours(hour).withZoneSameInstant(ZoneOffset.UTC), "yyyyMMdd:HH'10'")
                                + "," + (hour == 12 ? 800 : 0))
                        .collect(Collectors.joining(
                                "\n", "# {\"a\": \"1\", \"capacity\": \"1\"}\ntime(UTC),P\n", "\n\nP: Power (W)\n")));
        Files.writeString(
                folder.resolve("load.csv"),
                IntStream.range(0, 48)
                        .mapToObj(half -> SeriesFixture.at(day.plusMinutes(30L * half), "dd.MM.yyyy HH:mm") + ";1,5")
                        .collect(Collectors.joining("\n", "Time (CET/CEST);Load\n;[kWh]\n", "\nTotal;72\n")));
        Files.writeString(folder.resolve("tiny.yaml"), ReaderFixture.BASE);
        Files.writeString(folder.resolve("tables.yaml"), """
                version: 1
                plants: [{id: P, type: reformer, max_t_per_day: 10}]
                stations: {file: stations.csv, filter: {id: novara}}
                roads: {links: [{from: P, to: novara, length_km: 50}]}
                profiles: {demand: demand_profile.csv}
                """);
        ScenarioWriter.write(ScenarioReader.read(folder.resolve("tiny.yaml")).scenario(), folder.resolve("tiny.json"));
    }

    @ParameterizedTest
    @CsvSource({
        "railways.shp, railways.shp",
        "railways.shx, railways.shp",
        "railways.dbf, railways.shp",
        "railways.prj, railways.shp",
        "railways.cpg, railways.shp",
        "roads.geojson, roads.geojson",
        "po-valley.gpkg, po-valley.gpkg",
        "sites.zip, sites.zip",
        "po-valley.xlsx, po-valley.xlsx",
        "stations.csv, tables.yaml",
        "demand_profile.csv, tables.yaml",
        "sun.csv, hours.yaml",
        "load.csv, hours.yaml",
        "hours.yaml, hours.yaml",
        "valley.osm.pbf, valley.osm.pbf.yaml",
        "valley-plain.osm.pbf, valley-plain.osm.pbf.yaml",
        "valley-dense.osm.pbf, valley-dense.osm.pbf.yaml",
        "valley.kml, valley.kml.yaml",
        "tiny.yaml, tiny.yaml",
        "tiny.json, tiny.json"
    })
    void asAWhole(String damaged, String opened) throws IOException {
        byte[] sound = Files.readAllBytes(folder.resolve(damaged));
        read(opened);
        for (int seed = 0; seed < CASES; seed++) {
            Files.write(folder.resolve(damaged), damage(sound, new Random(seed)));
            assertReadOrRefused(opened, damaged + ", seed " + seed);
        }
    }

    /** A zip's checksums would hide its entries' parsers from the test above. */
    @ParameterizedTest
    @CsvSource({
        "po-valley.xlsx, xl/worksheets/sheet1.xml",
        "po-valley.xlsx, xl/workbook.xml",
        "po-valley.xlsx, xl/styles.xml",
        "stations.xlsx, xl/sharedStrings.xml",
        "sites.zip, export/yard.shp",
        "sites.zip, export/yard.dbf"
    })
    void insideAZip(String zip, String entry) throws IOException {
        Map<String, byte[]> entries = SampleFiles.unzip(folder.resolve(zip));
        byte[] sound = entries.get(entry);
        for (int seed = 0; seed < CASES; seed++) {
            entries.put(entry, damage(sound, new Random(seed)));
            SampleFiles.zip(folder.resolve(zip), entries);
            assertReadOrRefused(zip, entry + ", seed " + seed);
        }
    }

    @Test
    void aWorkbookCannotPullInAnotherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        Map<String, byte[]> entries = SampleFiles.unzip(folder.resolve("po-valley.xlsx"));
        entries.put(
                "xl/worksheets/sheet1.xml",
                ("<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><w><row><c t='str'><v>&e;</v></c></row></w>")
                        .getBytes(StandardCharsets.UTF_8));
        SampleFiles.zip(folder.resolve("po-valley.xlsx"), entries);
        assertThatThrownBy(() -> read("po-valley.xlsx")).hasMessageContaining("not a workbook that can be read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiny.yaml", "tiny.json", "roads.geojson"})
    void endlessNestingIsRefused(String name) throws IOException {
        Files.writeString(folder.resolve(name), "{\"a\": " + "[".repeat(3000));
        assertThatThrownBy(() -> read(name)).isInstanceOf(InputException.class);
    }

    private void assertReadOrRefused(String name, String what) {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        try {
            read(name);
        } catch (InputException refusal) {
            assertThat(refusal.problems()).as(what).isNotEmpty().allSatisfy(problem -> {
                assertThat(problem.file()).isNotEmpty();
                assertThat(problem.message()).doesNotContain("Exception", "java.");
            });
        } catch (RuntimeException e) {
            fail(what, e);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).as(what).isLessThan(MAX_ALLOCATED_BYTES);
    }

    private void read(String name) {
        Path file = folder.resolve(name);
        switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "yaml", "json" -> ScenarioReader.read(file);
            case "xlsx" -> TextTable.read(file, name, new TableOptions(null, "stations", cells -> false));
            case "zip" -> SiteLayer.read(file, name, ReadOptions.DEFAULT.withLayer("yard"));
            case "gpkg" ->
                Lines.read(file, name, ReadOptions.DEFAULT.withLayer("railways"))
                        .join(JoinOptions.DEFAULT);
            default -> Lines.read(file, name, ReadOptions.DEFAULT).join(JoinOptions.DEFAULT);
        }
    }

    /** Half of the damage falls on the start, where headers are. */
    private static byte[] damage(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        int kind = random.nextInt(1 << 20) % 5;
        for (int times = 1 + random.nextInt(3); times > 0 && bytes.length > 0; times--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 200));
            int end = Math.min(bytes.length, at + 4);
            switch (kind) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes[at] = (byte) random.nextInt(256);
                case 2 -> bytes[at] = (byte) MARKS.charAt(random.nextInt(MARKS.length()));
                case 3 -> Arrays.fill(bytes, at, end, (byte) new int[] {0, 0x7F, 0xFF}[random.nextInt(3)]);
                default ->
                    bytes = ByteBuffer.allocate(bytes.length - (end - at))
                            .put(bytes, 0, at)
                            .put(bytes, end, bytes.length - end)
                            .array();
            }
        }
        return bytes;
    }
}
