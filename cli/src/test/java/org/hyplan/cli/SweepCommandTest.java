package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.cli.Invocation.hyplan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hyplan.plan.folder.SweepFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    static final Path EXAMPLE = Path.of(System.getProperty("hyplan.root"), "examples/one-station/scenario.yaml");
    static final String DEMAND = "stations.station.demand_t_per_day";
    // Reference case 01, whose optimum comes from an independent implementation, and has the defaults of version 1.
    static final double TWO_TONNES_AT_50_KM = 2_048_906.36;
    private static final String DISTANCE = "roads.links.defaults.length_km+corridors.links.defaults.length_km";

    @TempDir
    Path folder;

    @Test
    void solvesEveryCombination() throws IOException {
        Invocation run = sweep(
                EXAMPLE,
                "--vary",
                DEMAND + "=2,100",
                "--vary",
                DISTANCE + "=50,300",
                "--gap",
                "0",
                "--set",
                "version=1");
        assertThat(run.exitCode()).as(run.err()).isZero();
        List<CSVRecord> rows = rows(out());
        assertThat(rows)
                .extracting(row -> row.get(0) + " " + row.get(1) + " " + row.get("main_mode"))
                .containsExactly("2 50 gas_truck", "2 300 gas_truck", "100 50 pipeline", "100 300 pipeline");
        assertThat(cost(rows.get(0))).isCloseTo(TWO_TONNES_AT_50_KM, within(2.0));
        assertThat(rows.get(3).get("capacities.pipeline_km")).isEqualTo("300");
        assertThat(hyplan("verify", out().resolve(rows.get(3).get("folder"))).exitCode())
                .isZero();
    }

    @Test
    void aBadOrInfeasiblePointDoesNotStopTheOthers() throws IOException {
        Invocation run = sweep(EXAMPLE, "--vary", DEMAND + "==1+1,-5,400,2");
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.out()).contains("4 points: 2 failed, 1 infeasible, 1 solved.");
        List<CSVRecord> rows = rows(out());
        assertThat(rows).extracting(row -> row.get(0)).containsExactly("'=1+1", "-5", "400", "2");
        assertThat(rows.get(1).get("problem")).contains("-5");
        assertThat(rows.subList(0, 3))
                .extracting(row -> row.get("cost_per_year"))
                .containsOnly("");
    }

    @Test
    void resumesWithWhatIsWholeAndSolvesTheRestAgain() throws IOException {
        Object[] options = {"--vary", DEMAND + "=1,2,3,4,400"};
        sweep(EXAMPLE, options);
        String table = Files.readString(out().resolve("sweep.csv"));
        List<Path> plans = rows(out()).stream()
                .map(row -> out().resolve(row.get("folder")))
                .toList();
        Files.delete(plans.get(1).resolve("summary.json"));
        replace(plans.get(2).resolve("summary.json"), "\"solved\"", "\"interrupted\"");
        replace(plans.get(3).resolve("summary.json"), "\"cost_per_year\": ", "\"cost_per_year\": 1");

        assertThat(reused(sweep(EXAMPLE, options))).containsExactly(true, false, false, false, true);
        assertThat(out().resolve("sweep.csv")).hasContent(table);
    }

    @Test
    void neverReusesAPointWhoseInputsChanged() throws IOException {
        Path scenario = folder.resolve("first");
        hyplan("init", scenario);
        Object[] options = {"--vary", "carbon_price_per_t=90"};
        sweep(scenario, options);
        assertThat(reused(sweep(scenario, "--vary", "carbon_price_per_t=0,90"))).containsExactly(false, true);
        assertThat(reused(sweep(scenario, "--vary", "carbon_price_per_t=90", "--gap", "0.005")))
                .containsExactly(false);
        assertThat(reused(sweep(scenario, "--vary", "carbon_price_per_t=90", "--set", "discount_rate=0.05")))
                .containsExactly(false);
        Path roads = scenario.resolve("roads.csv");
        Files.writeString(roads, Files.readString(roads).replaceAll("(?m),(\\d+)$", ",1$1"));
        assertThat(reused(sweep(scenario, options))).containsExactly(false);
    }

    @Test
    void aPointsNeighbourIsOneValueAwayAndNotTheOneBefore() {
        SweepGrid grid = new SweepGrid(List.of("a=1,2", "b=1,2,3"), List.of());
        assertThat(grid.nearest(3, Set.of(0, 1, 2))).contains(0);
    }

    @Test
    void aValueMayBeAList() throws IOException {
        sweep(EXAMPLE, "--vary", "stations.station.modes=[pipeline, gas_truck],[pipeline]");
        assertThat(rows(out())).extracting(row -> row.get("main_mode")).containsExactly("gas_truck", "pipeline");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "carbon_price_per_t | write key=a,b,c",
                "carbon_price_per_t=1,,2 | write key=a,b,c",
                "carbon_price_per_t=1,000,2,000 | listed twice",
                "discount_rate=0.05,0.1 | already set or varied"
            })
    void refusesAMalformedOption(String option, String words) {
        Invocation run = sweep(EXAMPLE, "--vary", option, "--set", "discount_rate=0.08");
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(words);
        assertThat(out()).doesNotExist();
    }

    @Test
    void leavesAUsersOwnTableAndAnotherSweepsFolderAlone() throws IOException {
        Path own = Files.writeString(Files.createDirectory(out()).resolve("sweep.csv"), "mine");
        assertThat(sweep(EXAMPLE, "--vary", DEMAND + "=2").err()).contains("is not from an earlier sweep");
        assertThat(own).hasContent("mine");
        Files.delete(own);
        SweepFolder other = SweepFolder.open(out());
        try (other) {
            assertThat(sweep(EXAMPLE, "--vary", DEMAND + "=2").err()).contains("another sweep is writing");
        }
    }

    static List<CSVRecord> rows(Path sweep) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(sweep.resolve("sweep.csv")))) {
            return parser.getRecords();
        }
    }

    static double cost(CSVRecord row) {
        return Double.parseDouble(row.get("cost_per_year"));
    }

    private static List<Boolean> reused(Invocation run) {
        return run.err()
                .lines()
                .filter(line -> line.startsWith("Point "))
                .map(line -> line.endsWith("(reused)"))
                .toList();
    }

    private static void replace(Path file, String old, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }

    private Invocation sweep(Path scenario, Object... options) {
        return hyplan(Stream.concat(Stream.of("sweep", scenario, "--out", out()), Stream.of(options))
                .toArray());
    }

    private Path out() {
        return folder.resolve("out");
    }
}
