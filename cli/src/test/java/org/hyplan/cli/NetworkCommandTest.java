package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class NetworkCommandTest {
    private static final Path ROOT = Path.of(System.getProperty("hyplan.root"));
    private static final Path ROADS = ROOT.resolve("examples/po-valley/roads.shp");
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Run(int exitCode, String out, String err) {}

    @TempDir
    Path folder;

    @Test
    void reportsATableOfLinks() throws IOException {
        Path links = table("From;To;Length km\nA;B;1,5\nB;C;2\nA;C;3\n007;Città;0,25\n");
        assertThat(json(links)).isEqualTo(JSON.readTree("""
                {"format_version": 1, "features": 4, "length_km": 6.75, "components": 2, "nodes": 5, "edges": 4,
                 "edges_length_km": 6.75, "mst_length_km": 3.75, "bbox": null,
                 "islands": [{"length_km": 0.25, "node": "007"}], "warnings": []}"""));
        assertThat(run(links).out()).contains("5 nodes, 4 edges", "2; the largest has 6.5 km", "km at 007");
    }

    @Test
    void writesTheTreeOfATableWithoutGeometry() throws IOException {
        Path out = folder.resolve("new/tree.geojson");
        run(table("from,to,length_km\nA,B,1\nA,Città,5\nB,Città,2\n"), "--reduction", "tree", "--out", out);
        assertThat(JSON.readTree(out.toFile())).isEqualTo(JSON.readTree("""
                {"type": "FeatureCollection", "format_version": 1, "features": [
                  {"type": "Feature", "geometry": null,
                   "properties": {"from": "A", "to": "B", "length_km": 1.0, "component": 1}},
                  {"type": "Feature", "geometry": null,
                   "properties": {"from": "B", "to": "Città", "length_km": 2.0, "component": 1}}]}"""));
    }

    @Test
    void listsEveryFaultOfATable() throws IOException {
        assertThat(run(table("from,to,length_km\nA,A,1\nA,B,-2\nB,C,far\n")).err())
                .contains(
                        "row 2: both ends are A",
                        "row 3, length_km: expected a number of at least 0",
                        "row 4, length_km: \"far\" is not a number");
        assertThat(run(table("from,to,miles\nA,B,1\n")).err()).contains("no column length_km");
        assertThat(run(table("from,to,length_km\n")).err()).contains("no open links");
        assertThat(run(table("from,to,length_km\nA,B,1\n"), "--snap-m", "2").err())
                .contains("--snap-m applies to GIS files");
    }

    @Test
    void filtersAShapefileAndWritesItInLongitudeAndLatitude() throws IOException {
        Path out = folder.resolve("trunk.geojson");
        JsonNode report = json(ROADS, "--filter", "fclass=trunk,ferry", "--out", out);
        // The example's trunk roads run Voghera - Pavia - Milano - Treviglio - Rovato and Verona - Legnago - Ferrara.
        assertThat(report.get("features").asInt()).isEqualTo(6);
        assertThat(report.get("components").asInt()).isEqualTo(2);
        assertThat(report.get("nodes").asInt()).isEqualTo(4);
        assertThat(report.at("/warnings/0").asText()).contains("no feature has fclass = ferry");
        assertThat(report.at("/bbox/0").asDouble()).isCloseTo(9.01, within(0.02));
        assertThat(report.at("/bbox/1").asDouble()).isCloseTo(44.84, within(0.02));
        JsonNode voghera = JSON.readTree(out.toFile()).at("/features/0/geometry/coordinates/0");
        assertThat(voghera.get(0).asDouble()).isCloseTo(9.01, within(1e-4));
        assertThat(voghera.get(1).asDouble()).isCloseTo(44.99, within(1e-4));
    }

    @Test
    void theTreeKeepsTheNodesAndTheFilesLength() throws IOException {
        JsonNode full = json(ROADS);
        JsonNode tree = json(ROADS, "--reduction", "tree");
        assertThat(tree.get("length_km")).isEqualTo(full.get("length_km"));
        assertThat(tree.get("edges").asInt()).isEqualTo(full.get("nodes").asInt() - 1);
        assertThat(tree.get("edges_length_km")).isEqualTo(full.get("mst_length_km"));
    }

    @Test
    void passesOnTheCrsAndTheJoiningRules() throws IOException {
        JsonNode report = json(ROADS, "--crs", "EPSG:32633", "--snap-m", "2", "--join-crossings");
        assertThat(report.at("/bbox/0").asDouble()).as("one zone east").isCloseTo(8.62 + 6, within(0.05));
        assertThat(report.get("snap_m").asDouble()).isEqualTo(2);
        assertThat(report.get("nodes").asInt())
                .isGreaterThan(json(ROADS).get("nodes").asInt());
    }

    @ParameterizedTest
    @CsvSource({
        "--snap-m, -1, Give 0 to 1000 metres",
        "--filter, motorway, names no column",
        "--reduction, steiner, needs sites",
        "--reduction, shortest, Give full or tree",
        "--out, roads.shp, End its name in .geojson"
    })
    void refusesBadOptions(String option, String value, String advice) {
        Run run = run(ROADS, option, value);
        assertThat(run.exitCode()).isEqualTo(CommandLine.ExitCode.USAGE);
        assertThat(run.err()).contains(advice);
    }

    @Test
    void measuresLombardysRoads() throws IOException {
        Path roads = ROOT.resolve("../shared/data/lombardy/roads_with_secondary.shp");
        assumeTrue(Files.exists(roads), () -> "No data at " + roads);
        JsonNode report = json(roads);
        assertThat(report.get("features").asInt()).isEqualTo(40_155);
        assertThat(report.get("length_km").asDouble()).isCloseTo(11_815.5, withinPercentage(0.02));
        assertThat(report.get("components").asInt()).isEqualTo(26);
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("links.csv"), text);
    }

    private static JsonNode json(Object... arguments) throws IOException {
        Object[] withFlag = Arrays.copyOf(arguments, arguments.length + 1);
        withFlag[arguments.length] = "--json";
        Run run = run(withFlag);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return JSON.readTree(run.out());
    }

    private static Run run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = new CommandLine(new NetworkCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }
}
