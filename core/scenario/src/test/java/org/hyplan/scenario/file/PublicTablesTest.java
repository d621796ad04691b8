package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.input.TableOptions;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** Tables as their publishers wrote them. They lie beside the repository, and the tests skip without them. */
class PublicTablesTest extends ReaderFixture {
    private static Path data(String name) {
        Path path = RoundTripTest.ROOT.resolve("../shared/data").resolve(name);
        assumeTrue(Files.exists(path), () -> "No data at " + path);
        return path;
    }

    @Test
    void theItalianRegisterIsAStationTable() {
        Scenario scenario = ScenarioReader.read(
                        folder,
                        data("lombardy"),
                        List.of(
                                """
                stations={file: anagrafica_impianti_attivi_excerpt.csv, columns: {id: idImpianto, lon: Longitudine, lat: Latitudine},
                 filter: {Provincia: [BG, SO]}, defaults: {demand_t_per_year: 5}}""",
                                "plants=[{id: P, type: reformer, max_t_per_day: 10, lon: 9.2, lat: 45.4}]",
                                "corridors=railways.shp",
                                "modes={gas_truck: {enabled: false}, liquid_truck: {enabled: false}}"))
                .scenario();
        assertThat(scenario.stations()).hasSize(354 + 68);
        assertThat(scenario.demandTPerYear()).isCloseTo(5 * 422, within(1e-6));
    }

    @Test
    void everyTexasTableIsWhole() throws IOException {
        try (Stream<Path> files = Files.walk(data("texas"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")).toList())
                    .hasSizeGreaterThan(15)
                    .allSatisfy(file -> {
                        TextTable table = TextTable.read(file, file.toString(), TableOptions.DEFAULT);
                        assertThat(table.problems()).isEmpty();
                        assertThat(table.rows())
                                .hasSize((int) Files.readAllLines(file).stream()
                                                .filter(line -> !line.matches("[\\s,]*"))
                                                .count()
                                        - 1);
                    });
        }
    }

    @Test
    void theTexasTablesMakeAScenario() {
        write("scenario.yaml", """
                version: 1
                plants: [{id: "12", type: solar, max_solar_mw: 50000}]
                stations: {file: hydrogen_load_fixed.csv, columns: {id: Bus, demand_t_per_day: high}, scale: {demand_t_per_day: 0.001}}
                hubs: none
                corridors:
                  links: {file: corridors.csv, columns: {length_km: distance_miles}, scale: {length_km: 1.609344}, ignore_columns: existing_mw}
                  nodes: {file: bus_data.csv, columns: {id: Bus}}
                  reduction: none
                profiles:
                  solar: {file: series/solar_profiles_adj.csv, column: 12}
                  demand: {file: series/bus_loads_2050.csv, column: 1}
                """);
        LoadedScenario loaded = ScenarioReader.read(folder, data("texas"), List.of());
        assertThat(loaded.scenario().demandTPerYear()).isCloseTo(680_000, withinPercentage(1));
        assertThat(loaded.scenario().corridors().edges().get(0).lengthKm()).isEqualTo(257.49504);
        assertThat(loaded.warnings().toString()).contains("of these 8754 hourly values", "taken as evenly spaced");
    }
}
