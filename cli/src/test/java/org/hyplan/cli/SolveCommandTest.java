package org.hyplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.cli.Invocation.hyplan;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a scenario file, through the real solvers, to a verified folder. */
class SolveCommandTest {
    /** Reference case 01, whose optimum comes from an independent implementation. */
    private static final String ONE_STATION = """
            version: 1
            discount_rate: 0.08
            carbon_price_per_t: 90
            time: {steps: 1, days_per_step: 364}
            plants: [{id: reformer, type: reformer, max_t_per_day: 300}]
            stations: [{id: station, demand_t_per_day: 2}]
            hubs: none
            roads: {links: [{from: reformer, to: station, length_km: 50}]}
            corridors: {links: [{from: reformer, to: station, length_km: 50}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"fast", "plain"})
    void solvesAReferenceCaseAndExportsItsModel(String formulation) throws IOException {
        Invocation run = hyplan(
                "solve",
                scenario(ONE_STATION),
                "--out",
                out(),
                "--gap",
                "0",
                "--formulation",
                formulation,
                "--export-mps");
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("Solved", "2.8144 EUR/kg", "2,048,906 EUR a year", "1 by gas_truck");
        assertThat(run.err()).containsPattern("s +plan 2.8144 EUR/kg +bound 2.8144 EUR/kg +gap 0.00%");
        JsonNode summary = summary();
        assertThat(summary.path("cost_per_year").asDouble()).isCloseTo(2_048_906.36, within(2.0));
        assertThat(summary.at("/settings/formulation").asText()).isEqualTo(formulation);
        assertThat(summary.path("seconds").fieldNames())
                .toIterable()
                .contains("reading", "exporting", "verifying", "writing")
                .hasSizeGreaterThan(4);
        assertThat(out().resolve("model.mps")).content().contains("ROWS", "COLUMNS", "ENDATA");
        assertThat(hyplan("verify", out()).exitCode()).isZero();
    }

    @Test
    void startsFromItsOwnFolderEvenWithADamagedSearchState() throws IOException {
        hyplan("solve", scenario(ONE_STATION), "--out", out());
        Path state = out().resolve("search-state.bin");
        assertThat(state).isNotEmptyFile();
        for (byte[] bytes : new byte[][] {Files.readAllBytes(state), {1, 2, 3, 4, 5, 6, 7, 8, 9}}) {
            Files.write(state, bytes);
            Invocation run = hyplan("solve", scenario(ONE_STATION), "--out", out(), "--start-from", out());
            assertThat(run.out()).as(run.err()).contains("Solved", "2.8144 EUR/kg");
            assertThat(hyplan("verify", out()).exitCode()).isZero();
        }
    }

    @Test
    void setChangesThePlansCost() throws IOException {
        hyplan(
                "solve",
                scenario(ONE_STATION),
                "--out",
                out(),
                "--gap",
                "0",
                "--set",
                "technology.reformer.cost_per_kg=2.9");
        assertThat(summary().path("cost_per_kg").asDouble()).isCloseTo(2.814432 + 1 / 0.995, within(1e-5));
    }

    @Test
    void theStarterSolvesIntoItsOwnFolder() throws IOException {
        hyplan("init", out());
        String stations = Files.readString(out().resolve("stations.csv"));
        for (int run = 0; run < 2; run++) {
            assertThat(hyplan("solve", out(), "--out", out()).exitCode()).isZero();
        }
        assertThat(out().resolve("stations.csv")).hasContent(stations);
        assertThat(summary().path("gap").asDouble(1)).isLessThanOrEqualTo(0.01);
        assertThat(hyplan("verify", out()).out()).startsWith("Verified");
    }

    @Test
    void verifyNeedsOnlyTheFolderAndFailsOnAnEditedOne() throws IOException {
        Path scenario = scenario(ONE_STATION);
        hyplan("solve", scenario, "--out", out());
        Files.delete(scenario);
        Path moved = Files.move(out(), folder.resolve("moved"));
        assertThat(hyplan("verify", moved).exitCode()).isZero();

        Path plan = moved.resolve("plan.json");
        Files.writeString(plan, Files.readString(plan).replaceAll("\"vehicles\": [0-9.]+", "\"vehicles\": 1"));
        Invocation run = hyplan("verify", moved);
        assertThat(run.exitCode()).isEqualTo(6);
        assertThat(run.out()).contains("Not verified", "Fleet of gas_truck, step 1: the trip time of 7 h/day");
    }

    @Test
    void anInfeasibleRunSaysWhoLacksHowMuchAndWhen() throws IOException {
        // 2 t/day less 0.5% is all that arrives, and there is no store.
        Path scenario = scenario(ONE_STATION
                .replace("steps: 1, days_per_step: 364", "steps: 2, days_per_step: 182")
                .replace("demand_t_per_day: 2", "demand_t_per_day: [1, 3]")
                .replace("max_t_per_day: 300", "max_t_per_day: 2"));
        Invocation run = hyplan("solve", scenario, "--out", out());
        assertThat(run.exitCode()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("Infeasible", "station lacks 183.8 t: 1.01 t/day in step 2");
        assertThat(summary().path("status").asText()).isEqualTo("infeasible");
        assertThat(hyplan("verify", out()).exitCode()).isEqualTo(2);
    }

    @Test
    void aTimeLimitThatReadingUsesUpStillWritesASummary() throws IOException {
        Invocation run = hyplan("solve", example(), "--out", out(), "--time-limit", "0.000001", "--gap", "0");
        assertThat(summary().path("status").asText()).isEqualTo("time_limit");
        assertThat(run.exitCode()).isEqualTo(summary().path("verified").asBoolean() ? 4 : 5);
        assertThat(run.out()).startsWith("The time ran out");
    }

    @Test
    void numbersKeepTheirPointInAGermanLocale() throws Exception {
        Process process = java(
                        List.of("-Duser.language=de", "-Duser.country=DE"),
                        "solve",
                        scenario(ONE_STATION),
                        "--out",
                        out(),
                        "--gap",
                        "0.0001")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("2.8144 EUR/kg");
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143"})
    @DisabledOnOs(OS.WINDOWS)
    void aSignalWritesTheBestPlanSoFar(String signal, int exitCode) throws Exception {
        assumeFalse(
                signal.equals("INT") && ctrlCIsIgnored(), "A shell's background job and its children ignore Ctrl-C");
        // Whole trucks put a gap of zero far out of reach, so the search is still on at its first plan.
        Process process = java(
                        List.of(),
                        "solve",
                        example(),
                        "--out",
                        out(),
                        "--gap",
                        "0",
                        "--time-limit",
                        "300",
                        "--set",
                        "options.whole_trucks=true")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            assertThat(lines.lines().anyMatch(line -> line.matches(".* s +plan \\d.*")))
                    .isTrue();
            new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid())
                    .start()
                    .waitFor();
            assertThat(lines.lines().toList()).anyMatch(line -> line.startsWith("The run was stopped"));
            assertThat(process.waitFor()).isEqualTo(exitCode);
        } finally {
            process.destroyForcibly();
        }
        assertThat(summary().path("status").asText()).isEqualTo("interrupted");
        assertThat(hyplan("verify", out()).exitCode()).isZero();
    }

    private static boolean ctrlCIsIgnored() throws Exception {
        return new ProcessBuilder("sh", "-c", "kill -s INT $$").start().waitFor() == 0;
    }

    private static Path example() {
        return Path.of(System.getProperty("hyplan.root"), "examples", "po-valley");
    }

    private static ProcessBuilder java(List<String> options, Object... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Hyplan.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }

    private Path scenario(String text) throws IOException {
        return Files.writeString(folder.resolve("case.yaml"), text);
    }

    private Path out() {
        return folder.resolve("out");
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(out().resolve("summary.json").toFile());
    }
}
