package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.snapshot.SnapshotWriter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
    static final Path ROOT = Path.of(System.getProperty("hyplan.root"));

    @TempDir
    Path folder;

    static List<Path> referenceCases() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("core/planner/src/test/resources/reference"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    static void assertSurvivesWriting(Scenario scenario, Path file) {
        ScenarioWriter.write(scenario, file);
        Scenario read = ScenarioReader.read(file).scenario();
        // Not isEqualTo, whose message would print every series and every network.
        assertThat(read.equals(scenario))
                .withFailMessage(() -> "what was read differs in " + differences(read, scenario))
                .isTrue();
    }

    static void assertSurvivesWriting(Definition definition, Path file) {
        SnapshotWriter.write(definition, file);
        Definition read = SampleFiles.read(file).definition();
        assertThat(read.equals(definition))
                .withFailMessage(
                        () -> "what was read differs in " + differences(read.scenario(), definition.scenario()))
                .isTrue();
    }

    private static List<String> differences(Scenario a, Scenario b) {
        List<String> parts = new ArrayList<>();
        for (var part : Scenario.class.getRecordComponents()) {
            try {
                if (!Objects.equals(
                        part.getAccessor().invoke(a), part.getAccessor().invoke(b))) {
                    parts.add(part.getName());
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(part.getName(), e);
            }
        }
        return parts;
    }

    @ParameterizedTest
    @MethodSource("referenceCases")
    void referenceCaseSurvivesWriting(Path file) {
        Scenario scenario = ScenarioReader.read(file).scenario();
        assertSurvivesWriting(scenario, folder.resolve("scenario.json"));
        assertSurvivesWriting(scenario, folder.resolve("scenario.yaml"));
    }

    @ParameterizedTest
    @CsvSource({"1e999, too large", "-1.5, of at least 0"})
    void aSnapshotsNumbersAreStillChecked(String length, String words) throws IOException {
        Path file = folder.resolve("scenario.json");
        ScenarioWriter.write(
                ScenarioReader.read(Files.writeString(folder.resolve("scenario.yaml"), ReaderFixture.BASE))
                        .scenario(),
                file);
        Files.writeString(file, Files.readString(file).replace("\"length_km\":50.0", "\"length_km\":" + length));
        assertThatThrownBy(() -> ScenarioReader.read(file)).hasMessageContainingAll("length_km", words);
    }

    @ParameterizedTest
    @CsvSource({"paper, true", "roads, false", "steel-trailers, false"})
    void lombardyIsReadAndSurvivesWriting(String name, boolean roadsAreATree) {
        Path data = ROOT.resolve("../shared/data/lombardy");
        assumeTrue(Files.isDirectory(data), "The Lombardy data is not there");
        LoadedScenario loaded =
                ScenarioReader.read(ROOT.resolve("benchmarks/lombardy/" + name + ".yaml"), data, List.of());
        Scenario scenario = loaded.scenario();
        assertThat(scenario.stations()).hasSize(366);
        assertThat(scenario.hubs()).hasSize(30);
        assertThat(scenario.plants())
                .hasSize(14)
                .allSatisfy(plant -> assertThat(plant.outlets().values())
                        .extracting(Plant.Outlet::maxStorageT)
                        .containsExactlyInAnyOrder(50.0, 50.0, 500.0));
        assertThat(scenario.demandTPerYear()).isCloseTo(145_000, within(1.0));
        assertThat(scenario.corridors().edges())
                .hasSize(scenario.corridors().nodes().size() - 1);
        assertThat(scenario.roads().edges().size() < scenario.roads().nodes().size())
                .isEqualTo(roadsAreATree);
        assertSurvivesWriting(scenario, folder.resolve("scenario.json"));
    }
}
