package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyplan.cli.Invocation.hyplan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything that happens before a solver starts. */
class CommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"init", "check", "solve", "verify", "network"})
    void everyCommandHasHelpAndAVersion(String command) {
        Invocation help = hyplan(command, "--help");
        assertThat(help.exitCode()).isZero();
        assertThat(help.out()).startsWith("Usage: hyplan " + command).contains("Exit codes");
        assertThat(hyplan("--help").out()).contains("  " + command + " ");
        assertThat(hyplan(command, "--version").out()).matches("hyplan \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @Test
    void noArgumentsIsAnErrorThatShowsTheUsage() {
        Invocation run = hyplan();
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).startsWith("Usage: hyplan");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove x                           | hyplan solve
            solve x                           | --out
            solve x --out y --gap 5           | Give a fraction below 1
            solve x --out y --gap 1%          | is not a plain number
            solve x --out y --gap 0,01        | decimal point
            solve x --out y --time-limit 1d   | no unit
            solve x --out y --time-limit 0    | above 0
            solve x --out y --formulation lp  | --formulation
            solve missing.yaml --out y        | missing.yaml
            verify missing                    | missing: is not a folder
            """)
    void misuseIsExplainedWithoutAStackTrace(String arguments, String message) {
        Invocation run = hyplan((Object[]) arguments.split(" ", -1));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("error: ").contains(message).doesNotContain("Exception", "\tat ");
    }

    @Test
    void initWritesAShortScenarioThatPassesTheCheck() throws IOException {
        assertThat(hyplan("init", folder.resolve("new")).exitCode()).isZero();
        assertThat(Files.readAllLines(folder.resolve("new/scenario.yaml"))).hasSizeLessThanOrEqualTo(20);
        Invocation check = hyplan("check", folder.resolve("new"));
        assertThat(check.err()).isEmpty();
        assertThat(check.out()).contains("no errors, 0 warnings", "4 stations", "18,300 t a year", "213 km");
        assertThat(check.exitCode()).isZero();
    }

    @Test
    void checkOutlinesAnEnergySystemYearByYear() {
        Invocation check = hyplan("check", Path.of(System.getProperty("hyplan.root"), "examples/pathways"));
        assertThat(check.out())
                .contains("5 nodes", "pipeline (3)", "In 2050    53,710 t a year; at least 80% clean")
                .doesNotContain("Roads");
    }

    @Test
    void initWritesNothingWhenAFileIsInTheWay() throws IOException {
        Files.writeString(folder.resolve("stations.csv"), "mine");
        Invocation run = hyplan("init", folder);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("stations.csv: exists");
        assertThat(folder.toFile().list()).containsExactly("stations.csv");
        assertThat(folder.resolve("stations.csv")).hasContent("mine");
    }

    @Test
    void dataNamesTheFolderOfTheTables() throws IOException {
        hyplan("init", folder.resolve("data"));
        Path scenario = Files.move(folder.resolve("data/scenario.yaml"), folder.resolve("moved.yaml"));
        assertThat(hyplan("check", scenario).exitCode()).isEqualTo(2);
        assertThat(hyplan("check", scenario, "--data", folder.resolve("data")).exitCode())
                .isZero();
    }

    @Test
    void badInputStopsBeforeTheSolverWithAllItsErrors() {
        hyplan("init", folder);
        Invocation run = hyplan(
                "solve",
                folder,
                "--out",
                folder.resolve("out"),
                "--set",
                "discount_rte=0.05",
                "--set",
                "carbon_price_per_t=-1");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("discount_rte", "discount_rate", "carbon_price_per_t");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void anUnusableOutStopsBeforeTheSolver() {
        hyplan("init", folder);
        Invocation run = hyplan("solve", folder, "--out", folder.resolve("plants.csv/out"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be written to").doesNotContain("Solving");
    }
}
