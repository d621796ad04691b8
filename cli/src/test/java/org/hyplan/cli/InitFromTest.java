package org.hyplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.cli.Invocation.hyplan;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.api.Study;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitFromTest {
    private static final Path ROOT = Path.of(System.getProperty("hyplan.root"));
    private static final Path VALLEY = ROOT.resolve("examples/po-valley");

    @TempDir
    Path folder;

    private Scenario init(Object... arguments) {
        Invocation init =
                hyplan(Stream.concat(Stream.of("init", folder.resolve("region"), "--from"), Stream.of(arguments))
                        .toArray());
        assertThat(init.exitCode()).as(init.err()).isZero();
        return Study.read(folder.resolve("region")).reading().scenario();
    }

    private Path hours(String name, String head, IntFunction<String> cells) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, 2 * 8760)
                        .mapToObj(hour ->
                                LocalDateTime.of(2021, 1, 1, 0, 0).plusHours(hour) + "," + cells.apply(hour % 24))
                        .collect(Collectors.joining("\n", head + "\n", "\n")));
    }

    private Path solar() throws IOException {
        return hours(
                "download #1.csv",
                "Nominal power (kWp):\t2.0\ntime(UTC),P,T2m",
                hour -> (hour > 8 && hour < 15 ? 1600 : 0) + ",9.5");
    }

    @Test
    void layersAndADownloadReachAPlan() throws IOException {
        Path towns = Files.writeString(
                folder.resolve("towns.csv"),
                "Town;Longitude;Latitude;Population;mode\nA: b;9,19;45,46;3000;x\nC;10,2;45,5;1000;y\n");
        Scenario scenario = init(
                VALLEY.resolve("roads.shp"),
                VALLEY.resolve("roads.dbf"),
                VALLEY.resolve("railways.shp"),
                towns,
                solar(),
                "--demand-t-per-year",
                2000);
        assertThat(scenario.stations()).extracting(Station::name).containsExactly("A: b", "C");
        assertThat(scenario.time().yearly(scenario.stations().get(0).demandTPerDay()))
                .isCloseTo(1500, within(1e-6));
        assertThat(scenario.plants()).hasSize(8).allMatch(plant -> plant.source() instanceof Plant.SolarElectrolysis);
        assertThat(scenario.corridors().edges()).isNotEmpty();
        assertThat(folder.resolve("region/scenario.yaml"))
                .content()
                .contains("share_by: Population   # GUESS", "year: 2022   # GUESS");
        assertThat(hyplan("solve", folder.resolve("region"), "--gap", 0.1, "--out", folder.resolve("out"))
                        .exitCode())
                .isZero();
        assertThat(hyplan("init", folder.resolve("region"), "--from", towns).err())
                .contains("exists, so nothing was written");
    }

    @Test
    void aTotalScalesTheDemandsThatATableHas() {
        Scenario scenario = init(
                VALLEY.resolve("roads.shp"),
                VALLEY.resolve("stations.csv"),
                VALLEY.resolve("plants.csv"),
                VALLEY.resolve("solar_hourly.csv"),
                "--demand-t-per-year",
                5000);
        assertThat(scenario.demandTPerYear()).isCloseTo(5000, within(1e-6));
        assertThat(scenario.plants()).extracting(Plant::id).contains("reformer-pavia");
    }

    @Test
    void hourlyFilesAloneMakeAPowerSystem() throws IOException {
        Scenario scenario = init(solar(), hours("meter.csv", "time,Load [kW],Price [ct/kWh]", hour -> "500,9"));
        assertThat(scenario.system().demands().get(0).rate().max()).isCloseTo(0.5, within(1e-9));
        assertThat(scenario.system().units()).hasSize(2);
    }

    @Test
    void filesThatMakeNoScenarioSayWhatIsMissing() {
        Invocation init = hyplan("init", folder.resolve("region"), "--from", VALLEY.resolve("roads.shp"));
        assertThat(init.err()).contains("no file has places of demand", "roads.shp: roads");
        assertThat(folder.resolve("region")).doesNotExist();
    }

    @Test
    void southAfrica() throws IOException {
        Path data = ROOT.resolve("../shared/data/south-africa");
        assumeTrue(Files.isDirectory(data), "The South African data is not there");
        Scenario scenario = init(
                data.resolve("roadl_zaf.shp"),
                data.resolve("raill_zaf.shp"),
                data.resolve("builtupa_zaf.shp"),
                solar(),
                "--demand-t-per-year",
                200_000);
        assertThat(scenario.demandTPerYear()).isCloseTo(200_000, within(1e-3));
        assertThat(scenario.stations()).hasSizeGreaterThan(2760);
    }
}
