package org.hyplan.plan.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyplan.input.TableOptions;
import org.hyplan.input.TextTable;
import org.hyplan.plan.Case;
import org.hyplan.plan.Cases;
import org.hyplan.plan.Draft;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbook and the GeoPackage's styles, also in LibreOffice and QGIS where those are installed. */
class OwnToolsTest {
    private static final String FORMULA = "=1+1 _x0041_ <b>";
    // Debian's QGIS and its modules belong to the system's Python, which may not be the first on the PATH.
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    Path folder;

    @Test
    void theWorkbookHasEveryTableWithItsNumbersAndText() throws IOException {
        write(named());
        try (var files = Files.list(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .hasSize(16)
                    .allSatisfy(table -> {
                        String name = table.getFileName()
                                .toString()
                                .replace(".csv", "")
                                .replace('_', ' ');
                        assertThat(sheet(Character.toUpperCase(name.charAt(0)) + name.substring(1))
                                        .rows())
                                .hasSize(Files.readAllLines(table).size() - 1);
                    });
        }
        TextTable production = sheet("Production");
        assertThat(production.header()).contains("Output (t/day)", "Sold (MWh/day)");
        assertThat(production.rows()).anySatisfy(row -> {
            assertThat(row.cells()).containsSequence("sun", "solar_electrolysis", "9", "450", "0", "750");
            assertThat(row.numberCells()).contains(4, 5, 6, 7);
        });
    }

    @Test
    void aTableTooLargeForASheetIsLeftOutWholeAndOneOfManyRowsIsKept() throws IOException {
        List<Table> tables = List.of(
                new Table(
                        "huge.csv", "step", () -> IntStream.range(0, 1_048_576).mapToObj(Table::row)),
                new Table(
                        "long.csv", "step", () -> IntStream.rangeClosed(1, 4001).mapToObj(Table::row)));
        PlanWorkbook.write(Json.MAPPER.createObjectNode(), tables, folder.resolve("plan.xlsx"));
        assertThat(sheet("Long").rows().stream()
                        .mapToInt(row -> Integer.parseInt(row.cells().get(0)))
                        .sum())
                .isEqualTo(4001 * 4002 / 2);
        assertThat(sheet("Huge").header()).singleElement().asString().contains("too large", "huge.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "t_per_day, Flow (t/day)",
        "co2_t_per_year, CO₂ (t a year)",
        "trips_per_year, Trips (a year)",
        "of_which_idle_per_year, Of which idle (ZAR a year)",
        "lower_bound_per_kg, Lower bound (ZAR/kg)",
        "my_cell:charge_mw, my_cell:charge (MW)",
        "west:power:per_mwh, west:power (ZAR/MWh)",
        "diameter_m, Diameter (m)"
    })
    void aHeadingNamesItsUnit(String key, String heading) {
        assertThat(Heading.of(key, "ZAR").text()).isEqualTo(heading);
    }

    @Test
    void libreOfficeShowsFormattedNumbersAndRunsNoName() throws IOException, InterruptedException {
        assumeTrue(succeeds("soffice", "--version"), "LibreOffice is not installed");
        write(named());
        // Every sheet as it is shown, in UTF-8 with tabs, and in the formats of English.
        run(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv:Text - txt - csv (StarCalc):9,34,76,1,,1033,false,true,true,false,false,-1",
                "plan.xlsx");
        assertThat(folder.resolve("plan-Summary.csv")).content().contains(FORMULA, "Cost\t12,344,800\tEUR a year");
        assertThat(folder.resolve("plan-Costs by station.csv")).content().contains("\t" + FORMULA + "\t");
    }

    @Test
    void qgisDrawsARolloutsLastYearInTheColoursOfItsModes() throws IOException, InterruptedException {
        assumeTrue(succeeds(PYTHON, "-c", "import qgis.core"), "QGIS is not installed");
        write(Cases.trucksThenPipe());
        String drawn = run(PYTHON, "-c", """
                import os
                from qgis.core import QgsApplication, QgsExpressionContextUtils, QgsRenderContext, QgsVectorLayer
                application = QgsApplication([], False)
                application.initQgis()
                layer = QgsVectorLayer('plan.gpkg|layername=stations', 'stations', 'ogr')
                context = QgsRenderContext()
                context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
                renderer = layer.renderer().clone()
                renderer.startRender(context, layer.fields())
                for station in layer.getFeatures():
                    context.expressionContext().setFeature(station)
                    symbol = renderer.symbolForFeature(station, context)
                    print('drawn:', station['mode'], symbol and symbol.color().name(), flush=True)
                os._exit(0)
                """);
        assertThat(drawn.lines().filter(line -> line.startsWith("drawn:")))
                .anyMatch(line -> line.endsWith("_truck None"))
                .contains("drawn: pipeline #0072b2");
    }

    private static Case named() {
        Draft draft = new Draft();
        return new Case(draft.scenario(), draft.plan())
                .with("scenario.name", FORMULA)
                .with("scenario.stations.0.name", FORMULA);
    }

    private void write(Case planned) throws IOException {
        List<Progress> history = List.of(new Progress(1, planned.verify().costPerYear(), 0));
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            writer.write(
                    planned.scenario(),
                    new Outcome(Status.SOLVED, planned.plan(), null, history, Map.of()),
                    new RunNotes("1.2.3", 0.01, 60, "fast", List.of(), List.of(), 0));
        }
    }

    private TextTable sheet(String name) {
        return TextTable.read(folder.resolve("plan.xlsx"), "plan.xlsx", new TableOptions(null, name, cells -> true));
    }

    private boolean succeeds(String... command) throws InterruptedException {
        try {
            return start(command).waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private String run(String... command) throws IOException, InterruptedException {
        int exitCode = start(command).waitFor();
        String output = Files.readString(folder.resolve("output.txt"));
        assertThat(exitCode).as(output).isZero();
        return output;
    }

    private Process start(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile());
        builder.environment().putAll(Map.of("QT_QPA_PLATFORM", "offscreen", "LC_ALL", "C.UTF-8"));
        return builder.start();
    }
}
